; Sets both SIO channels up in random modes as a driver would, sends messages, and disturbs them.
; TxD must be looped back to RxD, and CTC channels 0 and 1 must count the crystal over 2.
;
; The includer defines MODES, a set of the bits below, and INTERRUPTS: how many of 16 actions between
; characters are for the interrupt logic. Nothing is polled: any timing makes valid characters and
; frames, and a late byte ends its frame. The variables have a byte for each channel.
	include	"board.inc"
	include	"traffic.inc"

MONOSYNC	equ	0
BISYNC		equ	1
SDLC		equ	2
EXTERNAL	equ	3
FAST_ASYNC	equ	4		; the clock over 1
SLOW_ASYNC	equ	5

wr3	defl	0
wr5	defl	0
wr6	defl	0
wr7	defl	0

command	macro	byte
	write	SIO_A_CONTROL+channel,byte
	endm

register macro	number,byte
	command	number
	command	byte
	endm

keep	macro	variable,number,byte
variable defl	variable and (0FF00h shr (8 * channel)) or ((byte) and 0FFh) shl (8 * channel)
	register number,byte
	endm

; Wait/ready is seldom on, since on this board it only loses accesses.
enable_interrupts macro
	pick	6
	register 1,drawn and (drawn shr 8 or 1Ch) and 3Fh or (choice ? 0 : 80h or drawn and 40h)
	endm

; With sync characters of 0, the receive CRC comes back to 0 after each message.
set_sync macro
	pick	4
sync	defl	drawn
	if	mode != BISYNC && (choice || mode != MONOSYNC)
sync	defl	101h * (low drawn)
	endif
	if	mode = SDLC
sync	defl	7E00h or (low (drawn or (size = 3 ? 0 : 0FFh shl (5 + size / 2 + 2 * (size and 1)))))
	endif
	if	mode < SDLC && choice >= 2
sync	defl	0
	endif
	keep	wr6,6,sync
	keep	wr7,7,high sync
	endm

set_up	macro
	pick	8
size	defl	choice < 4 ? choice : 3
	if	drawn and 100h
	command	18h
	endif
	write	CTC_0+channel,CTC_COUNTER
	write	CTC_0+channel,mode = SLOW_ASYNC ? 1 : 7 + (drawn shr 9 and 3)
	if	mode >= FAST_ASYNC
	register 4,factor shl 6 or (1 + drawn mod 3) shl 2 or drawn shr 4 and 33h
	else
	register 4,mode shl 4 or ((drawn and 4) ? drawn and 0C3h : 0)
	set_sync
	endif
	pick	8
	keep	wr3,3,(choice ? size : drawn shr 8) shl 6 or 19h or drawn and (drawn shr 8 or 4) and 26h
	draw
	keep	wr5,5,size shl 5 or 09h or drawn and (mode = SDLC ? 82h : 86h)
	command	40h
	enable_interrupts
	endm

; Besides any byte, those that the receiver looks for, and their near misses.
send	macro	special
	pick	8
	if	choice < special
	write	SIO_A+channel,((drawn and 3) ? ((drawn and 2) ? wr6 : wr7) shr (8 * channel) : 0FFh) xor ((drawn and 4) ? 1 shl (drawn shr 8 and 7) : 0)
	else
	write_any SIO_A+channel
	endif
	endm

; A change of one bit, which is undone some time later.
vary	macro	variable,number
	register number,(variable shr (8 * channel)) xor 1 shl (drawn and 7)
	endm

toggle_tx_crc macro
toggled	defl	(wr5 shr (8 * channel)) xor 1
	keep	wr5,5,toggled
	endm

disturb	macro
	pick	16
	if	choice < 3
	command	10h
	read	SIO_A_CONTROL+channel
	endif
	if	choice = 3 || choice = 4
	command	30h
	endif
	if	choice = 5
	command	(drawn and 38h) = 18h ? 08h : drawn and 0F8h
	endif
	if	choice = 6
	command	drawn and 7
	read	SIO_A_CONTROL+channel
	endif
	if	choice = 7
	vary	wr3,3
	endif
	if	choice = 8
	vary	wr5,5
	endif
	if	choice = 9 || choice = 10
	register 3,(wr3 shr (8 * channel)) and 0EFh
	endif
	if	choice = 11 || choice = 12
	register 5,wr5 shr (8 * channel)
	endif
	if	choice = 13
	send	2
	endif
	if	choice >= 14
	read	SIO_A+channel
	endif
	endm

interrupt macro
	pick	16
action	defl	choice
	if	action < 5
	use_chain
	endif
	if	action = 5
	write	SIO_A_CONTROL+((drawn and 3) ? 0 : 1),38h
	endif
	if	action >= 6 && action < 8
	enable_interrupts
	endif
	if	action >= 8 && action < 14
	command	action < 10 ? 28h : action < 12 ? 10h : action < 13 ? 20h : 30h
	endif
	if	action >= 7 && (action and 1)
	write	SIO_B_CONTROL,2
	read	SIO_B_CONTROL
	endif
	if	action = 14
	write	SIO_B_CONTROL,2
	write_any SIO_B_CONTROL
	endif
	endm

; While `deaf`, the FIFOs fill.
look	macro
	read	SIO_A_CONTROL+channel
	command	1
	read	SIO_A_CONTROL+channel
	if	!deaf
	read	SIO_A+channel
	endif
	endm

; About 45 clocks each.
spend	macro	actions
	rept	actions
channel	defl	1 - channel
	pick	16
	if	choice < INTERRUPTS
	interrupt
	else
	if	choice < INTERRUPTS + 2
	disturb
	else
	look
	endif
	endif
	endm
	endm

message	macro
	pick	6
deaf	defl	choice = 0
further	defl	mode = SLOW_ASYNC ? (factor = 1 ? 2 : 1) : drawn mod 4
	rept	2,n
channel	defl	n
	command	80h
	send	mode = SDLC ? 7 : 2
	command	0C0h
	endm
	rept	further
	spend	mode = SLOW_ASYNC ? 3 shl factor : 1
	rept	2,n
channel	defl	n
	send	3
	endm
	endm
	spend	mode = SLOW_ASYNC ? 5 shl factor : mode = FAST_ASYNC ? 8 : 15
	endm

use_sio	macro
mode	defl	6
	rept	40
	if	!(MODES shr mode and 1)
	pick	6
mode	defl	choice
	endif
	endm
factor	defl	mode != SLOW_ASYNC ? 0 : (drawn and 1) ? 1 : 2 + (drawn shr 1 and 1)
	rept	2,n
channel	defl	n
	set_up
	endm
	rept	factor > 1 || mode = EXTERNAL ? 1 : 3
	message
	endm
	endm
