// Plain loops: all of the scalar kernels, and the odd ends of the vector ones.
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

// The terms that wait for the latest results come last, so that the others are summed meanwhile.
template <class Coefficients, class Value> inline Value nextOutput(const Coefficients& s, Value x) {
    return s.b2 * s.x2 + s.b1 * s.x1 - s.a2 * s.y2 - s.a1 * s.y1 + s.b0 * x;
}

template <class Coefficients, class Value> inline Value advance(Coefficients& s, Value x) {
    const Value y = nextOutput(s, x);
    s.x2 = s.x1;
    s.x1 = x;
    s.y2 = s.y1;
    s.y1 = y;
    return y;
}

inline void runSection(Section& section, double* signal, int frames) {
    Section local = section;
    for (int t = 0; t < frames; ++t)
        signal[t] = advance(local, signal[t]);
    section = local;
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
