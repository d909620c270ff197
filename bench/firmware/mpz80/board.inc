; The MPZ80's local addresses, and the bits of its registers.

TRAP_ADDRESS	equ	0400h
KEYBOARD	equ	0401h
SWITCHES	equ	0402h
TASK		equ	0402h
STATUS		equ	0403h
MASK		equ	0403h
MAP		equ	0600h
FPP_DATA	equ	0C00h
FPP_COMMAND	equ	0C08h

; Mask bits, table 4-5.
NO_STOP		equ	01h
AUX_TRAPS	equ	02h
INT_TRAPS	equ	04h
RUNS		equ	08h
HALT_TRAPS	equ	10h
SUPER_INTS	equ	20h
IO_TRAPS	equ	40h
LONG_IO		equ	80h
PLAIN		equ	RUNS + HALT_TRAPS

; Attributes, tables 4-9 and 4-10.
NO_ACCESS	equ	0
READ_ONLY	equ	1
EXECUTE_ONLY	equ	2
FULL		equ	3
R10		equ	4
