; Lets each line and each strobe of a PIO be its only source of interrupts, within traffic.inc. The
; includer defines PIO_PORTS, where the PIO starts.

; No port is touched until the source may have come, which it often does within an M1 of the NOPs.
await_source macro
	ei
	ld	b,14
	ds	6
	djnz	$-6
	di
	write	port+2,17h
	write	port+2,0FFh
	rst	8
	endm

await_each_source macro
	rept	16,line
port	defl	PIO_PORTS + line / 8
	write	port+2,0CFh
	write	port+2,0FFh
	draw
	write	port+2,drawn and 60h or 97h
	write	port+2,not (1 shl (line and 7))
	await_source
	endm
	rept	16,turn
port	defl	PIO_PORTS + (turn and 1)
	write	port+2,(turn and 2) ? 4Fh : 0Fh
	write	port+2,97h
	write	port+2,0FFh
	await_source
	endm
	endm
