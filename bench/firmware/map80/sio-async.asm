; Random use of the SIO, for the asynchronous modes.
SEED		equ	3F85h
MODES		equ	30h
INTERRUPTS	equ	2
	include	"sio.inc"
	traffic	use_sio
