; Takes the 8251 through every length, with and without parity, at each clock factor. It sends
; characters and, if asynchronous, a break until that is detected. TxD must be looped back to RxD.
        include "ports.inc"

        put ctc + 1, 47h
        put ctc + 1, 1
        ld d, 80h               ; the mode: a single sync character, or 1.5 stop bits
format: ld a, d
        bit 2, a
        jr z, odd
        or 20h
odd:    out (usart_control), a
        and 3
        jr nz, programmed
        put usart_control, 16h
programmed:
        put usart_control, 85h
        ld b, 6
        bit 1, d
        jr z, send
        ld b, 1
        bit 0, d
        jr nz, send_break       ; a character takes too long at the clock over 64
send:   ld a, r
        rrca
        out (usart_data), a
await_byte:
        in a, (usart_control)
        and 02h
        jr z, await_byte
        in a, (usart_data)
        djnz send
        ld a, d
        and 3
        jr z, next
send_break:
        ld b, 2                 ; lets the receiver see a mark
        djnz $
        put usart_control, 0dh
await_break:
        in a, (usart_control)
        and 40h
        jr z, await_break
next:   put usart_control, 40h
        in a, (usart_control)
        in a, (usart_data)
        inc d
        bit 5, d
        jr z, format
        halt
