#pragma once

#include "../dsp/design.h"
#include "server.h"

namespace baryon {

// Where ZFilter and ZSweep get their design: from a buffer, or from inputs that follow all the others.
class DesignSource {
public:
    // The inputs that both units begin with.
    enum Input { signalInput, bufferInput, fadeInput, commonInputs };

    static constexpr const char* wantedSize =
        "its buffer must hold 1 to 8192 rows of 6 values, in 1 or 6 channels";

    DesignSource(const Unit* unit, Pool pool) : unit(unit), fixed(pool) {}

    Fault start(int firstCoefficient) {
        fixedCount = int(unit->mNumInputs) - firstCoefficient;
        if (fixedCount < 0 || unit->mNumOutputs != 1 || !areAudioInputs(unit, signalInput, 1))
            return Fault::badInputs;
        if (!fixed.reserve(fixedCount))
            return Fault::noMemory;
        for (int i = 0; i < fixedCount; ++i)
            fixed[i] = IN0(firstCoefficient + i);
        return Fault::none;
    }

    bool isFixed() const { return fixedCount > 0; }
    int fadeFrames() const { return blocksIn(unit, IN0(fadeInput)) * BUFLENGTH; }

    template <class Player> Fault sendTo(Player& player) const {
        if (isFixed())
            return player.follow(fixed.data(), fixedCount, fadeFrames());
        const BufferView buffer(unit, IN0(bufferInput));
        if (buffer.isBusy())
            return Fault::none;
        if (!buffer.isMissing() && buffer.hasRowsOf(DesignReader::rowSize))
            return player.follow(buffer.values(), buffer.size(), fadeFrames());
        player.fadeOut(fadeFrames());
        return buffer.isMissing() ? Fault::noBuffer : Fault::wrongSize;
    }

private:
    const Unit* unit;
    Storage<float> fixed;
    int fixedCount = 0;
};

} // namespace baryon
