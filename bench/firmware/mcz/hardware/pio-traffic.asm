; Random use of the MCB PIO in every mode.
SEED       equ 4e19h
CTC_SHARE  equ 0
CTC_PORTS  equ 0d4h
PIO_PORTS  equ 0d8h
PIO_CHOICE equ 1
        include "traffic.inc"
        include "ctc-pio.inc"
        traffic use_chips
