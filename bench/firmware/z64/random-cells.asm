; An EPROM that uses no RAM of its own. For ever, it writes random bytes to 32 cells a random stride
; apart, and reads them back three times. Its random numbers come from a port.
CELLS	equ	32

	org	0F800h
	jp	round			; which ends the power-on jump
round:	in	h,(c)
	in	l,(c)
	in	d,(c)
	in	e,(c)
	ld	sp,hl
	ld	b,CELLS
write:	ld	a,(hl)
	ld	a,h			; the EPROM's window is left alone
	cp	0F8h
	in	a,(0)
	jr	nc,written
	ld	(hl),a
written:
	add	hl,de
	djnz	write
	ld	c,3
again:	ld	hl,0
	add	hl,sp
	ld	b,CELLS
read:	ld	a,(hl)
	add	hl,de
	djnz	read
	dec	c
	jr	nz,again
	jr	round
