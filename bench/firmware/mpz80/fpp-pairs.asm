; Gives the Am9512 a table of operand pairs from 1000h, laid out as in fpp-pairs.inc. From 8000h, it
; notes the top operand after each command, high byte first.
	include	"bench.inc"

PAIRS	equ	1000h
RESULTS	equ	8000h

	ld	ix,PAIRS
	ld	de,RESULTS
pair:	ld	a,(ix+0)
	or	a
done:	jr	z,done
	ld	h,a			; the commands that are still to come
	ld	l,(ix+1)
	inc	ix
	inc	ix
command:
	inc	l
	srl	h
	call	c,calculate
	inc	h
	dec	h
	jr	nz,command
	call	operand_size
	add	ix,bc
	add	ix,bc
	jr	pair

calculate:
	push	hl
	push	de
	call	operand_size
	ld	a,l
	push	ix
	pop	hl
	push	bc
	ld	de,FPP_DATA		; it repeats up to the command's address
	ldir
	pop	bc
	push	bc
	ld	e,b
	ldir
	ld	(FPP_COMMAND),a
	pop	bc
	pop	de
	ld	hl,FPP_DATA
	ldir				; waits for the result
	ld	a,(FPP_COMMAND)
	pop	hl
	ret

operand_size:
	ld	bc,4
	bit	5,l
	ret	z
	ld	c,8
	ret
	finish
