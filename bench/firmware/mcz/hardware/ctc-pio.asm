; Random use of the CTC and both PIOs in all their modes.
        include "ports.inc"
        include "traffic.inc"

CTC_PORTS  equ ctc
PIO_PORTS  equ disk_a
PIO_CHOICE equ pio_a - disk_a + 1

        put usart_control, 4dh  ; TxRDY, which CTC channel 2 sees, then follows CTS
        put usart_control, 01h
        for_ever use_chips

        org 38h
        ret

        interrupt_actions
        include "ctc-pio.inc"
