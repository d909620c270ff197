; Random use of the 8251: asynchronous, with the clock over 16 and 64.
SEED    equ 1b9dh
SLOW    equ 1
        include "usart.inc"
        traffic use_usart
