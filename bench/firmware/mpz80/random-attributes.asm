; Contents for the store map_attr: most segments have full access, and each task has its other kinds
; in other places.
	include	"board.inc"

	rept	16
	db	FULL,FULL,READ_ONLY,FULL,FULL + 8,EXECUTE_ONLY,FULL,FULL + R10
	db	FULL,EXECUTE_ONLY,FULL,NO_ACCESS,FULL,FULL,READ_ONLY + 8
	endm
	db	FULL,FULL,FULL,FULL,FULL,FULL,FULL,FULL
	db	R10,R10 + 1,R10 + 2,R10 + 3,EXECUTE_ONLY,EXECUTE_ONLY,EXECUTE_ONLY,EXECUTE_ONLY
