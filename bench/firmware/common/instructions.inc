; Thousands of Z80 instructions of every kind, drawn as this file is assembled, in one straight line from
; 1000h. Pushes after each put the flags and a register pair on the bus. Jumps land just ahead, and
; writes keep to 8000h-FFFFh, which should hold random bytes, so the line runs for ever.
;
; The includer defines NOISY_PORT, which must read as noise and take any byte. page-zero.asm has the
; restarts and the handlers. Interrupts must keep coming, to end each HALT.

line_start	equ	1000h
line_end	equ	7F80h
vector_page	equ	2

SEED	equ	0ACE1h
	include	"drawn.inc"

; Half of these bytes lie next to a carry, a half carry or an overflow.
any_byte macro
	draw
	if	drawn and 100h
	db	low drawn
	else
	db	low (((drawn and 1) ? ((drawn and 2) ? 80h : 10h) : 0) - (drawn and 4) / 4 + (drawn and 8) / 8)
	endif
	endm

; Far enough from the ends of the data for a displacement or a few pushes.
data_address macro
	draw
	dw	8100h + drawn mod 7E00h
	endm

; These three follow `prefix`, which is 0, DDh or FDh.
opcode	macro	code
	if	prefix
	db	prefix
	endif
	db	code
	endm

load_pointer macro
	opcode	21h
	endm

on_memory macro	code
	if	prefix
	load_pointer
	data_address
	opcode	code
	any_byte
	else
	set	7,h
	db	code
	endif
	endm

on_operand macro code,in_memory
	if	in_memory
	on_memory code
	else
	opcode	code
	endif
	endm

; A jump that is taken skips the INC.
relative macro	code
	draw
	if	drawn and 1
	opcode	code
	db	1
	else
	jr	$+4
	jr	$+5+(prefix ? 1 : 0)
	opcode	code
	db	prefix ? -5 : -4
	endif
	inc	a
	endm

absolute macro	code
	opcode	code
	dw	$+3
	inc	a
	endm

return	macro	code
	ld	de,$+5+(prefix ? 2 : 1)
	push	de
	opcode	code
	inc	a
	endm

; 00h-3Fh. In all the tables, `op` is xxyyyzzz.
first_quarter macro
	if	zzz = 0 && yyy >= 2
	relative op
	else
	if	zzz >= 4 && zzz <= 6
	on_operand op,yyy = 6
	else
	if	op = 02h || op = 12h
	db	0CBh,0F8h+yyy		; SET 7,B or SET 7,D
	endif
	opcode	op
	endif
	endif
	if	op = 31h || (zzz = 2 && yyy >= 4)
	data_address
	endif
	if	op = 01h || op = 11h || op = 21h
	any_byte
	any_byte
	endif
	if	zzz = 6
	any_byte
	endif
	endm

; C0h-FFh, with a NOP in place of RST 0 and of an opcode that would take more bytes as a prefix.
last_quarter macro
	if	op = 0E9h
	load_pointer
	dw	$+(prefix ? 5 : 4)
	endif
	if	op = 0F9h
	load_pointer
	data_address
	endif
	if	zzz = 0 || op = 0C9h
	return	op
	else
	if	zzz = 2 || zzz = 4 || op = 0C3h || op = 0CDh
	absolute op
	else
	opcode	(op = 0C7h ? 0 : op)
	endif
	endif
	if	op = 0E9h || op = 0DDh || op = 0EDh || op = 0FDh
	nop
	endif
	if	zzz = 6
	any_byte
	endif
	if	op = 0D3h || op = 0DBh
	db	NOISY_PORT
	endif
	endm

shift_or_bit macro
	if	prefix
	on_memory 0CBh
	else
	on_operand 0CBh,zzz = 6
	endif
	db	op
	endm

plain	macro
	if	op = 76h
	ei
	opcode	op
	else
	if	op < 40h
	first_quarter
	else
	if	op < 0C0h
	on_operand op,zzz = 6 || (op and 0F8h) = 70h
	else
	last_quarter
	endif
	endif
	endif
	endm

