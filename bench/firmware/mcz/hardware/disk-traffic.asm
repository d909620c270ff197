; Random use of the disk controller, with no drive selected: its gates change at any time, and bytes
; are read and written whichever are on. The read cells must be noise, or a start bit may never come.
SEED    equ 3a71h
        include "ports.inc"
        include "traffic.inc"

use_disk macro
        rept 2, side
        write disk_control_a + side, 0cfh
        write disk_control_a + side, 0e0h
        endm
        rept 100
        pick 16
        if choice < 3
        write disk_a, drawn and (read_gate + write_gate + crc_gate)
        endif
        if choice = 3
        write disk_a, drawn and crc_gate or write_gate
        endif
        if choice >= 4 && choice < 10
        write_any shift
        endif
        if choice >= 10 && choice < 14
        read shift
        endif
        if choice >= 13
        read disk_a
        endif
        endm
        endm

        traffic use_disk
