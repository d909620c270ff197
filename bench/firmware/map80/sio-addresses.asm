; SDLC frames to the station's address and to all stations, and to each address that is one bit off.
SEED		equ	5D31h
MODES		equ	04h
INTERRUPTS	equ	0
	include	"sio.inc"

frames	macro
mode	defl	SDLC
deaf	defl	0
	rept	2,n
channel	defl	n
	set_up
	write	CTC_0+channel,CTC_COUNTER
	write	CTC_0+channel,5
	register 4,20h
	register 1,0
	keep	wr3,3,0D5h
	keep	wr5,5,69h
	endm
	rept	18,turn
	rept	2,n
channel	defl	n
	command	80h
	write	SIO_A+channel,((turn and 1) ? 0FFh : wr6 shr (8 * channel)) xor 1 shl (turn / 2)
	command	0C0h
	endm
	rept	8,n
channel	defl	n and 1
	look
	endm
	endm
	endm

	traffic	frames
