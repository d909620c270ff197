        org 0
        include "mix.inc"
