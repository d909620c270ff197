; Random use of the CTC in every mode.
SEED       equ 2c67h
CTC_SHARE  equ 12
CTC_PORTS  equ 0d4h
PIO_PORTS  equ 0d8h
PIO_CHOICE equ 1
        include "traffic.inc"
        include "ctc-pio.inc"
        traffic use_chips
