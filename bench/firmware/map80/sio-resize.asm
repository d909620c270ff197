; The receiver's character size changes while characters with parity come in.
SEED		equ	4A9Dh
MODES		equ	10h
INTERRUPTS	equ	0
	include	"sio.inc"

resize	macro
mode	defl	FAST_ASYNC
factor	defl	0
deaf	defl	0
	rept	2,n
channel	defl	n
	set_up
	register 4,drawn and 2 or 5
	register 5,68h
	endm
	rept	24,n
channel	defl	n and 1
	write_any SIO_A+channel
	rept	2
	draw
	register 3,drawn and 0C0h or 1
	endm
	look
	command	30h
	endm
	endm

	traffic	resize
