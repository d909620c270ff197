// Comes before a design that is built for coverage, and takes the place of Verilator's own
// registry, which can only write a file and keeps counters of instances that are gone.
#include "coverage.h"

#include <cstring>
#include <set>
#include <string>
#include <vector>
#include <verilated_cov.h>

static std::vector<hc_shim_point> hc_points;
static bool hc_points_told;

static const char *hc_text_of(const char *text) {
    return text;
}

template <typename Other> static const char *hc_text_of(const Other &) {
    return "";
}

// The macro's first arguments differ between versions of Verilator, but from "filename" on they are
// keys and values. A value may be a temporary, so this gives a copy.
template <typename... Arguments>
static const char *hc_value_of(const char *key, const Arguments &...arguments) {
    static std::set<std::string> copies;
    const char *const texts[] = {hc_text_of(arguments)...};
    size_t at = 0;
    while (at < sizeof...(arguments) && std::strcmp(texts[at], "filename") != 0)
        at++;
    for (; at + 1 < sizeof...(arguments); at += 2)
        if (std::strcmp(texts[at], key) == 0)
            return copies.insert(texts[at + 1]).first->c_str();
    return "";
}

// The other names here are those of the function that uses the macro. Instances of a module that is
// not inlined share counters, and only the first is enabled.
#undef VL_COVER_INSERT
#define VL_COVER_INSERT(registry, ...)                                                             \
    if (enable && !hc_points_told)                                                                 \
    hc_points.push_back({static_cast<size_t>(reinterpret_cast<char *>(countp) -                    \
                                             reinterpret_cast<char *>(vlSymsp)),                   \
                         filenamep, pagep, hc_value_of("comment", __VA_ARGS__),                    \
                         hc_value_of("linescov", __VA_ARGS__), lineno, column})

extern "C" __attribute__((visibility("default"))) const hc_shim_point *
hc_replica_shim_points(size_t *count) {
    hc_points_told = true;
    *count = hc_points.size();
    return hc_points.data();
}
