; A walk through decaying RAM, for a Z80 at 2 MHz.
	include	"board.inc"

; Slot 0 shows the block that the EPROM hid in the first lap.
each_lap macro
	ld	a,0Fh
	out	(MAPPER),a
	endm

	boot
	include	"decay.inc"
