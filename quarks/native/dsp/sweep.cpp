#include "sweep.h"

#include "denormals.h"

namespace baryon {

SweptSection StateVariableForm::stageOf(const Section& s) {
    const double square = fromNyquist(s) / fromDc(s), damping = 2 * (1 - s.a2) / fromDc(s);
    const double high = (s.b0 - s.b1 + s.b2) / fromNyquist(s), low = (s.b0 + s.b1 + s.b2) / fromDc(s);
    const double band = 2 * (s.b0 - s.b2) / fromDc(s);
    // The highpass output is the input less the other two.
    return {square, damping, high, (band - damping * high) / square / 2, (low - high) / 2, 0, 0, 0};
}

// Within half an octave.
bool StateVariableForm::areNear(const SweptSection& a, const SweptSection& b) {
    return withinFactorTwo(a.square, b.square);
}

// How loud a section's ringing is for each unit of `low` in it.
static double weightOfState(const SweptSection& s) {
    return __builtin_sqrt(s.fromBand * s.fromBand * s.square + s.fromLow * s.fromLow);
}

// The kernels count on each section's last input being the last output of the section before it.
void StateVariableForm::carry(const SweptSection* from, SweptSection* to, int count, double share) {
    double signal = share * (from[0].lead + from[0].low);
    for (int i = 0; i < count; ++i) {
        SweptSection& s = to[i];
        const double before = weightOfState(from[i]), after = weightOfState(s);
        // Ringing keeps its level, unless the new section all but hides it.
        const double scale = share * (before < 2 * after ? before / after : 1);
        s.band = scale * from[i].band * __builtin_sqrt(s.square / from[i].square);
        s.low = scale * from[i].low;
        s.lead = signal - s.low;
        signal = s.fromInput * signal + s.fromBand * s.band + s.fromLow * s.low;
    }
}

bool Sweep::setDesignCutoff(float hertz, double sampleRate) {
    if (!(hertz > sampleRate * lowestCutoff && hertz < sampleRate / 2 && sampleRate > 0))
        return false;
    kernels.warp(&hertz, 1 / sampleRate, &designWarp, 1);
    designHertz = hertz, designRate = sampleRate;
    cutoff.startAt(hertz);
    return true;
}

void Sweep::run(const float* in, const float* hertz, float* out, int frames) {
    const FlushDenormals flush;
    for (int done = 0; done < frames; done += maxFrames) {
        const int now = frames - done < maxFrames ? frames - done : maxFrames;
        double warps[maxFrames];
        cutoff.follow(hertz + done, warps, now);
        runWarped(in + done, warps, out + done, now);
    }
}

void Sweep::glide(const float* in, float hertz, float* out, int frames) {
    const FlushDenormals flush;
    for (int done = 0; done < frames; done += maxFrames) {
        const int now = frames - done < maxFrames ? frames - done : maxFrames;
        double warps[maxFrames];
        cutoff.glide(hertz, frames - done, warps, now);
        runWarped(in + done, warps, out + done, now);
    }
}

void Sweep::runWarped(const float* in, const double* warps, float* out, int frames) {
    render(out, frames, [&](const Cascade<StateVariableForm>& cascade, float* to) {
        double warp = designWarp;
        // During a fade, the two designs may be made for different rates.
        if (cascade.sampleRate() > 0 && cascade.sampleRate() != designRate)
            kernels.warp(&designHertz, 1 / double(cascade.sampleRate()), &warp, 1);
        kernels.sweep({cascade.stages(), cascade.size(), cascade.gain(), warps, 1 / warp, in, to, frames});
    });
}

} // namespace baryon
