; The frame of a program that does things to chips at random. HL walks through 8000h-FFFFh, which
; must hold random bytes. Interrupts are in mode 1, whose handler is a bare RET: so a source stays in
; service until a RETI happens to come, and others may nest.

walk_from	equ	7FFEh		; keeps HL over a reset
traffic_stack	equ	7F00h

draw	macro
	ld	a,(hl)
	inc	l
	endm

; A has its bits in `free` at random, and the others as in `usual`.
near	macro	usual,free
	draw
	and	free
	xor	usual
	endm

; Each bit of A is set one time in four.
sparse	macro
	draw
	and	(hl)
	inc	l
	endm

; Goes to `label` unless a random byte has all the bits of `mask` clear.
mostly	macro	mask,label
	draw
	and	mask
	jr	nz,label
	endm

; Goes to one of the `count` routines whose addresses are at `table`, within one page. Uses DE.
dispatch macro	table,count
	near	0,2*count-2
	add	a,low table
	ld	e,a
	ld	d,high table
	ld	a,(de)
	ld	ixl,a
	inc	e
	ld	a,(de)
	ld	ixh,a
	jp	(ix)
	endm

; Calls `action` for ever, each time with HL in another page. R keeps the walk from closing on itself.
for_ever macro	action
	local	again
	ld	sp,traffic_stack
	im	1
	ld	hl,(walk_from)
again:	inc	h
	set	7,h
	ld	a,r
	add	a,l
	ld	l,a
	ld	(walk_from),hl
	call	action
	jr	again
	endm

; Routines for a table of actions.
interrupt_actions macro
acknowledge:
	ei
	nop
	di
	ret

drain:	call	serve
serve:	ei
	nop
	di
release:
	reti

; EDh and 4Dh that are no RETI.
decoys:	ld	c,l
	db	0EDh,4Ch
	ld	c,l
	db	0EDh,0EDh
	nop
	retn
	endm
