; Reads the record of each trap, and at once starts the next task. The bank, task, mask and address
; come from the bus. Both halves of the EPROM are the same.
	include	"board.inc"

	irp	base,0400h,0800h
	org	base
	ld	hl,(TRAP_ADDRESS)
	ld	hl,(SWITCHES)
	pop	bc
	pop	hl
	ld	(TASK),bc
	ld	sp,hl			; fetch 1
	ds	4
	ei
	jp	(hl)			; 7

	org	base + 3F0h
	di
	ds	8
	ld	sp,2000h
	jp	0800h
	halt
	endm