; LDI and its kin. Short counts end the repeats, and show both values of P/V or Z.
block	macro
	db	21h			; LD HL,nn
	data_address
	if	zzz = 0
	db	11h			; LD DE,nn
	data_address
	endif
	if	zzz = 1 && (drawn and 3) = 0
	ld	a,(hl)
	endif
	draw
	if	zzz >= 2
	ld	bc,NOISY_PORT + 100h * (1 + drawn mod 3)
	else
	if	yyy >= 6 || (drawn and 100h)
	ld	bc,1 + drawn mod 3
	endif
	endif
	db	0EDh,op
	endm

extended macro
	if	op >= 0A0h && op < 0C0h && zzz < 4
	block
	else
	if	op < 40h || op >= 80h
	db	0EDh,op
	else
	if	zzz <= 1
	ld	c,NOISY_PORT
	endif
	if	zzz = 5
	ld	de,$+7
	push	de
	endif
	if	op = 47h
	di
	endif
	if	op = 67h || op = 6Fh
	set	7,h
	endif
	if	op = 7Bh		; LD SP,(nn) needs an address that is fit for a stack
	db	21h
	data_address
	ld	(drawn or 8000h),hl
	ld	sp,(drawn or 8000h)
	else
	db	0EDh,op
	if	zzz = 3
	data_address
	endif
	endif
	if	zzz = 5
	inc	a
	endif
	if	op = 47h
	ld	a,i
	ld	a,vector_page
	ld	i,a
	endif
	endif
	endif
	endm

decode	macro	code
op	defl	code
yyy	defl	op shr 3 and 7
zzz	defl	op and 7
	endm

; Each table is gone through in a scattered order, so that no opcode is left out by chance.
take_turn macro	turns
turns	defl	turns + 1
	decode	low (turns * 167)
	if	prefix
prefix	defl	(turns and 100h) ? 0DDh : 0FDh
	endif
	endm

plain_turns	defl	0
shift_turns	defl	0
extended_turns	defl	0
indexed_turns	defl	0
indexed_shift_turns defl 80h

; Of 15, four are plain, one is from the columns where the flags have their special cases, two are CB,
; four ED, three indexed and one indexed CB.
instruction macro
	draw
kind	defl	drawn mod 15
prefix	defl	kind >= 11
	if	kind < 4
	take_turn plain_turns
	endif
	if	kind = 4
	decode	drawn and 38h or ((drawn and 100h) ? 7 : 4 + (drawn and 1))
	endif
	if	kind = 5 || kind = 6
	take_turn shift_turns
	shift_or_bit
	endif
	if	kind >= 7 && kind < 11
	take_turn extended_turns
	if	drawn and 0E00h
	decode	((drawn and 0E00h) <= 400h ? 0A0h or (drawn and 1Bh) : 40h or (op and 3Fh))
	endif
	extended
	endif
	if	kind >= 11 && kind < 14
	take_turn indexed_turns
	endif
	if	kind = 14
	take_turn indexed_shift_turns
	shift_or_bit
	endif
	if	(kind < 5 || (kind >= 11 && kind < 14)) && op != 0CBh
	plain
	endif
	endm

; BIT shows two bits of WZ in F.
show	macro	pair
	draw
	push	af
	if	(drawn and 3) = 0
	bit	0,(hl)
	push	af
	endif
	if	prefix && kind != 14
	opcode	0E5h
	endif
	db	0C5h + 10h * (pair)
	endm

refill	macro
	db	31h			; LD SP,nn
	data_address
	pop	af
	pop	bc
	pop	de
	pop	hl
	if	(drawn and 3) = 0
	db	1 + 10h * (drawn mod 3)	; LD rr,nn
	any_byte
	any_byte
	db	3Eh			; LD A,n
	any_byte
	endif
	if	(drawn and 30h) = 0
	ei
	endif
	endm

	org	line_start
	ld	a,vector_page
	ld	i,a
	ld	sp,9000h
	pop	ix
	pop	iy
	refill
	exx
	ex	af,af'
	rept	1000
	if	$ < line_end - 100h
	refill
	rept	6,turn
	instruction
	show	turn mod 3
	endm
	endif
	endm
	jp	line_start
