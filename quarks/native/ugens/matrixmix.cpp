#include "../dsp/mixer.h"
#include "../dsp/values.h"
#include "unit.h"

namespace baryon {
namespace {

// After the signals may come the gains, row after row, and then the buffer is not used. Its input
// is then -1, less the number of the last signals that have been multiplied by gains at audio rate.
enum Input { bufferInput, fadeInput, columnsInput, firstSignal };

class MatrixMix {
public:
    static constexpr const char* name = "MatrixMix";
    static constexpr const char* wantedSize =
        "its buffer must hold outputs x inputs values, in 1 channel or one for each input";

    MatrixMix(const Unit* unit, Pool pool) : unit(unit), mixer(*kernels, pool), wired(pool) {}

    Fault start() {
        const int rows = int(unit->mNumOutputs), rest = int(unit->mNumInputs) - firstSignal;
        if (rest < 1 || rows < 1 || rows > Mixer::maxChannels ||
            !(IN0(columnsInput) >= 1 && IN0(columnsInput) <= Mixer::maxChannels))
            return Fault::badInputs;
        columns = int(IN0(columnsInput));
        const int gains = rest - columns;
        if ((gains != 0 && gains != rows * columns) || !areAudioInputs(unit, firstSignal, columns))
            return Fault::badInputs;
        if (gains > 0 && IN0(bufferInput) < -1 && IN0(bufferInput) >= float(-1 - columns))
            products = int(-1 - IN0(bufferInput));
        hasConstantGains = gains > 0 && products == 0 && areConstants(unit, firstSignal + columns, gains);
        return mixer.allocate(rows, columns) && wired.reserve(gains) ? Fault::none : Fault::noMemory;
    }

    Fault follow() {
        const int fadeBlocks = blocksIn(unit, IN0(fadeInput));
        return wired.data() ? followWires(fadeBlocks) : followBuffer(fadeBlocks);
    }

    bool isFixed() const { return hasConstantGains; }
    void run(int frames) { mixer.run(unit->mInBuf + firstSignal, unit->mOutBuf, frames); }
    void reset() { mixer.reset(), hasStarted = true; }

private:
    const Unit* unit;
    Mixer mixer;
    Storage<float> wired;
    int columns = 0, products = 0;
    bool hasConstantGains = false, hasStarted = false;

    Fault followBuffer(int fadeBlocks) {
        const BufferView buffer(unit, IN0(bufferInput));
        if (buffer.isBusy())
            return Fault::none;
        if (!buffer.isMissing() && buffer.hasRowsOf(columns) && buffer.size() == mixer.size())
            return mixer.follow(buffer.values(), fadeBlocks);
        mixer.fadeOut(fadeBlocks);
        return buffer.isMissing() ? Fault::noBuffer : Fault::wrongSize;
    }

    // Until the first block, the wires hold only one sample.
    bool areProductsFinite() const {
        for (int i = columns - products; i < columns; ++i)
            if (!areFinite(IN(firstSignal + i), hasStarted ? BUFLENGTH : 1))
                return false;
        return true;
    }

    Fault followWires(int fadeBlocks) {
        if (!areProductsFinite()) {
            mixer.fadeOut(fadeBlocks);
            return Fault::notFinite;
        }
        float* const* wires = unit->mInBuf + firstSignal + columns;
        float* gains = wired.data();
        for (int i = 0, count = mixer.size(); i < count; ++i)
            gains[i] = *wires[i];
        return mixer.follow(gains, fadeBlocks);
    }
};

} // namespace

void defineMatrixMix() {
    UnitOf<MatrixMix>::define();
}

} // namespace baryon
