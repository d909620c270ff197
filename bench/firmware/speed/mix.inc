; An everyday mix of instructions for the benchmark, without end: a sieve, a CRC, a block move and a
; table walk with calls. It touches no port.
FLAGS   equ 4000h
COPY    equ 5000h
SIZE    equ 200
STACK   equ 6000h

        ld sp,STACK
again:  call sieve
        call crc
        ld hl,FLAGS
        ld de,COPY
        ld bc,SIZE
        ldir
        call walk
        jr again

; Leaves 1 at FLAGS+n for each prime n.
sieve:  ld hl,FLAGS
        ld b,SIZE
fill:   ld (hl),1
        inc hl
        djnz fill
        ld de,2
factor: ld hl,FLAGS
        add hl,de
        ld a,(hl)
        or a
        jr z,next
strike: add hl,de
        ld a,l
        cp SIZE
        jr nc,next
        ld (hl),0
        jr strike
next:   inc e
        ld a,e
        cp 15
        jp c,factor
        ret

; The CRC-16 (1021h) of the first 32 flags, in DE.
crc:    ld hl,FLAGS
        ld de,0
        ld c,32
byte:   ld a,(hl)
        xor d
        ld d,a
        ld b,8
shift:  sla e
        rl d
        jr nc,clear
        ld a,d
        xor 10h
        ld d,a
        ld a,e
        xor 21h
        ld e,a
clear:  djnz shift
        inc hl
        dec c
        jr nz,byte
        ret

; Counts the primes in the copy, in decimal.
walk:   ld ix,COPY
        ld b,SIZE/2
entry:  bit 0,(ix+1)
        call nz,tally
        inc ix
        inc ix
        djnz entry
        ret

tally:  push af
        ld a,(COPY+SIZE)
        add a,1
        daa
        ld (COPY+SIZE),a
        pop af
        ret
