; Random instructions in RAM, for page-zero.asm to start.
        include "ports.inc"
NOISY_PORT equ pio_a
        include "instructions.inc"
