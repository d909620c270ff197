version: 1
unit: mpz80
about: FD is no prefix to 5C during trap_reset, even in the last fetch before that ends
halves: 600
power-up: zero
# The response to an NMI fetches the byte and ignores it, and its first push is to the task register.
load:
  - {store: eprom, at: 3f0, bytes: 00 00 00 00 00 00 00 00 00 00 00 00 c3 00 08}
  - {store: eprom, at: 0, bytes: 31 03 04 3e 20 32 03 04 00 fd} # LD SP,403h; mask 20h; NOP
events:
  - {at: 300, pins: {nmi_n: 0}, for: 4}
expect:
  - sequence:
      - {cpu_m1_n: 0, cpu_di: fd, net_trap_reset_n: 0}
      - {net_task_n: 0}
      - {cpu_m1_n: 0, cpu_a: 0066, net_trap_reset_n: 1, net_mm1: 1}
    from: 240
