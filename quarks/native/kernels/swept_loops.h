// Plain loops that all the kernels of a swept filter share.
#pragma once

#include "loops.h"

namespace baryon {
namespace {

// tan(pi * cutoff) as a Pade approximant, whose loop becomes vector code. It is the exact tangent of a
// cutoff that is off by at most 1e-12 of itself.
inline double warpOf(double cutoff) {
    const double x = 3.14159265358979323846 * cutoff, y = x * x;
    const double sine = x * (34459425 + y * (-4729725 + y * (135135 + y * (y - 990))));
    return sine / (34459425 + y * (-16216200 + y * (945945 + y * (45 * y - 13860))));
}

inline void warpAll(const float* __restrict hertz, double period, double* __restrict warps, int frames) {
    for (int t = 0; t < frames; ++t) {
        const double cutoff = hertz[t] * period, raised = cutoff > lowestCutoff ? cutoff : lowestCutoff;
        warps[t] = warpOf(raised < highestCutoff ? raised : highestCutoff);
    }
}

// Keeps the compiler from fusing a product into the sum that uses it. Of two products in a sum, the one
// that is ready last should be the fused one, and the compiler cannot tell which that is.
template <class Value> [[gnu::always_inline]] inline Value early(Value value) {
#if defined(__FMA__)
    __asm__("" : "+x"(value));
#endif
    return value;
}

// A step is the trapezoidal rule, with this frame's warp at both of its ends. Left alone, the state then
// shrinks at every step, whatever the warps are. The state is the filter's own outputs: the usual
// integrator states grow without limit near the Nyquist frequency, and are heard when the cutoff falls.
template <class Value> struct SweptState {
    Value band, low;
    Value lead; // the last input, less low

    void multiply(Value factor) { band *= factor, low *= factor, lead *= factor; }

    // The sums are grouped so that few operations wait for x or for the state.
    template <class Coefficients>
    [[gnu::always_inline]] Value advance(const Coefficients& c, Value x, Value k) {
        const Value scale = 2 / (c.square + k * (k + c.damping));
        const Value known = early(c.fromInput * x + early(c.fromLow * low)) - c.fromBand * band;
        const Value change = (scale * k) * (x + lead) + early(scale * band);
        band = c.square * change - band;
        low += k * change;
        lead = x - low;
        return (c.fromChange + k * c.fromLow) * change + known;
    }

    // The same for a section whose only output is `low`, without the factor fromLow.
    template <class Coefficients>
    [[gnu::always_inline]] Value advanceLowpass(const Coefficients& c, Value x, Value k) {
        const Value scale = 2 / (c.square + k * (k + c.damping)), step = scale * k, drive = x + lead;
        low = early(low + step * band) + (step * k) * drive;
        band = c.square * (step * drive + early(scale * band)) - band;
        lead = x - low;
        return low;
    }
};

template <class Value> struct SweptCoefficients {
    Value square, damping, fromInput, fromBand, fromLow;
    Value fromChange; // fromBand * square
};

template <int count> inline void sweepSections(const SweepJob& job, int first, double* signal) {
    SweptCoefficients<double> coefficients[count];
    SweptState<double> states[count];
    for (int i = 0; i < count; ++i) {
        const SweptSection& s = job.sections[first + i];
        coefficients[i] = {s.square, s.damping, s.fromInput, s.fromBand, s.fromLow, s.fromBand * s.square};
        states[i] = {s.band, s.low, s.lead};
    }
    for (int t = 0; t < job.frames; ++t) {
        const double warp = job.warps[t] * job.scale;
        double sample = signal[t];
#pragma GCC unroll 2
        for (int i = 0; i < count; ++i)
            sample = states[i].advance(coefficients[i], sample, warp);
        signal[t] = sample;
    }
    for (int i = 0; i < count; ++i) {
        SweptSection& s = job.sections[first + i];
        s.band = states[i].band, s.low = states[i].low, s.lead = states[i].lead;
    }
}

} // namespace
} // namespace baryon
