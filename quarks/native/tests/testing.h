// The tests link against the C library alone, so that they cross-build as quickly as the plugins.
#pragma once

#include "../dsp/storage.h"
#include "../kernels/kernels.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EXPECT(condition) baryon::expect(condition, #condition, __FILE__, __LINE__)

namespace baryon {

inline int failures = 0;

inline void expect(bool holds, const char* text, const char* file, int line) {
    if (!holds && ++failures <= 20)
        printf("%s:%d: expected %s\n", file, line, text);
}

class Random {
public:
    uint32_t bits() {
        state = state * 6364136223846793005u + 1442695040888963407u;
        return uint32_t(state >> 32);
    }
    int below(int limit) { return int(bits() % uint32_t(limit)); }
    double between(double low, double high) { return low + (high - low) * (bits() / 4294967296.0); }
    float sample() { return float(between(-1, 1)); }

private:
    uint64_t state = 1729;
};

// Hands out dirty memory, counts what is not yet back, and can be told to refuse.
struct TestPool {
    int held = 0;
    bool refuses = false;

    ~TestPool() { EXPECT(held == 0); }

    void* take(size_t bytes) {
        held += !refuses;
        return refuses ? nullptr : memset(malloc(bytes), 0xff, bytes);
    }

    void give(void* memory) {
        --held;
        free(memory);
    }

    operator Pool() {
        return {this, [](void* self, size_t bytes) { return static_cast<TestPool*>(self)->take(bytes); },
                [](void* self, void* memory) { static_cast<TestPool*>(self)->give(memory); }};
    }
};

// Direct form I, which is not the form under test.
struct ReferenceSection {
    double b0, b1, b2, a1, a2, x1 = 0, x2 = 0, y1 = 0, y2 = 0;

    double next(double x) {
        const double y = b0 * x + b1 * x1 + b2 * x2 - a1 * y1 - a2 * y2;
        x2 = x1, x1 = x, y2 = y1, y1 = y;
        return y;
    }
};

// The two rows that carry a section in 48 bits.
inline void splitSection(const ReferenceSection& s, float* rounded, float* rest) {
    const double values[] = {s.b0, s.b1, s.b2, 1, s.a1, s.a2};
    for (int i = 0; i < 6; ++i)
        rounded[i] = float(values[i]), rest[i] = float(values[i] - rounded[i]);
}

struct Test {
    const char* name;
    void (*run)(const Kernels&);
};

// Each list ends with an empty test.
extern const Test kernelTests[], filterTests[], sweepTests[], mixerTests[];

} // namespace baryon
