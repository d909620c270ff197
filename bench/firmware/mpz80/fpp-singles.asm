; Single operands that random ones seldom come near. 3F80h,0000h is 1, and 3380h,0000h half of its
; last place.
	include	"fpp-pairs.inc"

	single	SUM, 3F80h,0000h, 3380h,0000h	; a tie that stays even
	single	SUM, 3F80h,0001h, 3380h,0000h	; a tie that goes up
	single	SUM, 3FFFh,0FFFFh, 3380h,0000h	; and carries into the exponent
	single	SUM, 3F80h,0001h, 337Fh,0FFFFh	; just short of a tie

; Each bit of a fraction: alone past a tie, left over when the rest cancels, and as a factor.
	rept	23,k
UPPER	defl	(1 shl (k and 15)) * (k / 16)
LOWER	defl	(1 shl (k and 15)) * (1 - k / 16)
	single	SUM, 3F80h,0000h, 3380h + UPPER,LOWER
	single	DIFFERENCE + PRODUCT, 3F80h + UPPER,LOWER, 3FC0h,0000h
	single	DIFFERENCE, 3F80h,0000h, 3F80h + UPPER,LOWER
	endm

; Each distance of alignment.
	rept	30,k
	single	DIFFERENCE, 3F80h,0000h, 3FFFh - 80h * k,0FFFFh
	single	SUM, 3F80h - 80h * k,0000h, 3FFFh,0FFFFh
	endm

; Each bit of an exponent: alone, and as all that two differ in.
	rept	8,k
ONLY	defl	80h shl k
	single	ARITHMETIC + MOVES, ONLY + 20h,0000h, ONLY + 8040h,0000h
	single	PRODUCT + QUOTIENT, ONLY + 55h,5555h, 3F80h,0000h
	single	SUM + PRODUCT, 3F80h,0000h, (3F80h xor ONLY) + 2Ah,0AAAAh
	single	SUM, 7F80h - ONLY,0001h, 7F80h,0001h
	endm

; Zeros with other bits set, and the ends of the range.
	single	ARITHMETIC + MOVES, 3FC0h,0000h, 807Fh,0FFFFh
	single	ARITHMETIC + MOVES, 807Fh,0FFFFh, 0BFC0h,0000h
	single	ARITHMETIC, 8000h,0001h, 0040h,0000h
	single	ARITHMETIC + MOVES + EXCHANGE, 0FFFFh,0FFFFh, 0FFFFh,0FFFFh
	single	ARITHMETIC, 7FFFh,0FFFFh, 0080h,0000h
	single	ARITHMETIC, 0080h,0000h, 7FFFh,0FFFFh
	single	ARITHMETIC, 0080h,0001h, 0080h,0000h
	single	SUMS, 7F7Fh,0FFFFh, 7300h,0000h
	single	PRODUCT + QUOTIENT, 7F00h,0000h, 4000h,0000h
	single	PRODUCT + QUOTIENT, 0100h,0000h, 4000h,0000h
	single	PRODUCT + QUOTIENT, 0080h,0000h, 3F00h,0000h
	single	PRODUCT + QUOTIENT, 3FFFh,0FFFFh, 3F80h,0001h
	single	PRODUCT + QUOTIENT, 3F80h,0000h, 3FFFh,0FFFFh
	db	0
