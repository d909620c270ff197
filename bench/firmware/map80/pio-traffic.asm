; Random use of the PIO in all its modes.
SEED		equ	7A53h
CTC_SHARE	equ	0
CTC_PORTS	equ	0B8h
PIO_PORTS	equ	0B4h
PIO_CHOICE	equ	1
	include	"traffic.inc"
	include	"ctc-pio.inc"
	traffic	use_chips
