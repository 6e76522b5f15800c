#pragma once

#include "../kernels/kernels.h"

namespace baryon {

// Turns frequencies of any value into warps, tan(pi * frequency / sampleRate), that are safe to play.
class Cutoff {
public:
    Cutoff(const Kernels& kernels, double sampleRate) : kernels(kernels), period(1 / sampleRate) {}

    // Until the first frequency that is a number, this one is played.
    void startAt(float hertz) { lastHertz = hasStarted ? lastHertz : hertz; }
    void reset() { hasStarted = false; }

    // A frequency for each of up to maxFrames frames.
    void follow(const float* hertz, double* warps, int frames);

    // One frequency, which is reached after `framesLeft`; these are the first of those frames.
    void glide(float hertz, int framesLeft, double* warps, int frames);

private:
    const Kernels& kernels;
    const double period;
    float lastHertz = 1;
    double lastWarp = 0;
    bool hasStarted = false;

    float repair(float hertz);
};

} // namespace baryon
