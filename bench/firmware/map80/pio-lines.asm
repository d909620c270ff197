; Interrupts from each single line and strobe of the PIO.
SEED		equ	1D4Bh
PIO_PORTS	equ	0B4h
	include	"traffic.inc"
	include	"pio-watch.inc"
	traffic	await_each_source
