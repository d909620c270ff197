; Double operands that random ones seldom come near. The high word of 1 is 3FF0h, and that of half
; its last place 3CA0h.
	include	"fpp-pairs.inc"

ONES	equ	0FFFFh

	double	SUM, 3FF0h,0,0,0, 3CA0h,0,0,0		; a tie that stays even
	double	SUM, 3FF0h,0,0,1, 3CA0h,0,0,0		; a tie that goes up
	double	SUM, 3FFFh,ONES,ONES,ONES, 3CA0h,0,0,0	; and carries into the exponent
	double	SUM, 3FF0h,0,0,0, 3CA0h,0,0,1		; past a tie by the last bit
	double	SUM, 3FF0h,0,0,0, 3CA8h,0,0,0		; and by the first
	double	SUM, 3FF0h,0,0,1, 3C9Fh,ONES,ONES,ONES	; just short of a tie
	double	SUMS, 3FFFh,ONES,ONES,ONES, 3CC2h,0,0,0	; a carry shifts the sticky bit out
	double	SUMS, 3FF0h,0,0,0, 3C90h,0,0,1		; a borrow shifts it in
	double	SUMS, 3FF0h,0,0,1, 0BFF0h,0,0,0		; all but one bit cancels
	double	SUMS, 3FF0h,0,0,0, 3FEFh,ONES,ONES,ONES
	double	SUMS, 0010h,0,0,0, 7FFFh,ONES,ONES,ONES
	double	SUMS + MOVES, 7FFFh,ONES,ONES,ONES, ONES,ONES,ONES,ONES
	double	SUMS + MOVES, 0010h,0,0,1, 0010h,0,0,0

; Each bit of an exponent: alone, and as all that two differ in.
	rept	11,k
ONLY	defl	10h shl k
	double	SUM + MOVES, ONLY + 5,5555h,5555h,5555h, ONLY + 8009h,0,0,0
	double	SUM, 7FF0h - ONLY,0,0,1, 7FF0h,0,0,1
	endm

	double	PRODUCT, 3FF8h,0,0,0, 3FF0h,0,0,1	; a tie that goes up
	double	PRODUCT, 3FF0h,0,0,3, 3FF8h,0,0,0	; a tie that stays even
	double	PRODUCT, 3FF8h,0,0,1, 3FF0h,0,0,3	; past a tie by the last bit
	double	PRODUCT, 5FFFh,ONES,ONES,ONES, 5FFFh,ONES,ONES,ONES
	double	PRODUCT, 2AAAh,0AAAAh,0AAAAh,0AAAAh, 9555h,5555h,5555h,5555h
	double	PRODUCT, 7FFFh,ONES,ONES,ONES, 7FF0h,0,0,1
	double	PRODUCT, 0010h,0,0,0, 0010h,0,0,0
	double	PRODUCT + MOVES, 3FF8h,0,0,0, 800Fh,ONES,ONES,ONES

	double	QUOTIENT, 3FF0h,0,0,0, 3FFFh,ONES,ONES,ONES	; past a tie by the remainder
	double	QUOTIENT, 7FFFh,ONES,ONES,ONES, 0010h,0,0,0
	double	QUOTIENT, 0010h,0,0,0, 0FFF8h,0,0,0
	double	QUOTIENT, 5559h,21FBh,5444h,2D18h, 2AA5h,0BF0Ah,8B14h,5769h
	double	QUOTIENT, 0AAAAh,0AAAAh,0AAAAh,0AAAAh, 4000h,0,0,1
	double	QUOTIENT, ONES,ONES,ONES,ONES, 000Fh,ONES,ONES,ONES
	db	0
