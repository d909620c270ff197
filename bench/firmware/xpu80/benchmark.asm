; Runs the program at 0 in user space 1, through the MMU.
        include "bench.inc"

        map 1,0,0,0
        map 1,4,4,0
        map 1,5,5,0
        leave 1,0
