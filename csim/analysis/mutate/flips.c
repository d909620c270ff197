#include "csim/analysis/mutate/flips.h"
#include "csim/analysis/part_compare.h"
#include "csim/core/store.h"
#include <stdlib.h>

static uint32_t bit_count(const hc_store *store) {
    const bool decodes = store->kind == HC_STORE_PROM || store->kind == HC_STORE_FUSES;
    return decodes ? store->count * store->bits : 0;
}

/* Selection sampling: Knuth, The Art of Computer Programming, 3.4.2, algorithm S. */
void hc_flips_sample(const hc_model_type *type, size_t count, uint64_t seed, hc_mutants *flips) {
    uint32_t left = 0;
    for (size_t i = 0; i < type->store_count; i++)
        left += bit_count(&type->stores[i]);
    hc_random random = {seed};
    for (size_t i = 0; i < type->store_count; i++) {
        const hc_store *part = &type->stores[i];
        for (uint32_t bit = 0; bit < bit_count(part); bit++, left--)
            if (hc_random_below(&random, left) < count - flips->count)
                *HC_APPEND(flips->items, flips->count) =
                    (hc_mutant){part, bit, hc_copy_text(part->name),
                                .change = part->kind == HC_STORE_FUSES
                                              ? hc_format("fuse %u", bit)
                                              : hc_format("address %Xh, bit %u", bit / 8, bit % 8)};
    }
}

size_t hc_flips_load(hc_mutant_group flips, const void *model, hc_load *loads, uint32_t *values) {
    size_t count = 0;
    for (size_t i = 0; i < flips.count; i++) {
        const hc_mutant *flip = flips.members[i];
        const uint32_t index = flip->number / flip->part->bits;
        if (!count || loads[count - 1].place.store != flip->part ||
            loads[count - 1].index != index) {
            values[count] = hc_store_get(flip->part, model, index);
            loads[count] = (hc_load){
                {flip->part, false}, .index = index, .count = 1, .values = &values[count]};
            count++;
        }
        values[count - 1] ^= 1U << flip->number % flip->part->bits;
    }
    return count;
}

bool hc_flip_matters(hc_mutant *flip, const void *model) {
    hc_image sound = hc_part_contents(flip->part, model);
    hc_image faulty = hc_part_contents(flip->part, model);
    const uint32_t index = flip->number / flip->part->bits;
    faulty.bytes[index] ^= (uint8_t)(1U << flip->number % flip->part->bits);
    hc_part_difference difference;
    const bool same = hc_part_compare(&sound, &faulty, flip->part,
                                      (const char *[]){"the part", "the mutant"}, &difference);
    if (!same) {
        free(flip->change);
        flip->change = sound.fuses ? hc_format("fuse %u: %s", index, difference.text)
                                   : hc_copy_text(difference.text);
    }
    hc_image_free(&sound);
    hc_image_free(&faulty);
    return !same;
}
