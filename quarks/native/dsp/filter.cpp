#include "filter.h"

#include "denormals.h"
#include "values.h"

namespace baryon {

Fault Filter::follow(const float* values, int count, int fadeFrames) {
    if (count <= 0 || count % Cascade::rowSize != 0 || count > maxRows * Cascade::rowSize) {
        fadeOut(fadeFrames);
        return Fault::wrongSize;
    }
    if (isFading() || (count == lastCount && areSameValues(values, lastRows.data(), count)))
        return lastFault;
    if (!lastRows.reserve(count)) {
        fadeOut(fadeFrames);
        return Fault::noMemory;
    }
    copyValues(lastRows.data(), values, count);
    lastFault = spare().load(lastRows.data(), count / Cascade::rowSize);
    // Memory may be free again by the next block.
    lastCount = lastFault == Fault::noMemory ? 0 : count;
    spare().inherit(cascades[current]);
    fadeToSpare(fadeFrames);
    return lastFault;
}

void Filter::fadeOut(int fadeFrames) {
    if (isFading())
        return;
    lastCount = 0;
    spare().silence();
    fadeToSpare(fadeFrames);
}

void Filter::fadeToSpare(int fadeFrames) {
    const bool audible = hasRun && !(cascades[0].isSilent() && cascades[1].isSilent());
    current = 1 - current;
    fadeLength = audible ? fadeFrames : 0;
    fadeDone = 0;
}

void Filter::reset() {
    cascades[current].silence();
    lastCount = fadeLength = fadeDone = 0;
    hasRun = false;
}

void Filter::run(const float* in, float* out, int frames) {
    const FlushDenormals flush;
    hasRun = true;
    for (int done = 0; done < frames; done += maxFrames) {
        const int now = frames - done < maxFrames ? frames - done : maxFrames;
        if (isFading())
            runFading(in + done, out + done, now);
        else
            cascades[current].run(kernels, in + done, out + done, now);
    }
}

void Filter::runFading(const float* in, float* out, int frames) {
    float old[maxFrames];
    spare().run(kernels, in, old, frames);
    cascades[current].run(kernels, in, out, frames);
    const int fading = frames < fadeLength - fadeDone ? frames : fadeLength - fadeDone;
    const float step = 1 / float(fadeLength);
    for (int t = 0; t < fading; ++t) {
        // An S curve, so that the level has no corner at either end.
        const float x = float(fadeDone + t) * step, weight = x * x * (3 - 2 * x);
        out[t] = weight * out[t] + (1 - weight) * old[t];
    }
    fadeDone += fading;
}

} // namespace baryon
