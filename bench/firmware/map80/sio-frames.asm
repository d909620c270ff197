; SDLC frames of every pair of character sizes, so that each residue occurs, and with every ending:
; a CRC, an abort, or the next frame's first byte while either is still going out. Then the line idles.
SEED		equ	2B67h
MODES		equ	04h
INTERRUPTS	equ	0
	include	"sio.inc"

twist	macro
	pick	16
	if	choice < 2
	command	08h
	endif
	if	choice = 2 || choice = 3
	toggle_tx_crc
	endif
	if	choice = 4
	command	10h
	endif
	if	choice = 1 || choice >= 13
	send	1
	endif
	endm

frames	macro
mode	defl	SDLC
deaf	defl	0
	rept	2,n
channel	defl	n
	set_up
	register 4,20h
	register 1,0
	endm
	rept	6
	rept	2,n
channel	defl	n
	draw
	keep	wr3,3,drawn and 0C0h or 09h
	keep	wr5,5,drawn shr 8 and 60h or 09h
	command	90h
	send	1
	command	0C0h
	endm
	pick	2
twisted	defl	choice
	rept	20,n
channel	defl	n and 1
	if	n = 2 || n = 3
	send	0
	endif
	if	twisted
	twist
	endif
	look
	endm
	endm
	rept	16,n
channel	defl	n and 1
	if	n < 2
	register 5,0
	endif
	command	10h
	look
	endm
	endm

	traffic	frames
