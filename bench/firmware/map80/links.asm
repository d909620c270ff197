; Shows what every link leads to, without a stack: reads each port, touches each bank, and lets each
; CTC channel in turn count its trigger while the others are timers and both SIO channels run.
	include	"board.inc"

CTC_TIMER	equ	07h
CTC_FALLING	equ	41h		; goes on counting, but the other edge

; 5 bits and a stop bit, at the clock over 1.
open	macro	control
	ld	hl,serial
	ld	bc,control+100h*(done-serial)
	otir
	endm

	boot
	open	SIO_A_CONTROL
	open	SIO_B_CONTROL

	ld	d,4
	ld	c,CTC_0
channel:
	rept	4,n
	output	CTC_0+n,CTC_TIMER
	output	CTC_0+n,1+n
	endm
	ld	a,CTC_COUNTER
	out	(c),a
	out	(c),a
	ld	b,8
watch:	ld	a,r
	out	(SIO_A),a
	out	(SIO_B),a
	in	a,(SIO_A_CONTROL)
	in	a,(SIO_B_CONTROL)
	in	a,(SIO_A)
	in	a,(SIO_B)
	in	a,(c)
	djnz	watch
	ld	a,CTC_FALLING
	out	(c),a
	in	a,(c)
	inc	c
	dec	d
	jr	nz,channel

	ld	bc,1000h+MAPPER
	ld	a,08h
bank:	out	(c),a
	ld	(1234h),a
	ld	hl,(1234h)
	add	a,10h
	jr	nc,bank

	ld	c,0
port:	in	a,(c)
	inc	c
	jp	nz,port
	halt

serial:	db	4,04h, 3,01h, 5,08h
done:
