; Makes requests of the Am9519 and takes them in modes 0 and 2, so that levels nest. Between them it
; gives random commands and data from a port, and reads every register. The EPROM stays on, so that
; wherever a response leads, an RST 38h comes back.
	include	"board.inc"

	org	0
	poke	LOAD_WINDOW+2*SUPERVISOR,EPROM_PAGE+SYSTEM_CONTROL
	poke	CONTROL,RUNNING
	jr	turn

	org	38h
turn:	di
	ld	sp,8000h
	ld	hl,UIC_COMMAND
	in	a,(0)
	ld	e,a
	rla
	jr	c,request

	dec	l
	ini				; data
	ini				; a command
	dec	l
	irp	register,0,4,8,0Ch
	ld	(hl),UIC_ARM+register
	ld	bc,(UIC_DATA)		; and the status
	endm
	rla
	jr	c,request
	ld	(hl),UIC_END_HIGHEST
	rla
	jr	c,request
	ld	(hl),UIC_FORGET_ALL
	ld	(hl),UIC_UNMASK_ALL
	in	a,(0)
	and	13h			; GINT is active low, as the board needs
	or	UIC_MODE
	ld	(hl),a

request:
	ld	a,e
	and	7
	or	UIC_REQUEST
	ld	(hl),a
	im	2
	bit	3,e
	jr	z,listen
	im	0
listen:	ei
	nop

	ds	1000h - $,0FFh
