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

// outputs[row][offset + t] = the sum over columns of (gain + t * slope) * inputs[column][offset + t].
struct Mix {
    const float* gains;  // row after row
    const float* slopes; // like gains, or null when they stand still
    const float* const* inputs;
    float* const* outputs;
    float* scratch; // columns * maxFrames values
    int rows, columns, offset, frames;
};

// In both kernels an output may be the same memory as an input, and an input sample that is NaN or
// infinite counts as 0.
struct Kernels {
    const char* name;
    void (*filter)(Section* sections, int count, double gain, const float* in, float* out, int frames);
    void (*mix)(const Mix& job);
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

} // namespace baryon
