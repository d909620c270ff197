; Writes 00h and FFh to an address, and then to each that differs from it in one line. It notes
; what each reads back.
ADDRESS	equ	80h
NOTES	equ	82h

	org	0
	ld	bc,NOTES
	ld	de,0			; the line that is inverted
next:	ld	hl,(ADDRESS)
	ld	a,h
	xor	d
	ld	h,a
	ld	a,l
	xor	e
	ld	l,a
	irp	value,00h,0FFh
	ld	(hl),value
	ld	a,(hl)
	ld	(bc),a
	inc	bc
	endm
	ld	a,d
	or	e
	sub	1			; the carry starts the walk
	rl	e
	rl	d
	jr	nc,next
	halt
