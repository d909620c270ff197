/* Guesses which of a group of faults made a long run fail, from that run's last rows alone. */
#pragma once
#include "csim/analysis/mutate/mutant.h"
#include "csim/hdl/replica.h"

typedef struct hc_recent hc_recent;

/* `decisive` are the bits in which a difference is a divergence. */
hc_recent *hc_recent_open(hc_replica *replica, const hc_bits *decisive);
/* After each batch that the replica has run, with the model's rows. */
void hc_recent_take(hc_recent *recent, const hc_row *rows, size_t count);
/* After a batch that agreed: this may be a place to go back to. */
void hc_recent_mark(hc_recent *recent);
/* NULL if the harm was done earlier, or the run was too short. It spoils the replica's state. */
hc_mutant *hc_recent_suspect(hc_recent *recent, hc_mutant_group faults);
void hc_recent_close(hc_recent *recent);

bool hc_rows_diverge(const hc_row *expected, const hc_row *actual, size_t count,
                     const hc_bits *decisive);
