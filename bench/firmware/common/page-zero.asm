; The restarts and handlers for instructions.inc. An interrupt in any mode ends at 0038h, if the
; acknowledge reads FFh.
	org	0
	jp	set_up
	rept	6,restart,8,8
	org	restart
	ret
	endm

	org	38h
handler:
	ei
	reti

	org	66h
	retn

	org	100h			; a scenario loads what its board needs over this
set_up:	jp	1000h

	org	200h
	ds	257,3
	org	303h
	jp	handler
