; Outputs that U14 must let through although it would stop a store: one to a port whose number lies
; in the load window, and one that a mode 0 response makes during a supervisor call.
	include	"bench.inc"

	ld	bc,LOAD_WINDOW
	out	(c),a
	poke	UIC_COMMAND,UIC_THREE_BYTES+1
	poke	UIC_DATA,0D3h		; OUT (n),A
	poke	UIC_DATA,5Ah
	poke	UIC_DATA,00h
	poke	UIC_COMMAND,UIC_ENABLE+1
	poke	UIC_COMMAND,UIC_ARM
	leave	1,user

	org	345h
user:	jr	user
