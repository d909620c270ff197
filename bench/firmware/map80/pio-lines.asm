; Interrupts from each single line of the PIO.
SEED		equ	1D4Bh
PIO_PORTS	equ	0B4h
	include	"traffic.inc"
	include	"pio-watch.inc"
	traffic	watch_each_line
