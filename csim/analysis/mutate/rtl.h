/* Faults in RTL: Yosys samples them and plants them all in one netlist, each behind a switch. */
#pragma once
#include "csim/analysis/mutate/mutant.h"
#include "csim/hdl/replica.h"

enum { HC_MAX_RTL_FAULTS = 5000 };

typedef struct hc_yosys hc_yosys;

/* Reads a design. Modules named in `spared` get no faults, nor does what they hold; they run as
 * they are written. NULL on error. */
hc_yosys *hc_yosys_open(const hc_pinout *pinout, const hc_design *design, const hc_strings *spared,
                        hc_error *error);
/* Those of the spared modules that the design has. */
const hc_strings *hc_yosys_spared(const hc_yosys *yosys);
void hc_yosys_close(hc_yosys *yosys);

/* Gives fewer than `count` only if the design has no more. */
bool hc_rtl_faults_sample(const hc_yosys *yosys, size_t count, uint64_t seed, hc_mutants *faults,
                          hc_error *error);
/* Builds the design with these faults in it; none is active after a power-up. NULL on error. */
hc_replica *hc_rtl_faults_build(const hc_yosys *yosys, const hc_design *design,
                                const hc_mutants *faults, hc_error *error);
/* Activates these, and no others, in a replica that has been powered up. */
bool hc_rtl_faults_activate(hc_replica *replica, hc_mutant_group faults, hc_error *error);
/* Marks the survivors that can be proved harmless. `seconds` limits each attempt at induction. */
bool hc_rtl_faults_prove(const hc_yosys *yosys, unsigned seconds, hc_mutants *faults,
                         hc_error *error);
