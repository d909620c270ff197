; Random use of the SIO, for the interrupt logic.
SEED		equ	928Fh
MODES		equ	17h
INTERRUPTS	equ	9
	include	"sio.inc"
	traffic	use_sio
