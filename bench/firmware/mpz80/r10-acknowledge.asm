; A task jumps into a segment with R10 and no access, and is interrupted before it fetches there. The
; acknowledge makes no pSTVAL*, so R10 shows only if something else traps as it ends.
	include	"bench.inc"

	map_flat 1
	ld	sp,0400h
	map_segment 1,2,02h,NO_ACCESS + R10
	copy_user
	im	1
	rept	2
	run	1,PLAIN + AUX_TRAPS,user + COPY
	endm
	jr	$

	org	0A00h
user:	ei
	jp	2000h
user_end:
	finish
