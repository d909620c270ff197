; Runs the program at 0 through the mapper, while the CTC clocks SIO channel A at 9600 baud.
        include "board.inc"

        boot
        open_serial SIO_A_CONTROL,CTC_0
        jp 0
