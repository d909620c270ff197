; Monosync and bisync with two different sync characters, which come among the data too, with and
; without stripping. The transmit CRC is switched on and off within a message.
SEED		equ	71C5h
MODES		equ	03h
INTERRUPTS	equ	0
	include	"sio.inc"

messages macro
	pick	2
mode	defl	choice
deaf	defl	0
	rept	2,n
channel	defl	n
	set_up
	register 4,mode shl 4
	register 1,0
	draw
	keep	wr6,6,drawn
	keep	wr7,7,high drawn
	pick	4
	keep	wr3,3,choice ? 0DBh : 0D9h
	keep	wr5,5,69h or drawn and 4
	command	80h
	write	SIO_A+channel,wr7 shr (8 * channel)
	endm
	rept	40,n
channel	defl	n and 1
	pick	8
	if	choice = 0
	toggle_tx_crc
	endif
	if	choice = 1
	command	0C0h
	endif
	if	choice >= 4
	send	5
	endif
	look
	endm
	endm

	traffic	messages
