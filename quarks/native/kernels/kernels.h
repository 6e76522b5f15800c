// The arithmetic, once for each instruction set. It knows nothing of SuperCollider and owns no memory.
#pragma once

namespace baryon {

// The most frames that a kernel takes in one call.
constexpr int maxFrames = 64;

// A second-order section in transposed direct form II.
struct Section {
    double b0, b1, b2, a1, a2;
    double s1, s2;
};

// The analogue section whose denominator is square * s^2 + damping * s + 1, as a state-variable filter.
// At a warp of k, s stands for (1 - 1/z) / (1 + 1/z) / k, so one number retunes a whole cascade.
// `band` and `low` are twice the filter's outputs of those names, square * s and 1 over the denominator.
struct SweptSection {
    double square, damping;
    double fromInput, fromBand, fromLow;
    double band, low;
    double lead; // the last input, less low
};

// Frame t of the sweep has the warp warps[t] * scale.
struct SweepJob {
    SweptSection* sections;
    int count;
    double gain;
    const double* warps;
    double scale;
    const float* in;
    float* out;
    int frames;
};

// outputs[row][offset + t] = the sum over columns of (gain + t * slope) * inputs[column][offset + t].
struct Mix {
    const float* gains;  // row after row
    const float* slopes; // like gains, or null when they stand still
    const float* const* inputs;
    float* const* outputs;
    float* scratch; // columns * maxFrames values
    int rows, columns, offset, frames;
};

// The cutoffs that can be warped, as fractions of the sample rate.
constexpr double lowestCutoff = 1e-8, highestCutoff = 0.4999;

// In every kernel an output may be the same memory as an input, and an input sample that is NaN or
// infinite counts as 0.
struct Kernels {
    const char* name;
    void (*filter)(Section* sections, int count, double gain, const float* in, float* out, int frames);
    void (*mix)(const Mix& job);
    // warps[t] = tan(pi * hertz[t] * period), within the limits above. NaN counts as the lowest cutoff.
    void (*warp)(const float* hertz, double period, double* warps, int frames);
    void (*sweep)(const SweepJob& job);
};

extern const Kernels scalarKernels, vector128Kernels, avx2Kernels;

// What this processor can run, slowest first, ended by null.
struct KernelChoices {
    const Kernels* all[4];
};
KernelChoices supportedKernels();

// The kernels of that name if this processor can run them, else the fastest. The name may be null.
const Kernels& chooseKernels(const char* name);

void filterScalar(Section* sections, int count, double gain, const float* in, float* out, int frames);
void sweepScalar(const SweepJob& job);

} // namespace baryon
