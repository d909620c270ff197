; Gives the Am9512 random commands and operands for ever, and pops all that it has. The random
; numbers come from the bus. Most bytes are plain ones or repeat the other operand's, and most
; exponents are close, so that sums cancel, carries run far and roundings tie.
	include	"bench.inc"

NOISE		equ	8000h
OPERAND		equ	0200h
CHOICES		equ	0210h		; 8 for any byte, then 8 for a high byte

	ld	hl,choices
	ld	de,CHOICES
	ld	bc,16
	ldir
	ld	d,high CHOICES
job:	ld	a,(NOISE)
	and	0Fh
	ld	hl,commands
	add	a,l
	ld	l,a
	ld	c,(hl)
	call	push_operand
	call	push_operand
	ld	a,c
	ld	(FPP_COMMAND),a
	ld	b,8
pop_bytes:
	ld	hl,(FPP_DATA)		; waits for the result
	djnz	pop_bytes
	ld	a,(FPP_COMMAND)
	jr	job

push_operand:
	ld	hl,OPERAND
	ld	b,4
	bit	5,c
	jr	z,next_byte
	ld	b,8
next_byte:
	ld	a,(NOISE)
	cp	60h
	jr	c,push_byte		; the byte of the last operand
	cp	0A0h
	jr	c,any_byte
	and	7
	or	low CHOICES
	ld	e,a
	ld	a,b
	dec	a
	jr	nz,chosen
	set	3,e
chosen:	ld	a,(de)
	jr	keep
any_byte:
	ld	a,(NOISE)
keep:	ld	(hl),a
push_byte:
	ld	a,(hl)
	ld	(FPP_DATA),a
	inc	l
	djnz	next_byte
	ret

choices:
	db	00h,00h,00h,0FFh,0FFh,80h,01h,0F0h
	db	3Fh,3Fh,40h,0BFh,0C0h,00h,80h,7Fh

	org	0A00h
commands:
	db	01h,02h,03h,04h,81h,82h,05h,06h,08h,29h,2Ah,2Bh,2Ch,2Dh,2Eh,0AAh
	finish
