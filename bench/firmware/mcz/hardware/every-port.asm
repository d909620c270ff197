; Reads every port with the chips set so that each answers in its own way. Then writes to those that
; lead nowhere, and reads the chips again.
        include "ports.inc"

        rept 4, channel
        put ctc + channel, 47h
        put ctc + channel, 11h + channel
        endm
        rept 2, side
        put disk_control_a + side, 0fh
        put disk_a + side, 21h + side
        put pio_control_a + side, 0fh
        put pio_a + side, 31h + side
        endm
        ld hl, results
        ld bc, 0
read_all:
        ini
        inc c
        jr nz, read_all

        ld c, 0e0h
        ld e, 4fh               ; would set a PIO's mode, or restart a CTC channel
stray:  out (c), e
        out (c), e
        inc c
        ld a, c
        cp disk_a
        jr nz, stray
read_again:
        ini
        inc c
        bit 5, c
        jr z, read_again
        halt
