; Reads and writes both addresses of the Am9512 at random, whether or not it is busy. The random
; numbers come from the bus. It runs from the half of the EPROM that is seen after a reset.
	include	"board.inc"

	org	0400h
access:	ld	sp,2000h
	pop	hl
	ld	a,h
	ld	h,high FPP_DATA
	srl	l
	jr	c,read
	and	87h			; as a command, a short one
	ld	(hl),a
	jr	access
read:	ld	a,(hl)
	jr	access

	org	07F0h
	ds	12
	jp	access + 0400h

	org	0BFFh
	halt
