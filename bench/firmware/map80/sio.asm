; Sets an SIO channel up in a random mode as a driver would, sends it some messages, and disturbs it
; at random. TxD must be looped back to RxD, and CTC channels 0 and 1 must count the crystal over 2.
;
; C is the channel's control port.
	include	"board.inc"
	include	"traffic.inc"

AVAILABLE	equ	0		; bits of RR0
TX_EMPTY	equ	2

WR3		equ	7F10h		; as they were set up
WR5		equ	WR3+1
WR6		equ	WR3+2
PATIENCE	equ	WR3+3		; polls in about a character's time

register macro	number
	ld	e,number
	out	(c),e
	out	(c),a
	endm

command	macro	byte
	ld	a,byte
	out	(c),a
	endm

	boot
	for_ever session

	interrupt_actions

session:
	near	SIO_A_CONTROL,1
	ld	c,a
	mostly	1,set_up
	command	18h
set_up:	near	low modes,3Ch
	ld	iyl,a
	ld	iyh,high modes
	ld	a,(iy+3)
	ld	(PATIENCE),a
	push	bc
	ld	a,c
	sub	SIO_A_CONTROL-CTC_0
	ld	c,a
	command	CTC_COUNTER
	ld	a,(iy+2)
	out	(c),a
	pop	bc
	draw
	and	(iy+1)
	or	(iy+0)
	register 4

	draw
	ld	(WR6),a
	register 6
	ld	d,a			; monosync hunts for WR7, and fills with WR6
	ld	a,(iy+0)
	cp	10h
	jr	nz,not_bisync
	ld	d,(hl)
	inc	l
not_bisync:
	cp	20h
	jr	nz,not_sdlc
	ld	d,7Eh
not_sdlc:
	ld	a,d
	register 7

	sparse				; the length, for both ways
	cpl
	and	0C0h
	ld	d,a
	near	19h,26h
	or	d
	ld	(WR3),a
	register 3
	srl	d
	near	09h,86h
	bit	5,(iy+0)
	jr	z,any_crc
	and	0FBh
any_crc:
	or	d
	ld	(WR5),a
	register 5
	call	interrupts
	near	0,0FFh
	register 2

	call	message
	call	message
	mostly	1,message
	ret

message:
	command	0B0h			; error reset, and preset the transmit CRC
	mostly	1,first
	command	40h
first:	mostly	3,address
	call	send
	jr	begun
address:
	ld	a,(WR6)
	call	send_a
begun:	command	0C0h
	near	0,3
	jr	z,sent
	ld	b,a
next:	push	bc
	call	await_empty
	pop	bc
	call	send
	djnz	next

sent:	mostly	3,listen
	call	await_empty		; nothing is read, so the FIFO fills
	ld	a,(PATIENCE)
	add	a,a
	add	a,a
	add	a,a
	ld	b,a
deaf:	in	a,(c)
	djnz	deaf
listen:	ld	a,(PATIENCE)
	add	a,2
	ld	b,a
linger:	call	collect
	call	collect
	push	bc
	call	disturb
	pop	bc
	djnz	linger
	ret

await_empty:
	ld	a,(PATIENCE)
	add	a,a
	add	a,a
	ld	b,a
poll:	call	collect
	bit	TX_EMPTY,d
	ret	nz
	djnz	poll
	ret

; Gives RR0 in D.
collect:
	in	d,(c)
	bit	AVAILABLE,d
	ret	z
	command	1
	in	a,(c)
read_data:
	res	1,c
	in	a,(c)
	set	1,c
	ret

; Runs of ones and of zeros are likelier than chance would make them.
send:	draw
	cp	0C0h
	jr	c,plain
	rrca
	sbc	a,a
	jr	send_a
plain:	draw
send_a:	res	1,c
	out	(c),a
	set	1,c
	ret

disturb:
	dispatch disturbances,32

reset_status:
	command	10h
	in	a,(c)
	ret
reset_errors:
	command	30h
	ret
reset_transmit:
	command	28h
	ret
arm:	command	20h
	ret
return:	output	SIO_A_CONTROL,38h
	ret
abort:	command	08h
	ret
any_command:
	near	0,0F8h
	cp	18h
	ret	z
	out	(c),a
	ret
read_any:
	near	0,7
	out	(c),a
	in	a,(c)
	ret
read_errors:
	command	1
	in	a,(c)
	ret
read_vector:
	output	SIO_B_CONTROL,2
	in	a,(SIO_B_CONTROL)
	ret
interrupts:
	draw
	or	7Fh			; wait/ready is seldom on, since here it only loses accesses
	and	(hl)
	inc	l
	register 1
	ret
vary_receiver:
	sparse
	ld	d,a
	ld	a,(WR3)
	xor	d
	register 3
	ret
vary_transmitter:
	sparse
	ld	d,a
	ld	a,(WR5)
	xor	d
	register 5
	ret
restore:
	ld	a,(WR3)
	and	0EFh
	register 3
	ld	a,(WR5)
	register 5
	ret
; Silences the other channel, whose requests may stand above this one's.
hush:	ld	a,c
	xor	1
	ld	c,a
	near	0,04h
	register 1
	ret

	org	($+7Fh) and 0FF80h
disturbances:
	dw	reset_status,reset_status,reset_status,reset_status,reset_errors,reset_errors
	dw	reset_transmit,reset_transmit,arm,return,abort,any_command,read_any,read_errors
	dw	read_vector,read_vector,read_vector,read_data,send,interrupts,vary_receiver
	dw	vary_transmitter,restore,restore,restore,hush,acknowledge,acknowledge,serve,release
	dw	release,decoys

; WR4 and its bits that may be set at random; the CTC's constant; patience.
modes:	db	00h,03h,12,2
	db	00h,00h,12,2
	db	10h,03h,12,3
	db	10h,00h,12,3
	db	20h,00h,12,3
	db	20h,00h,12,3
	db	20h,00h,14,3
	db	20h,0C3h,10,3
	db	30h,03h,8,1
	db	04h,3Bh,6,1
	db	08h,07h,6,1
	db	44h,3Bh,1,2
	db	48h,03h,1,2
	db	4Ch,03h,1,2
	db	88h,07h,1,4
	db	0C8h,07h,1,8
