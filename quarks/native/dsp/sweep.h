#pragma once

#include "crossfade.h"
#include "cutoff.h"

namespace baryon {

// The form that can be retuned at every sample. See Cascade for the members.
struct StateVariableForm {
    using Stage = SweptSection;
    static SweptSection stageOf(const Section& section);
    static bool areNear(const SweptSection& a, const SweptSection& b);
    static void carry(const SweptSection* from, SweptSection* to, int count, double share);
};

// Plays a design at another cutoff. Undoing the bilinear transform gives an analogue filter; that is
// scaled in frequency until the design's own cutoff lands on the new one, and transformed again.
class Sweep : public Crossfade<StateVariableForm> {
public:
    Sweep(const Kernels& kernels, Pool pool, double sampleRate)
        : Crossfade(pool), kernels(kernels), cutoff(kernels, sampleRate) {}

    // Says what the design was made for. False, and nothing changes, unless that is a frequency between
    // 0 and half the rate.
    [[nodiscard]] bool setDesignCutoff(float hertz, double sampleRate);

    // With a cutoff for each frame, and with one that is reached by the last frame.
    void run(const float* in, const float* hertz, float* out, int frames);
    void glide(const float* in, float hertz, float* out, int frames);

    void reset() { Crossfade::reset(), cutoff.reset(); }

private:
    const Kernels& kernels;
    Cutoff cutoff;
    float designHertz = 1;
    double designRate = 0, designWarp = 1;

    void runWarped(const float* in, const double* warps, float* out, int frames);
};

} // namespace baryon
