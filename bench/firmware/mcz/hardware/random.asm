; Does things at random for ever: port traffic, memory traffic, steps, and sector reads and writes.
; The seed is the word at 8000h, stirred by parallel port B so that it survives a loss of RAM. Nothing
; that another port reads steers the program.
        include "ports.inc"

seed    equ 8000h

        ld sp, stack
        ld a, vectors / 256
        ld i, a
        im 2
        call start_console
        put pio_control_b, 0cfh
        put pio_control_b, 0ffh
        in a, (pio_b)
        ld hl, seed
        xor (hl)
        or 1
        ld (hl), a
again:  ld sp, stack
        ei
        call start_disk
        di
        call random
        and 1eh
        ld e, a
        ld d, 0
        ld hl, actions
        add hl, de
        ld e, (hl)
        inc hl
        ld d, (hl)
        ld hl, again
        push hl
        ex de, hl
        jp (hl)

        org 66h
        retn

actions:
        dw ports, ports, ports, ports, ports, arm_ctc, arm_ctc, arm_pio
        dw memory, memory, serial, seek, stray_write, reading, reading, writing

; A 16-bit xorshift. Gives A, and keeps BC and DE.
random: ld hl, (seed)
        ld a, h
        rra
        ld a, l
        rra
        xor h
        ld h, a
        ld a, l
        rra
        ld a, h
        rra
        xor l
        ld l, a
        xor h
        ld h, a
        ld (seed), hl
        ret

; Any of D0h-DFh. The disk is deselected first, or a stray write gate would soon erase it.
ports:  put disk_b, 0
        ld b, 24
port:   call random
        and 0fh
        or disk_a
        ld c, a
        call random
        bit 0, l
        jr z, port_out
        bit 1, l
        jr z, port_out
        in a, (c)
        jr port_done
port_out:
        out (c), a
port_done:
        djnz port
        ret

; Starts a channel in any mode, with its interrupt on.
arm_ctc:
        call random
        and 3
        or ctc
        ld c, a
        ld a, l
        or 85h
        out (c), a
        call random
        and 0fh
        out (c), a
        ret

; Puts a port of either PIO into any mode, with its interrupt on.
arm_pio:
        call random
        and 9
        or disk_control_a
        ld c, a
        call random
        or 0fh
        out (c), a
        ld a, l
        or 1fh                  ; as directions, this keeps the disk's gates off
        out (c), a
        call random
        and 60h
        or 97h
        out (c), a
        out (c), l
        ret

; Copies from anywhere to anywhere but the stack and the seed.
memory: call random
        ex de, hl
        ld a, d
        and 0e0h
        cp stack / 256 - 10h
        ret z
        cp seed / 256
        ret z
        res 7, e
        call random
        ld bc, 24
        ldir
        ret

serial: xor a                   ; ends any mode that random bytes have begun
        out (usart_control), a
        out (usart_control), a
        out (usart_control), a
        put usart_control, 40h
        call start_console
        call random
        out (usart_data), a
        ret

; Selects any drive, and gives Z if it is ready.
choose: call random
        and 7
        or selected
        out (disk_b), a
        in a, (disk_a)
        and not_ready
        ret

seek:   call choose
        ld a, l
        and inward
        jp step

; The write clock runs with no drive selected.
stray_write:
        put disk_b, 0
        ld b, 6
stray_byte:
        call random
        and read_gate + crc_gate
        or write_gate
        out (disk_a), a
        put shift, h
        in a, (shift)
        djnz stray_byte
        ret

reading:
        call choose
        ret nz
        call await_hole
        ld hl, buffer
        jp read_sector

writing:
        call choose
        ret nz
        call await_hole
        ld hl, (seed)
        ld h, 0
        jp write_sector

        include "console.inc"
        include "disk.inc"

; Any vector, odd or even, leads to 0404h. A source of higher priority may nest.
        org 404h
        ei
        nop
        di
        reti

        org 500h
vectors:
        ds 257, 4
