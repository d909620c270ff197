; Runs the program at 1000h, while the CTC clocks the 8251 and a disk turns in the selected drive.
        include "ports.inc"

        ld sp, stack
        call start_console
        call start_disk
        put disk_b, selected
        jp 1000h

        include "console.inc"
        include "disk.inc"
