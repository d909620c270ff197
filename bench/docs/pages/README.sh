# shellcheck shell=bash
exits 1 'halfclock verify z80 memory *'
users_z80 myz80 && replace myz80/my_cpu.sv '? mreq_n :' '? mreq_n || !nRFSH :'
