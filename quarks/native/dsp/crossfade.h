#pragma once

#include "cascade.h"
#include "values.h"

namespace baryon {

// A cascade whose design can change while it runs. The old and the new design run side by side and
// their outputs are crossfaded: a blend of their coefficients can be far louder than either.
template <class Form> class Crossfade {
public:
    // A longer buffer is taken for a mistake, such as a sound file, and is not worth a missed deadline.
    static constexpr int maxRows = 8192;

    explicit Crossfade(Pool pool) : cascades{Cascade<Form>(pool), Cascade<Form>(pool)}, lastRows(pool) {}

    // Both are called once a block, and cost little when nothing changed. A change waits for the fade
    // before it to end. Until the first sample has been made, a change is immediate.
    Fault follow(const float* values, int count, int fadeFrames) {
        constexpr int rowSize = DesignReader::rowSize;
        if (count <= 0 || count % rowSize != 0 || count > maxRows * rowSize) {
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
        lastFault = spare().load(lastRows.data(), count / rowSize);
        // Memory may be free again by the next block.
        lastCount = lastFault == Fault::noMemory ? 0 : count;
        spare().inherit(cascades[current]);
        fadeToSpare(fadeFrames);
        return lastFault;
    }

    void fadeOut(int fadeFrames) {
        if (isFading())
            return;
        lastCount = 0;
        spare().silence();
        fadeToSpare(fadeFrames);
    }

    // Forgets the design and the signal, and keeps the memory.
    void reset() {
        cascades[current].silence();
        lastCount = fadeLength = fadeDone = 0;
        hasRun = false;
    }

protected:
    // Makes up to maxFrames frames. runCascade(cascade, to) runs one that is not silent.
    template <class RunCascade> void render(float* out, int frames, RunCascade runCascade) {
        const auto run = [&](const Cascade<Form>& cascade, float* to) {
            cascade.isSilent() ? clearValues(to, frames) : runCascade(cascade, to);
        };
        float old[maxFrames];
        hasRun = true;
        if (!isFading())
            return run(cascades[current], out);
        // The old one first, because `out` may be the input.
        run(spare(), old);
        run(cascades[current], out);
        blend(old, out, frames);
    }

private:
    Cascade<Form> cascades[2];
    int current = 0;
    Storage<float> lastRows;
    int lastCount = 0;
    Fault lastFault = Fault::none;
    int fadeLength = 0, fadeDone = 0;
    bool hasRun = false;

    bool isFading() const { return fadeDone < fadeLength; }
    Cascade<Form>& spare() { return cascades[1 - current]; }

    void fadeToSpare(int fadeFrames) {
        const bool audible = hasRun && !(cascades[0].isSilent() && cascades[1].isSilent());
        current = 1 - current;
        fadeLength = audible ? fadeFrames : 0;
        fadeDone = 0;
    }

    void blend(const float* old, float* out, int frames) {
        const int fading = frames < fadeLength - fadeDone ? frames : fadeLength - fadeDone;
        const float step = 1 / float(fadeLength);
        for (int t = 0; t < fading; ++t) {
            // An S curve, so that the level has no corner at either end.
            const float x = float(fadeDone + t) * step, weight = x * x * (3 - 2 * x);
            out[t] = weight * out[t] + (1 - weight) * old[t];
        }
        fadeDone += fading;
    }
};

} // namespace baryon
