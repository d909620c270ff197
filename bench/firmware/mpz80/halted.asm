; Starts a task at the address that the scenario has put at 8000h, with the mask from 8002h. The task's
; segment 2 has no access, and its segment 4 has R10.
	include	"bench.inc"

	map_flat 1
	ld	sp,0400h
	map_segment 1,2,02h,NO_ACCESS
	map_segment 1,4,04h,FULL + R10
	ld	hl,(8000h)
	ld	bc,(8001h)
	ld	c,1
	call	start_task
	jr	$
	finish
