#include "mixer.h"

#include "denormals.h"
#include "values.h"

namespace baryon {

// Vectors that straddle two cache lines load at half speed.
constexpr int cacheLine = 64;

bool Mixer::allocate(int outputs, int inputs) {
    rows = outputs, columns = inputs;
    if (!memory.reserve(cacheLine / int(sizeof(float)) + columns * maxFrames + 4 * size()))
        return false;
    scratch = memory.data() + (-uintptr_t(memory.data()) % cacheLine) / sizeof(float);
    origins = scratch + columns * maxFrames;
    targets = origins + size();
    gains = targets + size();
    slopes = gains + size();
    clearValues(targets, size());
    return true;
}

Fault Mixer::follow(const float* values, int fadeBlocks) {
    if (areSameValues(values, targets, size()))
        return Fault::none;
    if (!areFinite(values, size())) {
        fadeOut(fadeBlocks);
        return Fault::notFinite;
    }
    startGlide(fadeBlocks);
    copyValues(targets, values, size());
    isMuted = false;
    return Fault::none;
}

void Mixer::fadeOut(int fadeBlocks) {
    if (isMuted)
        return;
    startGlide(fadeBlocks);
    clearValues(targets, size());
    isMuted = true;
}

void Mixer::startGlide(int fadeBlocks) {
    if (isGliding())
        interpolate(origins, float(blocksDone) / float(glideBlocks));
    else
        copyValues(origins, targets, size());
    glideBlocks = hasRun ? fadeBlocks : 0;
    blocksDone = 0;
}

void Mixer::interpolate(float* to, float position) const {
    for (int i = 0, count = size(); i < count; ++i)
        to[i] = (1 - position) * origins[i] + position * targets[i];
}

void Mixer::run(const float* const* inputs, float* const* outputs, int frames) {
    const FlushDenormals flush;
    const bool gliding = isGliding();
    const float step = gliding ? 1 / (float(glideBlocks) * float(frames)) : 0;
    Mix job = {
        gliding ? gains : targets, gliding ? slopes : nullptr, inputs, outputs, scratch, rows, columns, 0, 0};
    if (gliding && blocksDone == 0)
        for (int i = 0, count = size(); i < count; ++i)
            slopes[i] = targets[i] * step - origins[i] * step;
    for (; job.offset < frames; job.offset += maxFrames) {
        job.frames = frames - job.offset < maxFrames ? frames - job.offset : maxFrames;
        if (gliding)
            interpolate(gains, (float(blocksDone) * float(frames) + float(job.offset)) * step);
        kernels.mix(job);
    }
    blocksDone += gliding;
    hasRun = true;
}

} // namespace baryon
