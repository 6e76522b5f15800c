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

    // checkRate(the design's sample rate, or 0) comes first, and may answer a fault.
    template <class Player, class Check> Fault sendTo(Player& player, Check checkRate) const {
        const auto send = [&](const float* values, int count) {
            const Fault fault = checkRate(DesignReader::rateOf(values, count));
            return fault == Fault::none ? player.follow(values, count, fadeFrames()) : silence(player, fault);
        };
        if (isFixed())
            return send(fixed.data(), fixedCount);
        const BufferView buffer(unit, IN0(bufferInput));
        if (buffer.isBusy())
            return Fault::none;
        if (!buffer.isMissing() && buffer.hasRowsOf(DesignReader::rowSize))
            return send(buffer.values(), buffer.size());
        return silence(player, buffer.isMissing() ? Fault::noBuffer : Fault::wrongSize);
    }

private:
    const Unit* unit;
    Storage<float> fixed;
    int fixedCount = 0;

    template <class Player> Fault silence(Player& player, Fault fault) const {
        player.fadeOut(fadeFrames());
        return fault;
    }
};

} // namespace baryon
