; Interrupts from each single line and strobe of the MCB PIO.
SEED      equ 6c93h
PIO_PORTS equ 0d8h
        include "traffic.inc"
        include "pio-watch.inc"
        traffic await_each_source
