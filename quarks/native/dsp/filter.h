#pragma once

#include "cascade.h"

namespace baryon {

// A filter whose design can change while it runs. The old and the new design run side by side and
// their outputs are crossfaded: a blend of their coefficients can be far louder than either.
class Filter {
public:
    // A longer buffer is taken for a mistake, such as a sound file, and is not worth a missed deadline.
    static constexpr int maxRows = 8192;

    Filter(const Kernels& kernels, Pool pool)
        : kernels(kernels), cascades{Cascade(pool), Cascade(pool)}, lastRows(pool) {}

    // Both are called once a block, and cost little when nothing changed. A change waits for the fade
    // before it to end. Until the first sample has been made, a change is immediate.
    Fault follow(const float* values, int count, int fadeFrames);
    void fadeOut(int fadeFrames);

    void run(const float* in, float* out, int frames);

    // Forgets the design and the signal, and keeps the memory.
    void reset();

private:
    const Kernels& kernels;
    Cascade cascades[2];
    int current = 0;
    Storage<float> lastRows;
    int lastCount = 0;
    Fault lastFault = Fault::none;
    int fadeLength = 0, fadeDone = 0;
    bool hasRun = false;

    bool isFading() const { return fadeDone < fadeLength; }
    Cascade& spare() { return cascades[1 - current]; }
    void fadeToSpare(int fadeFrames);
    void runFading(const float* in, float* out, int frames);
};

} // namespace baryon
