// Usage: plain_loop PROGRAM HALVES
// The Z80 replica with 64 KB of RAM in the loop that Verilator's users write, with nothing of
// halfclock in it and nothing checked. Prints the seconds that it took.
#include "Vhc_z80.h"
#include <chrono>
#include <cstdio>
#include <cstdlib>

int main(int argc, char **argv) {
    constexpr unsigned long reset_halves = 12, tally = 0x50c8;
    static uint8_t memory[0x10000];
    FILE *program = argc == 3 ? fopen(argv[1], "rb") : nullptr;
    if (!program || !fread(memory, 1, sizeof memory, program)) {
        fputs("usage: plain_loop PROGRAM HALVES\n", stderr);
        return 2;
    }
    fclose(program);

    Vhc_z80 cpu;
    cpu.wait_n = cpu.int_n = cpu.nmi_n = cpu.busrq_n = 1;
    const unsigned long halves = strtoul(argv[2], nullptr, 10);
    const auto start = std::chrono::steady_clock::now();
    for (unsigned long half = 0; half < halves; half++) {
        cpu.reset_n = half >= reset_halves;
        cpu.ce_fall = half & 1;
        cpu.ce_rise = !cpu.ce_fall;
        cpu.di = memory[cpu.a];
        cpu.clk = 0;
        cpu.eval();
        cpu.clk = 1;
        cpu.eval();
        if (!cpu.wr_n)
            memory[cpu.a] = cpu.dout;
    }
    const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
    printf("plain %f\n", seconds.count());
    if (memory[tally])
        return 0;
    fputs("plain_loop: the program has counted no primes\n", stderr);
    return 1;
}
