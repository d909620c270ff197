; Runs the Am9512 through a list of jobs. Each pushes bytes, gives a command, and pops bytes. From
; 200h, local RAM gets each job's status and then its bytes, high byte first.
	include	"bench.inc"

	ld	hl,jobs
	ld	de,0200h
job:	ld	b,(hl)
	inc	hl
	inc	b
	jr	z,busy_write
	jr	pushed
push_byte:
	ld	a,(hl)
	inc	hl
	ld	(FPP_DATA),a
pushed:	djnz	push_byte
	ld	a,(hl)
	inc	hl
	ld	(FPP_COMMAND),a
poll:	ld	a,(FPP_COMMAND)
	or	a
	jp	m,poll
	ld	b,(hl)
	inc	hl
	inc	b
	jr	keep
pop_byte:
	ld	a,(FPP_DATA)
keep:	ld	(de),a
	inc	de
	djnz	pop_byte
	jr	job

; A push during a command is lost, since WR comes too late to be held. A pop waits.
busy_write:
	ld	a,03h			; 2 x 1.5, which the last job left
	ld	(FPP_COMMAND),a
	ld	(FPP_DATA),a
	ld	hl,(FPP_DATA)
	ld	(0300h),hl
	jr	$

single	macro	high_word
	dw	0,high_word
	endm
double	macro	high_word
	dw	0,0,0,high_word
	endm

binary	macro	b_word, a_word, command
	db	8
	single	b_word
	single	a_word
	db	command,4
	endm
binary_double macro b_word, a_word, command
	db	16
	double	b_word
	double	a_word
	db	command,8
	endm

jobs:	binary	3F80h,3F80h,01h		; 1 + 1
	binary	3F80h,3F80h,02h		; 1 - 1
	binary	3FC0h,4040h,03h		; 1.5 x 3
	binary	3F80h,4000h,04h		; 1 / 2
	binary	3F80h,4040h,84h		; 1 / 3, asking for service
	binary	0C0A0h,0000h,04h	; -5 / 0
	binary	7F00h,4080h,03h		; 2^127 x 4
	binary	0080h,3E80h,03h		; 2^-126 / 4
	binary	4000h,3F80h,05h		; negate
	binary	4000h,3F80h,07h		; pop
	binary	4000h,3F80h,08h		; exchange
	db	0,06h,4			; duplicate the 1 that this left
	binary_double 3FF8h,4000h,29h	; 1.5 + 2
	binary_double 3FF8h,4000h,2Ah	; 1.5 - 2
	binary_double 3FF8h,0BFF8h,2Bh	; 1.5 x -1.5
	binary_double 3FF0h,4008h,2Ch	; 1 / 3
	binary_double 4000h,3FF0h,2Dh	; negate
	db	0,2Eh,8			; duplicate the 2 below it
	binary_double 4008h,3FF0h,2Fh	; pop
	db	8
	single	4000h
	single	3FC0h
	db	00h,0			; clear the status
	db	0FFh
	finish
