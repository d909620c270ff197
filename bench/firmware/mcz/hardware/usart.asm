; Sets the 8251 up in a random mode as a driver would, sends it some characters, and disturbs it at
; random. TxD must be looped back to RxD.
        include "ports.inc"
        include "traffic.inc"

tx_ready equ 0                  ; bits of the status
rx_ready equ 1
both_on  equ 05h                ; of a command
reset    equ 40h
hunt     equ 80h

syncs    equ 7f10h
patience equ syncs + 2          ; polls in about a character's time

        put ctc + 2, 47h        ; counters of TxRDY and RxRDY
        out (ctc + 2), a
        put ctc + 3, 57h
        out (ctc + 3), a
        for_ever session

session:
        xor a                   ; three zeros reach the command register from any state
        rept 3
        out (usart_control), a
        endm
        put usart_control, reset
        near low modes, 1ch
        ld iyl, a
        ld iyh, high modes
        put ctc + 1, 47h
        put ctc + 1, (iy + 2)
        ld a, (iy + 3)
        ld (patience), a
        draw
        and (iy + 1)
        or (iy + 0)
        out (usart_control), a
        ld d, a
        and 3
        jr nz, programmed
        draw
        ld (syncs), a
        out (usart_control), a
        bit 7, d
        jr nz, programmed
        draw
        ld (syncs + 1), a
        out (usart_control), a
programmed:
        near both_on + hunt, 32h
        out (usart_control), a
        call send
        rept 5
        call act
        endm
act:    dispatch actions, 16

send_syncs:
        ld a, (syncs)
        call send_a
        ld a, (syncs + 1)
        jr send_a
send_two:
        call send
send:   draw
send_a: ld e, a
        ld a, (patience)
        add a, a
        ld b, a
await_ready:
        in a, (usart_control)
        bit tx_ready, a
        jr nz, ready
        djnz await_ready
ready:  put usart_data, e
        ret

echo:   call send
receive:
        ld a, (patience)
        add a, a
        ld b, a
await_byte:
        in a, (usart_control)
        bit rx_ready, a
        jr nz, read_data
        djnz await_byte
read_data:
        in a, (usart_data)
        in a, (usart_control)
        in a, (ctc + 2)
        in a, (ctc + 3)
        ret

; Long enough for the receiver to report it.
send_break:
        put usart_control, both_on + 08h
        call linger
        call linger
        call linger
clear_errors:
        put usart_control, both_on + 10h
        ret

any_command:
        near 0, 0ffh - reset
        out (usart_control), a
        draw
        out (usart_data), a
        call linger
enable: near both_on, 32h + hunt
        out (usart_control), a
        ret

linger: ld a, (patience)
        ld b, a
watch:  in a, (usart_control)
        ex (sp), hl
        ex (sp), hl
        djnz watch
        ret

        org ($ + 3fh) and 0ffc0h
actions:
        dw echo, echo, echo, echo, receive, receive, send, send_two
        dw send_syncs, read_data, send_break, clear_errors, any_command, any_command, enable, linger

; The mode and its bits that may be set at random; the CTC's constant; patience.
modes:  db 00h, 0bch, 3, 3
        db 00h, 3ch, 3, 3
        db 00h, 0fch, 4, 4
        db 01h, 0fch, 3, 3
        db 01h, 0fch, 2, 2
        db 02h, 0fch, 1, 12
        db 02h, 0fch, 1, 12
        db 03h, 0fch, 1, 48
