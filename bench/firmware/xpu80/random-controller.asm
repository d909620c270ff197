; Gives the Am9519 random commands and data from a port, reads it, and takes its interrupts in modes
; 0 and 2. The EPROM stays on, so that wherever a response leads, an RST 38h comes back.
	include	"board.inc"

	org	0
	poke	LOAD_WINDOW+2*SUPERVISOR,EPROM_PAGE+SYSTEM_CONTROL
	poke	CONTROL,RUNNING
	ds	38h - $,0

	di
	ld	sp,8000h
	ld	hl,UIC_DATA
	rept	2			; data, then a command; the next two addresses repeat them
	ini
	ini
	ld	de,(UIC_DATA)
	endm
	in	e,(c)
	ld	a,e
	and	30h
	jr	nz,modes
	ld	hl,UIC_COMMAND		; one time in four, it is made ready to interrupt
	ld	(hl),UIC_ARM
	ld	(hl),UIC_UNMASK_ALL
	ld	a,d
	and	13h
	or	UIC_MODE
	ld	(hl),a
modes:	im	2
	rr	e
	jr	c,listen
	im	0
listen:	ei
	nop

	ds	1000h - $,0FFh
