/* Hints to the compiler, for code that runs at every edge. */
#pragma once

#define HC_INLINE static inline __attribute__((always_inline))
#define HC_MOSTLY(condition) __builtin_expect(!!(condition), 1)
#define HC_SELDOM(condition) __builtin_expect(!!(condition), 0)
