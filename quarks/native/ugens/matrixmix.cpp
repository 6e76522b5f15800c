#include "../dsp/mixer.h"
#include "server.h"

#include <new>

namespace baryon {
namespace {

// After the signals may come the gains, row after row, and then the buffer is not used.
enum Input { bufferInput, fadeInput, columnsInput, firstSignal };

struct MatrixMix : Unit {
    Mixer mixer;
    Storage<float> wired;
    Complaints complaints;
    int columns;
    bool hasMixer, isFixed, isSettled;
};

void complain(MatrixMix* unit, Fault fault) {
    unit->complaints.tell(unit, "MatrixMix", fault,
                          "its buffer must hold outputs x inputs values, in 1 channel or one for each input");
}

Fault followBuffer(MatrixMix* unit, int fadeBlocks) {
    const BufferView buffer(unit, IN0(bufferInput));
    if (buffer.isBusy())
        return Fault::none;
    if (!buffer.isMissing() && buffer.hasRowsOf(unit->columns) && buffer.size() == unit->mixer.size())
        return unit->mixer.follow(buffer.values(), fadeBlocks);
    unit->mixer.fadeOut(fadeBlocks);
    return buffer.isMissing() ? Fault::noBuffer : Fault::wrongSize;
}

Fault followWires(MatrixMix* unit, int fadeBlocks) {
    float* const* wires = unit->mInBuf + firstSignal + unit->columns;
    float* gains = unit->wired.data();
    for (int i = 0, count = unit->mixer.size(); i < count; ++i)
        gains[i] = *wires[i];
    return unit->mixer.follow(gains, fadeBlocks);
}

Fault follow(MatrixMix* unit) {
    const int fadeBlocks = blocksIn(unit, IN0(fadeInput));
    return unit->wired.data() ? followWires(unit, fadeBlocks) : followBuffer(unit, fadeBlocks);
}

void next(MatrixMix* unit, int frames) {
    if (!unit->isSettled) {
        complain(unit, follow(unit));
        unit->isSettled = unit->isFixed;
    }
    unit->mixer.run(unit->mInBuf + firstSignal, unit->mOutBuf, frames);
}

bool areConstants(const Unit* unit, int first, int count) {
    for (int i = first; i < first + count; ++i)
        if (INRATE(i) != calc_ScalarRate)
            return false;
    return true;
}

Fault readInputs(MatrixMix* unit, Pool pool) {
    const int rows = int(unit->mNumOutputs), rest = int(unit->mNumInputs) - firstSignal;
    if (rest < 1 || rows < 1 || rows > Mixer::maxChannels ||
        !(IN0(columnsInput) >= 1 && IN0(columnsInput) <= Mixer::maxChannels))
        return Fault::badInputs;
    const int columns = int(IN0(columnsInput)), gains = rest - columns;
    if ((gains != 0 && gains != rows * columns) || !areAudioInputs(unit, firstSignal, columns))
        return Fault::badInputs;
    new (&unit->mixer) Mixer(*kernels, pool, rows, columns);
    unit->hasMixer = true;
    unit->columns = columns;
    unit->isFixed = gains > 0 && areConstants(unit, firstSignal + columns, gains);
    return unit->mixer.hasMemory() && unit->wired.reserve(gains) ? Fault::none : Fault::noMemory;
}

void MatrixMix_Ctor(MatrixMix* unit) {
    const Pool pool = realTimePool(unit->mWorld);
    new (&unit->wired) Storage<float>(pool);
    unit->complaints = {};
    unit->hasMixer = unit->isSettled = false;
    if (const Fault fault = readInputs(unit, pool); fault != Fault::none) {
        complain(unit, fault);
        unit->mCalcFunc = ft->fClearUnitOutputs;
        ClearUnitOutputs(unit, 1);
        return;
    }
    SETCALC(next);
    // The units after this one start from its first sample. The first block then makes that sample again.
    follow(unit);
    unit->mixer.run(unit->mInBuf + firstSignal, unit->mOutBuf, 1);
    unit->mixer.reset();
}

void MatrixMix_Dtor(MatrixMix* unit) {
    unit->wired.~Storage();
    if (unit->hasMixer)
        unit->mixer.~Mixer();
}

} // namespace

void defineMatrixMix() {
    DefineDtorUnit(MatrixMix);
}

} // namespace baryon
