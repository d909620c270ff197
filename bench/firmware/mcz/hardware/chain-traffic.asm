; Random use of the CTC and both PIOs in every mode.
SEED       equ 59a3h
CTC_SHARE  equ 3
CTC_PORTS  equ 0d4h
PIO_PORTS  equ 0d0h
PIO_CHOICE equ 9
        include "traffic.inc"
        include "ctc-pio.inc"
        traffic use_chips
