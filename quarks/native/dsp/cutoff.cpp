#include "cutoff.h"

namespace baryon {
namespace {

// At a cutoff of 0 a lowpass would hold its last sample for ever. At this one it decays.
constexpr float closedHertz = 1;

// At both ends of its range a filter hardly loses energy, and each jump from one to the other adds some.
// So a warp at most doubles in a frame, and above freeWarp (15 kHz at 48 kHz) it rises by warpRise.
constexpr double freeWarp = 1.5, warpRise = 1.0 / 32;
// Frequencies below this part of the sample rate that rise by less than this ratio meet neither limit.
constexpr float freeCutoff = 0.3128f, freeRatio = 1.35f;

double lesser(double a, double b) {
    return a < b ? a : b;
}

double ceilingAfter(double warp, int frames) {
    return (warp > freeWarp ? warp : freeWarp) + warpRise * frames;
}

// Without a branch, so that it becomes vector code.
bool areOrdinary(const float* hertz, int frames, float limit) {
    int others = !(hertz[0] > 0) | (hertz[0] > limit);
    for (int t = 1; t < frames; ++t)
        others |= !(hertz[t] > 0) | (hertz[t] > limit) | (hertz[t] > hertz[t - 1] * freeRatio);
    return !others;
}

void limitRise(double last, double* warps, int frames) {
    for (int t = 0; t < frames; ++t)
        last = warps[t] = lesser(lesser(warps[t], last + last), ceilingAfter(last, 1));
}

} // namespace

float Cutoff::repair(float hertz) {
    if (hertz == hertz)
        lastHertz = hertz > 0 ? hertz : closedHertz;
    return lastHertz;
}

void Cutoff::follow(const float* hertz, double* warps, int frames) {
    const bool isOrdinary = areOrdinary(hertz, frames, freeCutoff / float(period));
    float repaired[maxFrames];
    for (int t = isOrdinary ? frames - 1 : 0; t < frames; ++t)
        repaired[t] = repair(hertz[t]);
    kernels.warp(isOrdinary ? hertz : repaired, period, warps, frames);
    const double last = hasStarted ? lastWarp : warps[0];
    if (!isOrdinary || warps[0] > 2 * last)
        limitRise(last, warps, frames);
    lastWarp = warps[frames - 1];
    hasStarted = true;
}

void Cutoff::glide(float hertz, int framesLeft, double* warps, int frames) {
    const float repaired = repair(hertz);
    double target;
    kernels.warp(&repaired, period, &target, 1);
    const double start = hasStarted ? lastWarp : target;
    const double slope = (lesser(target, ceilingAfter(start, framesLeft)) - start) / framesLeft;
    for (int t = 0; t < frames; ++t)
        warps[t] = start + slope * (t + 1);
    lastWarp = warps[frames - 1];
    hasStarted = true;
}

} // namespace baryon
