; Runs the program at 0 as user task 1, through the map.
        include "bench.inc"

        map_flat 1
        ld sp,0400h
        run 1,PLAIN,0
        halt
        finish
