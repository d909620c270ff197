; Sets the 8251 up in random modes as a driver would, sends characters, and disturbs it. TxD must be
; looped back to RxD. The includer defines SLOW, for the clock over 16 or 64 and not over 1.
        include "ports.inc"
        include "traffic.inc"

both_on equ 05h                 ; bits of a command
breaks  equ 08h
clears  equ 10h
resets  equ 40h
hunts   equ 80h

; About 25 clocks each.
spend   macro actions
        rept actions
        pick SLOW ? 64 : 24
        if choice = 0
        write usart_control, drawn and not resets
        write_any usart_data
        read usart_control
        write usart_control, drawn shr 8 and 22h or both_on
        endif
        if choice = 1 || choice = 2
        write usart_control, drawn and (drawn shr 8 or 7fh) and 0a2h or both_on or clears
        endif
        if choice = 3
        read ctc + 2 + (drawn and 1)
        endif
        read usart_control
        if choice >= 4 && choice < 14
        read usart_data
        endif
        endm
        endm

; Besides any byte, the sync characters and their near misses.
send    macro
        pick 8
        if factor || choice > 2
        write_any usart_data
        else
        write usart_data, syncs xor (choice = 0 ? 1 shl (drawn and 7) : 0)
        spend 1
        write usart_data, (high syncs) xor (choice = 1 ? 1 shl (drawn and 7) : 0)
        endif
        endm

use_usart macro
        rept SLOW ? 1 : 3
        pick 6
factor  defl SLOW ? (choice ? 2 : 3) : choice < 4 ? 0 : 1
mode    defl drawn and (choice ? 0fch : 0bch) and (factor || (drawn and 100h) ? 0ffh : 0bfh) or factor
pace    defl factor = 3 ? 110 : factor = 2 ? 28 : 4
        xor a                   ; three zeros reach the command register from any state
        rept 3
        out (usart_control), a
        endm
        write usart_control, resets
        write ctc + 1, 47h
        write ctc + 1, SLOW ? 1 : 2
        write ctc + 2 + (drawn shr 9 and 1), drawn shr 8 and 10h or 47h
        out (ctc + 2 + (drawn shr 9 and 1)), a
        write usart_control, mode
        draw
syncs   defl drawn
        if !factor
        write usart_control, syncs
        if !(mode and 80h)
        write usart_control, high syncs
        endif
        endif
        draw
        write usart_control, drawn and 32h or both_on or hunts
        rept factor = 3 ? 1 : factor = 2 ? 2 : 6
        send
        spend pace
        endm
        pick 3
        if factor && !choice
        write usart_control, both_on or breaks
        rept 5 * pace
        read usart_control
        endm
        write usart_control, both_on
        endif
        spend 4
        endm
        endm
