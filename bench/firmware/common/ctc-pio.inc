; Random use of a CTC and of PIOs, within traffic.inc. The includer defines CTC_PORTS and PIO_PORTS,
; where each starts; PIO_CHOICE, the address bits that choose a port among its PIOs; and CTC_SHARE, how
; many of 16 actions go to the CTC, where 4 go to the interrupt chain and the rest to the PIOs.

; Small constants reach zero soon. A large one shows when a running channel takes it over.
use_ctc	macro
	pick	16
port	defl	CTC_PORTS + (drawn shr 8 and 3)
control	defl	drawn and ((drawn and 400h) ? 0F8h : 0D8h) or 1
	if	choice < 3
	write	port,control or 6
	write	port,1 + (drawn shr 12 and 3)
	endif
	if	choice = 3 || choice = 4
	write	port,control or 4 or (drawn and 2)
	write_any port
	endif
	if	choice = 5
	write	port,control or (drawn and 2)
	endif
	if	choice = 6
	write	((drawn and 1) ? CTC_PORTS : port),drawn and 0FEh
	endif
	if	choice = 7			; lets the chips below be heard
	write	port,control and 7Fh
	endif
	if	choice >= 8
	read	port
	read	CTC_PORTS + (drawn and 3)
	endif
	endm

; Few bits are watched, or a match would hardly ever change.
watch	macro
	write	port+2,drawn and 60h or 97h
	draw
	write	port+2,not (1 shl (drawn and 7) or ((drawn and 8) ? 1 shl (drawn shr 4 and 7) : 0))
	endm

use_pio	macro
	pick	32
port	defl	PIO_PORTS + (drawn shr 8 and PIO_CHOICE)
	if	choice < 4
	write	port+2,drawn or 0Fh
	if	(drawn and 0C0h) = 0C0h
	write_any port+2
	endif
	endif
	if	choice = 4 || choice = 5
	write	port+2,0CFh
	write_any port+2
	endif
	if	choice >= 5 && choice < 8
	watch
	endif
	if	choice = 8
	write	port+2,drawn and 0E0h or 07h
	endif
	if	choice = 9 || choice = 10
	write	port+2,drawn and 0F0h or 03h
	endif
	if	choice = 11 || choice = 12
	write	port+2,drawn and 0FEh
	endif
	if	choice = 13
	write_any port+2
	endif
	if	choice >= 14 && choice < 22
	write_any port
	endif
	if	choice >= 20
	read	port + (choice = 31 ? 2 : 0)
	endif
	endm

use_chips	macro
	rept	160
	pick	16
whose	defl	choice
	if	whose < 4
	use_chain
	else
	if	whose < 4 + CTC_SHARE
	use_ctc
	else
	use_pio
	endif
	endif
	endm
	endm
