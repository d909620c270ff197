; Starts task 1 at 0000h of the bus, with all its memory and ports and no traps.
	include	"bench.inc"

again:	map_flat 1
	ld	hl,0
	ld	bc,256 * (NO_STOP + RUNS) + 1
	ld	(TASK),bc
	ds	6
	jp	(hl)			; the 7th fetch

	forced_reads again
