// Plain loops that all the kernels share.
#pragma once

#include "kernels.h"

namespace baryon {
// Unnamed, so that the linker never hands a copy compiled for AVX2 to a processor without it.
namespace {

inline float finiteOrZero(float sample) {
    return __builtin_fabsf(sample) < __builtin_inff() ? sample : 0.0f;
}

inline void widen(const float* in, double* signal, int frames) {
    for (int t = 0; t < frames; ++t)
        signal[t] = finiteOrZero(in[t]);
}

inline void narrow(const double* signal, double gain, float* out, int frames) {
    for (int t = 0; t < frames; ++t)
        out[t] = finiteOrZero(float(signal[t] * gain));
}

template <class Coefficients, class Value> inline Value advance(Coefficients& s, Value x) {
    const Value y = s.b0 * x + s.s1;
    s.s1 = (s.b1 * x + s.s2) - s.a1 * y;
    s.s2 = s.b2 * x - s.a2 * y;
    return y;
}

// Several sections in one loop, so that the processor has other work while each waits for its last result.
template <int count> inline void runSections(Section* sections, double* signal, int frames) {
    Section local[count];
    __builtin_memcpy(local, sections, sizeof local);
    for (int t = 0; t < frames; ++t) {
        double sample = signal[t];
#pragma GCC unroll 4
        for (int i = 0; i < count; ++i)
            sample = advance(local[i], sample);
        signal[t] = sample;
    }
    __builtin_memcpy(sections, local, sizeof local);
}

inline void gatherFrom(const Mix& job, int first) {
    for (int column = 0; column < job.columns; ++column)
        for (int t = first; t < job.frames; ++t)
            job.scratch[column * maxFrames + t] = finiteOrZero(job.inputs[column][job.offset + t]);
}

inline float rowTimesFrame(const float* row, const float* frame, int columns) {
    float sum = 0;
    for (int column = 0; column < columns; ++column)
        sum += row[column] * frame[column * maxFrames];
    return sum;
}

inline void mixFrom(const Mix& job, int first) {
    for (int row = 0; row < job.rows; ++row) {
        for (int t = first; t < job.frames; ++t) {
            float sum = rowTimesFrame(job.gains + row * job.columns, job.scratch + t, job.columns);
            if (job.slopes)
                sum += float(t) * rowTimesFrame(job.slopes + row * job.columns, job.scratch + t, job.columns);
            job.outputs[row][job.offset + t] = sum;
        }
    }
}

} // namespace
} // namespace baryon
