; Random use of the SIO, for monosync, bisync and external sync.
SEED		equ	64D7h
MODES		equ	0Bh
INTERRUPTS	equ	1
	include	"sio.inc"
	traffic	use_sio
