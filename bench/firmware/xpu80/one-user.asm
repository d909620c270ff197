; Starts user 1 at 0000h of the bus, with all its memory and ports and no interrupts.
	include	"board.inc"

	org	0
	load_mmu
	ld	(EPROM_RESET),a
	poke	CONTROL,RUNNING+1
	ld	(EXIT),a
	nop
	jp	0
