; Interrupts from each single line of the MCB PIO.
SEED      equ 6c93h
PIO_PORTS equ 0d8h
        include "traffic.inc"
        include "pio-watch.inc"
        traffic watch_each_line
