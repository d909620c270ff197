; Lets the SIO's six sources interrupt one at a time, so that the lowest are served as often as the
; highest. WR4 is written again while characters are under way.
SEED		equ	8E4Dh
MODES		equ	10h
INTERRUPTS	equ	3
	include	"sio.inc"

sources	macro
mode	defl	FAST_ASYNC
factor	defl	0
deaf	defl	0
	rept	2,n
channel	defl	n
	set_up
	endm
	rept	12
	pick	3
source	defl	choice < 2 ? 1 shl choice : 8 * (1 + drawn mod 3)
channel	defl	drawn shr 8 and 1
	register 1,drawn shr 8 and 4
channel	defl	1 - channel
	register 1,drawn shr 8 and 4 or source
	command	10h
	write_any SIO_A+channel
	register 4,drawn and 0Bh or 4
	rept	8
	read	SIO_A_CONTROL+channel
	endm
	ei
	nop
	di
	use_chain
	spend	4
	endm
	rst	8
	endm

	traffic	sources
