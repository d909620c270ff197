; The frame of a program that does things to chips at random. What it does is drawn as it is
; assembled, into one straight line from 1000h, so nearly every instruction is a port access. Data is
; popped from 8000h-FFFFh, which must hold random bytes.
;
; Interrupts are in mode 1. 0038h must hold a bare RET, and 0008h a RETI: so a source stays in service
; until a RETI happens to come, and others may nest.
	include	"drawn.inc"

write	macro	port,byte
	ld	a,low (byte)
	out	(port),a
	endm

write_any macro	port
	pop	af
	out	(port),a
	endm

read	macro	port
	in	a,(port)
	endm

; Any of an acknowledge, a RETI, both, and EDh and 4Dh that are no RETI.
use_chain macro
	pick	16
	if	choice < 8
	ei
	nop
	di
	endif
	if	choice >= 4 && choice < 15
	rst	8
	endif
	if	choice = 15
	db	0EDh,(drawn and 1) ? 0EDh : 4Ch
	ld	c,l
	endif
	endm

; Repeats the macro `session` until the line is 16 KB long, and then starts again.
; Each session starts a page, and a reset goes back to the one that it cut short.
traffic	macro	session
	org	1000h
	ld	sp,8000h
	im	1
	ld	hl,(resume)
	jp	(hl)
resume:	dw	1100h
	org	1100h
	rept	100
	if	$ < 5000h
	ld	a,high $
	ld	(resume+1),a
	ld	hl,0
	add	hl,sp
	res	6,h
	ld	sp,hl
	session
	jp	0FF00h and $+102h
	org	0FF00h and $+0FFh
	endif
	endm
	jp	1100h
	endm
