/* The boundary between halfclock and a replica's shared object. */
#pragma once
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

enum {
    HC_SHIM_WORDS = 4,
    HC_SHIM_FIRST_SETTING = 1 << 20, /* places below this are those of stores */
};

/* The layout of an hc_row. */
typedef struct {
    uint64_t value[HC_SHIM_WORDS], floating[HC_SHIM_WORDS], unknown[HC_SHIM_WORDS];
} hc_shim_row;

typedef enum { HC_SHIM_FINISH, HC_SHIM_STOP, HC_SHIM_FATAL, HC_SHIM_WARNING } hc_shim_event;

/* What a design may ask of halfclock. */
typedef struct {
    void (*print)(const char *text);
    /* After any event but a warning, the call into the design gives false. */
    void (*report)(hc_shim_event event, const char *file, int line, const char *message);
    FILE *(*open)(const char *name, const char *mode);
} hc_shim_host;

/* A variable of the Verilated design. */
typedef struct {
    const char *name;    /* its path, with dots; NULL after the last */
    size_t offset, size; /* in bytes, in what `storage` gives */
    uint32_t width;      /* 0 if it is no vector and no plain array of vectors */
    uint32_t count;      /* of an array; else 0 */
} hc_shim_variable;

typedef struct {
    void *(*create)(const hc_shim_host *host);
    void (*destroy)(void *instance);
    int (*failed_check)(void *instance); /* negative if all hold */
    void (*put)(void *instance, uint32_t place, uint32_t index, uint32_t value);
    uint32_t (*get)(void *instance, uint32_t place, uint32_t index);
    /* Runs the initial blocks. Settings are put before this, and stores after it. */
    bool (*initialize)(void *instance);
    /* Lets the logic see what was put, and gives the warm-up clocks. */
    bool (*start)(void *instance);
    /* Counts `*done` up from 0. Outputs go to `samples` or to `actual`; with neither, none is read.
     */
    bool (*run)(void *instance, const hc_shim_row *rows, hc_shim_row *actual, void *samples,
                size_t count, volatile size_t *done);
    /* Needs no instance, so any thread may call it. */
    void (*read_samples)(const void *samples, hc_shim_row *actual, size_t count);
    size_t sample_size; /* 0 if the design gives no samples */
    /* Lets the logic see variables that were changed from outside. */
    bool (*settle)(void *instance);
    void *(*storage)(void *instance);
    const hc_shim_variable *variables;
    bool plain; /* the variables are all of the design's state */
} hc_shim;

#define HC_SHIM_SYMBOL "hc_replica_shim"
