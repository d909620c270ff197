; Random use of a CTC and a PIO, within traffic.inc. The includer defines CTC_PORTS and PIO_PORTS, where
; each starts, and PIO_CHOICE, the address bits that choose a port among all its PIOs.

	org	($+3Fh) and 0FFC0h
chip_actions:
	dw	ctc_start,ctc_start,ctc_start,ctc_control,ctc_byte,ctc_read,ctc_read,ctc_quiet
	dw	pio_mode,pio_mode,pio_bits,pio_watch,pio_watch,pio_enable,pio_vector,pio_byte
	dw	pio_write,pio_write,pio_write,pio_read,pio_read,pio_read,pio_read_any,ctc_vector
	dw	acknowledge,acknowledge,serve,drain,release,release,release,decoys

use_chips:
	dispatch chip_actions,32

choose	macro	ports,choice
	near	ports,choice
	ld	c,a
	endm

; Mostly with a small constant and without the long prescaler, so that zero comes soon.
ctc_start:
	choose	CTC_PORTS,3
	draw
	or	5Fh
	and	(hl)
	inc	l
	or	05h
	out	(c),a
	draw
	ld	b,a
	mostly	7,ctc_small
	out	(c),b
	ret
ctc_small:
	out	(c),a
	ret

ctc_control:
	choose	CTC_PORTS,3
	near	01h,0F8h
	out	(c),a
	ret

ctc_byte:
	choose	CTC_PORTS,3
	draw
	out	(c),a
	ret

ctc_vector:
	near	0,0FEh
	out	(CTC_PORTS),a
	ret

ctc_read:
	rept	4,channel
	in	a,(CTC_PORTS+channel)
	endm
	ret

; Lets chips that are lower in the chain be heard.
ctc_quiet:
	rept	4,channel
	near	01h,7Ah
	out	(CTC_PORTS+channel),a
	endm
	ret

pio_bits:
	choose	PIO_PORTS+2,PIO_CHOICE
	ld	a,0CFh
	out	(c),a
	draw
	out	(c),a
	jr	pio_mask

pio_mode:
	choose	PIO_PORTS+2,PIO_CHOICE
	near	0Fh,0F0h
	out	(c),a
	cp	0C0h
	ret	c
	draw
	out	(c),a
	ret

; Few bits are watched, or a match would hardly ever change.
pio_watch:
	choose	PIO_PORTS+2,PIO_CHOICE
	mostly	3,pio_mask
	near	07h,0E0h
	out	(c),a
	ret
pio_mask:
	near	97h,60h
	out	(c),a
	sparse
	cpl
	out	(c),a
	ret

pio_enable:
	choose	PIO_PORTS+2,PIO_CHOICE
	near	03h,0F0h
	out	(c),a
	ret

pio_vector:
	choose	PIO_PORTS+2,PIO_CHOICE
	near	0,0FEh
	out	(c),a
	ret

pio_byte:
	choose	PIO_PORTS+2,PIO_CHOICE
	near	01h,0FEh
	out	(c),a
	ret

pio_write:
	choose	PIO_PORTS,PIO_CHOICE
	draw
	out	(c),a
	ret

pio_read:
	choose	PIO_PORTS,PIO_CHOICE
	in	a,(c)
	ret

pio_read_any:
	choose	PIO_PORTS,PIO_CHOICE+2
	in	a,(c)
	ret
