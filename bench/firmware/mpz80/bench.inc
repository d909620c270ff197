; The frame of the scenarios' small EPROMs. The image runs from 0400h to 0BFFh: its first KB is the
; half seen after reset, which the CPU finds at 0800h.
;
; A program includes this file first and ends with `finish`. It starts at `main`, in the supervisor,
; with task 0 mapped to the first 64 KB. Task code lies between `user` and `user_end`, and runs from
; a copy at 1A00h.
	include	"board.inc"

COPY		equ	1000h		; from task code to its copy

map_segment macro number, segment, page, attributes
	ld	hl,256 * (attributes) + page
	ld	(MAP + number * 32 + segment * 2),hl
	endm

; Gives a task the first 64 KB. Uses SP.
map_flat macro number
	ld	sp,MAP + number * 32 + 32
	ld	hl,FULL * 256 + 15
	rept	16
	push	hl
	dec	l
	endm
	endm

copy_user macro
	ld	hl,user
	ld	de,user + COPY
	ld	bc,user_end - user
	ldir
	endm

; Runs a task from `entry` until it traps.
run	macro	number, bits, entry
	ld	bc,256 * (bits) + number
	ld	hl,entry
	call	start_task
	endm

; The 15 forced reads after a trap. They leave the task's PC plus 15 on the stack.
forced_reads macro handler
	org	0BF0h
	nop
	di
	ds	7
	ld	sp,0400h
	call	handler
	halt
	endm

; Trap n leaves its status at n in local RAM, the trap address register at 20h + n, and the low byte
; of the task's PC at 40h + n.
finish	macro
	org	0BC0h
start_task:
	pop	ix
	ld	(TASK),bc
	ld	sp,0F000h
	ds	5
	jp	(hl)			; the 7th fetch
log_trap:
	ld	a,(STATUS)
	ld	(iy+0),a
	ld	a,(TRAP_ADDRESS)
	ld	(iy+20h),a
	pop	hl
	ld	a,l
	sub	15
	ld	(iy+40h),a
	inc	iy
go_on:	jp	(ix)
	forced_reads log_trap
	endm

; Only a write to the task register reaches the other half of the EPROM, and only a trap then leads
; back to the supervisor. So this enters task 0 with the mask as reset leaves it, at single step.
; That trap is logged out of the way, at 100h.
	org	0400h
	ld	(TASK),a
after_reset:
	map_flat 0
	ld	ix,begin
	ld	iy,0100h
	xor	a
	jp	0800h

	org	07F0h
	ds	12
	jp	after_reset + 0400h

	org	0803h
	ds	8
begin:	ld	iy,0
main:
