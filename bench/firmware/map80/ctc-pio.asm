; Random use of the CTC and the PIO in all their modes.
	include	"board.inc"
	include	"traffic.inc"

CTC_PORTS	equ	CTC_0
PIO_PORTS	equ	PIO_A
PIO_CHOICE	equ	1

	boot
	for_ever use_chips

	interrupt_actions
	include	"ctc-pio.inc"
