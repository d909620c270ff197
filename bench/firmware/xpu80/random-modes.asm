; The shortest supervisor that stirs the MMU and the control register and then starts a user. It
; needs a bus that gives a new random byte at every read, and it counts on resets to get out of
; whatever it runs into.
	include	"board.inc"

	org	0
	poke	LOAD_WINDOW+2*SUPERVISOR,EPROM_PAGE+SYSTEM_CONTROL
	poke	CONTROL,LOADING
	ld	hl,UIC_COMMAND
	ld	(hl),UIC_AUTO_CLEAR
	poke	UIC_DATA,0FFh
	ld	(hl),UIC_UNMASK_ALL
	ld	(hl),UIC_END_ALL
	ld	(hl),UIC_ARM
	ld	(hl),UIC_MODE+2		; level 0's response for all
	respond	0,turn
	jr	turn

	org	38h
	jr	turn
	org	66h
turn:	poke	CONTROL,LOADING
	ld	hl,(REGISTER_1)
	ld	hl,(REGISTER_3)

; One page of one space is read and changed. Each attribute is on one time in four.
	in	a,(0)
	or	high LOAD_WINDOW
	ld	h,a
	in	a,(0)
	ld	e,a
	or	low LOAD_WINDOW
	and	0FEh
	ld	l,a
	in	a,(0)
	ld	d,(hl)
	in	d,(c)
	and	d
	ld	(hl),a
	inc	l
	ld	a,(hl)
	ini

	im	1
	rl	e
	jr	c,requests
	im	2
requests:
	rl	e
	jr	c,go
	ld	(SERVICE_TOGGLE),a
go:	ld	(EPROM_RESET),a
	in	h,(c)
	ld	sp,hl
	in	a,(0)
	ld	(CONTROL),a
	poke	UIC_COMMAND,UIC_FORGET_ALL
	ld	(EXIT),a
	ei
	nop
	nop
	jp	(hl)
