; A walk through decaying RAM.

each_lap macro
        endm

        include "decay.inc"
