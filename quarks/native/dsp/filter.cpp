#include "filter.h"

#include "denormals.h"

namespace baryon {

// The state is carried over as the next two samples that it would ring with. Their sum and difference
// are the two axes of the ringing, and each is scaled so that its amplitude and phase stay as they were.
// So no change adds energy, and no run of changes can pump a sharp resonance up.
static void carryRinging(const Section& from, Section& to, double share) {
    const double first = from.s1, second = from.s2 - from.a1 * from.s1, scale = (1 + from.a2) / (1 + to.a2);
    const double sum = (first + second) * __builtin_sqrt(scale * fromNyquist(to) / fromNyquist(from));
    const double difference = (first - second) * __builtin_sqrt(scale * fromDc(to) / fromDc(from));
    to.s1 = share * (sum + difference) / 2;
    to.s2 = share * (sum - difference) / 2 + to.a1 * to.s1;
}

// Within about half an octave. Further apart, they are other poles rather than the same ones moved.
bool DirectForm::areNear(const Section& a, const Section& b) {
    return withinFactorTwo(fromDc(a), fromDc(b)) && withinFactorTwo(fromNyquist(a), fromNyquist(b));
}

void DirectForm::carry(const Section* from, Section* to, int count, double share) {
    for (int i = 0; i < count; ++i)
        carryRinging(from[i], to[i], share);
}

void Filter::run(const float* in, float* out, int frames) {
    const FlushDenormals flush;
    for (int done = 0; done < frames; done += maxFrames) {
        const int now = frames - done < maxFrames ? frames - done : maxFrames;
        render(out + done, now, [&](const Cascade<DirectForm>& cascade, float* to) {
            kernels.filter(cascade.stages(), cascade.size(), cascade.gain(), in + done, to, now);
        });
    }
}

} // namespace baryon
