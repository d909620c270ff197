; Random instructions in RAM, for run-ram.asm to start.
NOISY_PORT	equ	0B0h		; the keyboard
	include	"instructions.inc"
