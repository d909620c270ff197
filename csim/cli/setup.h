/* From a command's arguments to jobs: the options that the running commands share. */
#pragma once
#include "csim/cli/command.h"
#include "csim/run/session.h"

extern const hc_option hc_machine_options[]; /* --set, --part, --load, --power-up, --halves... */
extern const hc_option hc_design_options[];  /* --rtl, --top, --map... */
extern const hc_option hc_report_options[];  /* --json, --junit */
extern const hc_option hc_wave_options[];
extern const hc_option hc_snapshot_options[]; /* --save, --resume */
/* Options that only say where results go, which a repeated command leaves out. */
extern const char *const hc_output_option_names[];
/* The same without -o, which `vectors` cannot do without. */
extern const char *const *const hc_report_option_names;
extern const hc_option hc_compare_options[]; /* --level, --survey */

bool hc_argument_level(const hc_arguments *arguments, bool *bus_level, hc_error *error);

/* A unit, and the replica that is held to it. */
typedef struct {
    const hc_unit *unit;
    hc_pinout pinout;
    hc_design design;
    char *bundled_map; /* NULL for a user's design */
    hc_replica *replica;
} hc_subject;

/* NULL on error. */
hc_subject *hc_subject_open(const char *unit, const hc_arguments *arguments, hc_error *error);
/* Builds and loads the replica, unless that is done. */
bool hc_subject_build(hc_subject *subject, hc_error *error);
void hc_subject_close(hc_subject *subject);

typedef enum { HC_SIDE_BOTH, HC_SIDE_MODEL, HC_SIDE_RTL } hc_side;

/* Reads --side, if it is given. */
bool hc_subject_choose_side(const hc_subject *subject, const hc_arguments *arguments, hc_side *side,
                            hc_error *error);

/* A job, and the scenario and trace that it points to. */
typedef struct {
    hc_job job;
    hc_scenario *scenario;
    hc_power_up power_up;  /* as chosen, so it may be `any` */
    const char *given;     /* the stimulus as the user named it; NULL for the plain rig */
    hc_saved_run *resumed; /* NULL without --resume */
} hc_task;

typedef struct {
    hc_job_kind kind;
    const char *stimulus; /* a scenario's name or file, a trace, or NULL for the plain rig */
    hc_side replay_side;
    bool one_of_all;  /* not named by the user: --halves lengthens it only if it stretches */
    bool prefers_any; /* --power-up any unless stated, also without a user's design */
    bool endless;     /* without a stated length it has no limit */
} hc_task_request;

/* Whether it succeeds or not, the task must be freed. */
bool hc_task_prepare(hc_task *task, hc_subject *subject, const hc_task_request *request,
                     const hc_arguments *arguments, hc_error *error);
void hc_task_free(hc_task *task);
