; The shortest supervisor that answers each trap or reset with a random task. It needs a bus that
; gives a new random byte at every read, and it counts on resets to get out of whatever it runs into.
; Both halves of the EPROM are the same.
	include	"board.inc"

NOISE	equ	2402h			; a reset in a write here turns it into a task strobe

half	macro	base
	local	any_task,chosen,wild
	org	base
	ld	hl,(TRAP_ADDRESS)
	ld	hl,(SWITCHES)
	ld	sp,NOISE
	ld	(NOISE),a

; One map entry changes. Most get full access, and few R10.
	pop	hl
	pop	de
	pop	bc
	ld	a,h
	and	1
	or	high MAP
	ld	h,a
	res	0,l
	ld	(hl),c
	inc	l
	ld	a,d
	or	e
	or	b
	xor	R10
	ld	(hl),a

; C is the bank and task, which is 0 one time in four. B is the mask, seldom at single step.
	pop	bc
	pop	de
	pop	hl
	ld	a,d
	or	e
	and	RUNS
	or	b
	ld	b,a
	ld	a,d
	and	30h
	jr	nz,any_task
	ld	a,c
	and	0F0h
	ld	c,a
	bit	6,d
	jr	z,any_task
	ld	a,h			; it starts among the local devices
	and	0Fh
	ld	h,a
any_task:
	ld	a,e
	and	0F0h
	jr	z,wild
	cp	20h
	ld	(TASK),bc
	jr	nc,chosen		; fetch 1
	jp	(hl)			; the rest of the delay is random too
chosen:	ld	sp,hl			; 2
	ex	de,hl			; 3
	ex	de,hl			; 4
	nop				; 5
	ei				; 6
	jp	(hl)			; 7

; The supervisor itself runs random code.
wild:	ld	a,b
	ld	(MASK),a
	ei
	jp	(hl)

	org	base + 3F0h
	di
	ds	11
	jp	0800h
	halt
	endm

	half	0400h
	half	0800h
