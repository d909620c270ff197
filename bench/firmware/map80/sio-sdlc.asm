; Random use of the SIO, for SDLC.
SEED		equ	0B1C9h
MODES		equ	04h
INTERRUPTS	equ	1
	include	"sio.inc"
	traffic	use_sio
