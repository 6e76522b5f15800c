#pragma once

#include "../kernels/kernels.h"
#include "fault.h"
#include "storage.h"

namespace baryon {

// A matrix of gains that glide in a straight line to their latest values. It starts silent.
class Mixer {
public:
    static constexpr int maxChannels = 4096;

    Mixer(const Kernels& kernels, Pool pool) : kernels(kernels), memory(pool) {}

    // Comes first, and once. Nothing else may be called when it answers false.
    [[nodiscard]] bool allocate(int outputs, int inputs);
    int size() const { return rows * columns; }

    // Both are called once a block, and cost little when nothing changed. A glide lasts a whole number
    // of blocks. Until the first sample has been made, a change is immediate.
    Fault follow(const float* values, int fadeBlocks);
    void fadeOut(int fadeBlocks);

    void run(const float* const* inputs, float* const* outputs, int frames);

    void reset() { hasRun = false; }

private:
    const Kernels& kernels;
    int rows = 0, columns = 0;
    Storage<float> memory;
    float *scratch, *origins, *targets, *gains, *slopes;
    int glideBlocks = 0, blocksDone = 0;
    bool hasRun = false, isMuted = true;

    bool isGliding() const { return blocksDone < glideBlocks; }
    void startGlide(int fadeBlocks);
    void interpolate(float* to, float position) const;
};

} // namespace baryon
