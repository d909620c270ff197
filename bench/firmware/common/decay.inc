; Starves the refresh of rows 60h-7Fh, and walks through them so slowly that it finds each decayed,
; in 11,000 half-clocks a round. In each column it reads a lost cell after a write to its row, then
; writes it and reads it back, at once and in the next visit. It needs no stack.
;
; The includer defines the macro each_lap.

	ld	hl,0060h
	ld	c,1
	jp	visit

	org	($+7Fh) and 0FF80h	; fetches refresh rows too
visit:	xor	a
	ld	r,a
	ld	a,h
	xor	20h
	ld	b,h
	ld	h,a			; another cell of the row
	ld	(hl),c
	ld	h,b
	ld	b,(hl)
	ld	(hl),c
	ld	b,h
	ld	h,a
	ld	a,(hl)
	ld	(hl),b
	ld	h,b
	ld	a,(hl)

	ld	a,c			; C runs through all bytes but 0
	add	a,a
	jr	nc,shifted
	xor	1Dh
shifted:
	ld	c,a
	ld	de,0081h		; the next row and the next column
	ld	a,l
	cpl
	and	1Fh
	jr	nz,step
	ld	e,61h
step:	ex	de,hl
	add	hl,de
	ld	a,(de)
	jr	nc,visit
	each_lap
	jr	visit
