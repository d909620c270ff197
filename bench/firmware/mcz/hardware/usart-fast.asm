; Random use of the 8251: synchronous, and asynchronous with the clock over 1.
SEED    equ 47e5h
SLOW    equ 0
        include "usart.inc"
        traffic use_usart
