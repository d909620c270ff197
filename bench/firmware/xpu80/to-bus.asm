; After a reset or an NMI, this arms the Am9519 and lets the supervisor run code from the bus, with
; no waits.
	include	"board.inc"

	org	0
	ld	hl,LOAD_WINDOW+2*SUPERVISOR
	ld	de,1000h
plain:	ld	(hl),0
	add	hl,de
	jr	nc,plain
	ld	(hl),SYSTEM_CONTROL
	poke	CONTROL,RUNNING
	poke	UIC_COMMAND,UIC_AUTO_CLEAR
	poke	UIC_DATA,0FFh
	poke	UIC_COMMAND,UIC_UNMASK_ALL
	poke	UIC_COMMAND,UIC_ARM

	jr	leave

	org	66h
leave:	ld	(EPROM_RESET),a
