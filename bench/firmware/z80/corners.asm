; What random code seldom does, or seldom lets the pins see: counts that end, sums that are zero but
; for one bit, the flags of the rarer instructions, and the bits of WZ. Every result is pushed.

STACK	equ	0F000h
SCRATCH	equ	0E000h

; Only bits 11 and 13 of WZ reach a flag. CPI and CPD count it, so from 1FFFh and 2000h a carry
; through all the lower bits shows them too.
show_wz	macro	count
	count
	bit	0,(hl)
	push	af
	endm

set_wz	macro	value,count
	ld	a,high (value)
	ld	(value-1),a
	show_wz	count
	ld	a,high (value)
	out	((value-1) and 0FFh),a
	show_wz	count
	ld	a,(value-1)
	show_wz	count
	ld	hl,(value-1)
	show_wz	count
	ld	(value-1),hl
	show_wz	count
	ld	a,high (value-1)
	in	a,((value-1) and 0FFh)
	show_wz	count
	ld	bc,value-1
	in	a,(c)
	show_wz	count
	ld	bc,value-1
	out	(c),a
	show_wz	count
	ld	bc,value+1
	ind
	show_wz	count
	ld	bc,value+0FFh
	outi
	show_wz	count
	ld	hl,value-1
	rld
	show_wz	count
	ld	hl,value-1
	add	hl,de
	show_wz	count
	ld	hl,value
	push	hl
	ex	(sp),hl
	show_wz	count
	ld	ix,value-5
	ld	a,(ix+5)
	show_wz	count
	scf
	jp	nc,value
	show_wz	count
	endm

shown	macro	operation
	operation
	push	af
	endm

	org	0
	ld	sp,STACK
	set_wz	1FFFh,cpi
	set_wz	2000h,cpd
	set_wz	0DFFFh,cpi
	set_wz	0E000h,cpd

; IX is 0, and then each single bit.
	ld	ix,0
one_bit:
	push	ix
	pop	de
	ld	hl,5A3Ch
	ld	b,h
	ld	c,l
	add	hl,de
	or	a
	sbc	hl,bc
	push	af
	ld	hl,SCRATCH
	ld	b,d
	ld	c,e
	inc	bc
	shown	cpi
; One round of a repeating instruction, which turns itself into ED 00 or ED FF: no operation.
	ld	hl,0B0EDh
	ld	(move),hl
	ld	h,0B2h
	ld	(input),hl
	ld	a,e
	xor	1
	ld	c,a
	ld	b,d
	push	de
	ld	hl,zero
	ld	de,move+1
move:	ldir
	pop	de
	push	af
	ld	a,d
	or	e
	push	af
	xor	1
	ld	b,a
	djnz	$+2
	ld	b,a
	ld	c,0FFh
	ld	hl,input+1
input:	inir
	push	af
; The same byte as the result of each kind of instruction. Port 77h answers with its high address.
	ld	a,d
	or	e
	ld	b,a
	and	a
	push	af
	add	a,0
	push	af
	shown	daa
	ld	i,a
	ld	a,i
	push	af
	rrc	a
	push	af
	ld	hl,SCRATCH
	ld	(hl),b
	ld	a,b
	shown	rrd
	ld	c,77h
	in	a,(c)
	push	af
	inc	b
	shown	outi
	ld	a,d
	or	e
	ld	ix,1
	jr	z,one_bit
	add	ix,de
	dec	ix
	add	ix,de
	jr	nc,one_bit

; Each round starts from new operands, and A takes every value in turn. SCF and CCF come both after
; an instruction that computes flags and after one that does not.
	ld	iy,0
round:	ld	sp,STACK
	ld	de,9D65h
	add	iy,de
	push	iy
	pop	bc
	ld	d,c
	ld	e,b
	push	de
	pop	af
	daa
	push	af
	shown	scf
	cp	b
	shown	ccf
	shown	rra
	cp	c
	shown	scf
	shown	ccf
	ld	a,c
	shown	neg
	ld	a,c
	inc	a
	push	af
	ld	a,c
	dec	a
	push	af
	ld	h,b
	ld	l,c
	adc	hl,de
	push	af
	add	hl,bc
	push	af
	sbc	hl,de
	push	af
	ld	h,high SCRATCH
	ld	(hl),b
	shown	rld
	shown	cpd
	ld	(hl),e
	ld	d,h
	shown	ldi
	ld	(hl),c
	shown	outd
	shown	ini
	ld	hl,0BAEDh
	ld	(again),hl
	ld	hl,again+1
	set	1,c
again:	indr
	push	af
	push	iy
	pop	bc
	inc	c
	dec	c
	jr	nz,round
	halt

zero:	db	0
