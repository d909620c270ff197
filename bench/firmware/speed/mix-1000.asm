; For the MCZ, whose RAM starts at 1000h.
        org 1000h
        include "mix.inc"
