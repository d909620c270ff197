; Lets each line of a PIO be the only one that is watched, within traffic.inc, and leaves the chip
; alone until the line may have changed. The includer defines PIO_PORTS, where the PIO starts.

watch_each_line macro
	rept	16,line
port	defl	PIO_PORTS + line / 8
	write	port+2,0CFh
	write	port+2,0FFh
	draw
	write	port+2,drawn and 60h or 97h
	write	port+2,not (1 shl (line and 7))
	ei
	ld	b,40
	djnz	$
	di
	write	port+2,17h
	write	port+2,0FFh
	rst	8
	endm
	endm
