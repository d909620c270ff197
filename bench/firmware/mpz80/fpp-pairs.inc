; The table of fpp-pairs.asm. An entry is a set of commands, the code that they count from, and the
; operands B and A. A zero ends it. The macros take an operand's words from the high one down.

SUM		equ	01h
DIFFERENCE	equ	02h
PRODUCT		equ	04h
QUOTIENT	equ	08h
MOVES		equ	70h		; negate, copy and pop
EXCHANGE	equ	80h
SUMS		equ	SUM + DIFFERENCE
ARITHMETIC	equ	SUMS + PRODUCT + QUOTIENT

single	macro	commands, b1, b0, a1, a0
	db	commands,00h
	dw	b0,b1,a0,a1
	endm

double	macro	commands, b3, b2, b1, b0, a3, a2, a1, a0
	db	commands,28h
	dw	b0,b1,b2,b3,a0,a1,a2,a3
	endm
