/* --coverage and the options that go with it. */
#pragma once
#include "csim/cli/command.h"
#include <jansson.h>
#include <stdio.h>

extern const hc_option hc_coverage_options[];        /* --coverage */
extern const hc_option hc_coverage_report_options[]; /* --lcov, --lcov-toggles, --exclude */

bool hc_wants_coverage(const hc_arguments *arguments);
/* Fails now for what would fail after the runs. */
bool hc_coverage_check_options(const hc_arguments *arguments, hc_error *error);

typedef struct {
    const char *file;          /* gets the points; may be NULL */
    FILE *text;                /* gets the summary; may be NULL */
    hc_strings *html_sections; /* gets one more */
    size_t *per_mille; /* gets the share of each group that all units reached; may be NULL */
} hc_coverage_outputs;

/* Writes these, and the lcov files that the arguments ask for. */
bool hc_coverage_report(json_t *coverage, const hc_arguments *arguments,
                        const hc_coverage_outputs *outputs, hc_error *error);
