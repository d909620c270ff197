; Runs task 1 from the bus, with all its memory and ports. Only HALT traps, and starts it again.
	include	"bench.inc"

again:	map_flat 1
	ld	bc,256 * (NO_STOP + PLAIN) + 1
	ld	(TASK),bc
	ds	6
	jp	(hl)			; the 7th fetch

	forced_reads again
