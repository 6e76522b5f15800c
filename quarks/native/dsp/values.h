// Loops for the compiler to vectorise, in place of memcpy, memset and memcmp. For macOS and Windows,
// Zig would link its own versions of those, which go a byte at a time and bring 150 kB with them.
#pragma once

#include <stdint.h>

namespace baryon {

inline void copyValues(float* __restrict to, const float* __restrict from, int count) {
    for (int i = 0; i < count; ++i)
        to[i] = from[i];
}

inline void clearValues(float* values, int count) {
    for (int i = 0; i < count; ++i)
        values[i] = 0;
}

inline bool areFinite(const float* values, int count) {
    int bad = 0;
    for (int i = 0; i < count; ++i)
        bad |= !(__builtin_fabsf(values[i]) < __builtin_inff());
    return !bad;
}

// By their bits, so that a NaN equals itself.
inline bool areSameValues(const float* a, const float* b, int count) {
    uint32_t differences = 0;
    for (int i = 0; i < count; ++i)
        differences |= __builtin_bit_cast(uint32_t, a[i]) ^ __builtin_bit_cast(uint32_t, b[i]);
    return differences == 0;
}

} // namespace baryon
