; Twice writes a byte and reads it back, with an input between that a scenario can hold up. That shows
; the row's address without /MREQ, which refreshes nothing.
	include	"board.inc"
	boot
	ld	hl,407Fh
	jp	trials

	org	EPROM+100h
trials:	rept	2
	ld	(hl),55h
	in	a,(7Fh)
	ld	a,(hl)
	endm
	halt
