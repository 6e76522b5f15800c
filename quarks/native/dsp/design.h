#pragma once

#include "../kernels/kernels.h"
#include "fault.h"

#include <stdint.h>

namespace baryon {

// The denominator at z = 1 and at z = -1: the product of the poles' distances from there.
inline double fromDc(const Section& s) {
    return 1 + s.a1 + s.a2;
}

inline double fromNyquist(const Section& s) {
    return 1 - s.a1 + s.a2;
}

inline bool withinFactorTwo(double a, double b) {
    return a < 2 * b && b < 2 * a;
}

// Reads a design: rows of b0, b1, b2, a0, a1, a2. A row whose a0 is 0 is added to the section before it:
// that lets two floats carry 48 bits of a coefficient, and makes rows of zeros harmless padding.
// A last row of r, -r, r, 0, -r, r says that the design is made for the sample rate r.
//
// Every section is scaled to a peak near 1, and the gain is applied last. The levels between sections
// then depend on the filter alone, not on where its author put the gain, so designs can share state.
class DesignReader {
public:
    static constexpr int rowSize = 6;

    DesignReader(const float* rows, int rowCount)
        : rows(rows), rowCount(rowCount - (rateOf(rows, rowCount * rowSize) > 0)) {}

    // 0 unless the values end with a sample rate.
    static float rateOf(const float* values, int count);

    // 0 when the rows do not start with a section.
    int countSections() const;
    Fault next(Section& section);

    // Both are for the sections read so far. Two designs have the same levels only if their
    // rescalings are equal: that is a hash of the sections that took over part of the gain.
    double gain() const { return product; }
    uint64_t rescalings() const { return rescaled; }

private:
    const float* rows;
    int rowCount, row = 0, count = 0;
    double product = 1;
    uint64_t rescaled = 0;

    double takeGain(double peak);
};

} // namespace baryon
