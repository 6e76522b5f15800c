#include "../dsp/filter.h"
#include "server.h"

#include <new>

namespace baryon {
namespace {

// A fixed design follows as further inputs, and then the buffer is not used.
enum Input { signalInput, bufferInput, fadeInput, firstCoefficient };

struct ZFilter : Unit {
    Filter filter;
    Storage<float> fixed;
    Complaints complaints;
    int fixedCount;
    bool isSettled;
};

void complain(ZFilter* unit, Fault fault) {
    unit->complaints.tell(unit, "ZFilter", fault,
                          "its buffer must hold 1 to 8192 rows of 6 values, in 1 or 6 channels");
}

Fault followBuffer(ZFilter* unit) {
    const int fadeFrames = blocksIn(unit, IN0(fadeInput)) * BUFLENGTH;
    const BufferView buffer(unit, IN0(bufferInput));
    if (buffer.isBusy())
        return Fault::none;
    if (!buffer.isMissing() && buffer.hasRowsOf(Cascade::rowSize))
        return unit->filter.follow(buffer.values(), buffer.size(), fadeFrames);
    unit->filter.fadeOut(fadeFrames);
    return buffer.isMissing() ? Fault::noBuffer : Fault::wrongSize;
}

Fault follow(ZFilter* unit) {
    return unit->fixedCount ? unit->filter.follow(unit->fixed.data(), unit->fixedCount, 0)
                            : followBuffer(unit);
}

void next(ZFilter* unit, int frames) {
    if (!unit->isSettled) {
        complain(unit, follow(unit));
        unit->isSettled = unit->fixedCount > 0;
    }
    unit->filter.run(IN(signalInput), OUT(0), frames);
}

Fault readInputs(ZFilter* unit) {
    unit->fixedCount = int(unit->mNumInputs) - firstCoefficient;
    if (unit->fixedCount < 0 || unit->mNumOutputs != 1 || !areAudioInputs(unit, signalInput, 1))
        return Fault::badInputs;
    if (!unit->fixed.reserve(unit->fixedCount))
        return Fault::noMemory;
    for (int i = 0; i < unit->fixedCount; ++i)
        unit->fixed[i] = IN0(firstCoefficient + i);
    return Fault::none;
}

void ZFilter_Ctor(ZFilter* unit) {
    const Pool pool = realTimePool(unit->mWorld);
    new (&unit->filter) Filter(*kernels, pool);
    new (&unit->fixed) Storage<float>(pool);
    unit->complaints = {};
    unit->isSettled = false;
    if (const Fault fault = readInputs(unit); fault != Fault::none) {
        complain(unit, fault);
        unit->mCalcFunc = ft->fClearUnitOutputs;
        ClearUnitOutputs(unit, 1);
        return;
    }
    SETCALC(next);
    // The units after this one start from its first sample. The first block then makes that sample again.
    follow(unit);
    unit->filter.run(IN(signalInput), OUT(0), 1);
    unit->filter.reset();
}

void ZFilter_Dtor(ZFilter* unit) {
    unit->fixed.~Storage();
    unit->filter.~Filter();
}

} // namespace

void defineZFilter() {
    DefineDtorUnit(ZFilter);
}

} // namespace baryon
