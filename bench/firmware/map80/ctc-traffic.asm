; Random use of the CTC in all its modes.
SEED		equ	1D2Bh
CTC_SHARE	equ	12
CTC_PORTS	equ	0B8h
PIO_PORTS	equ	0B4h
PIO_CHOICE	equ	1
	include	"traffic.inc"
	include	"ctc-pio.inc"
	traffic	use_chips
