; Twice writes a byte and reads it back, with a NOP between that a scenario can hold up.
	include	"board.inc"
	boot
	ld	hl,407Fh
	jp	trials

	org	EPROM+100h
trials:	rept	2
	ld	(hl),55h
	nop
	ld	a,(hl)
	endm
	halt
