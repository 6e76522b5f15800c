#include "server.h"

namespace baryon {
namespace {

const char* describe(Fault fault, const char* wantedSize) {
    switch (fault) {
    case Fault::noBuffer:
        return "its buffer is not allocated";
    case Fault::wrongSize:
        return wantedSize;
    case Fault::noSections:
        return "its buffer does not start with a section (b0, b1, b2, a0, a1, a2, where a0 is not 0)";
    case Fault::notFinite:
        return "a coefficient is NaN or infinite";
    case Fault::unstable:
        return "the design is unstable: a pole is on or outside the unit circle";
    case Fault::badDesignFreq:
        return "designFreq is not between 0 and the Nyquist frequency";
    case Fault::noMemory:
        return "the server is out of real-time memory: raise memSize in its ServerOptions";
    default:
        return "its inputs are not those that its sclang class writes";
    }
}

const SndBuf* findBuffer(const Unit* unit, float number) {
    const int shared = int(unit->mWorld->mNumSndBufs);
    if (!(number >= 0 && number < float(shared + unit->mParent->localBufNum)))
        return nullptr;
    const int index = int(number);
    const SndBuf* buffer =
        index < shared ? unit->mWorld->mSndBufs + index : unit->mParent->mLocalSndBufs + (index - shared);
    return buffer->data ? buffer : nullptr;
}

bool haveRate(const Unit* unit, int first, int count, int rate) {
    for (int i = first; i < first + count; ++i)
        if (INRATE(i) != rate)
            return false;
    return true;
}

} // namespace

Pool realTimePool(World* world) {
    return {world, [](void* owner, size_t bytes) { return RTAlloc(static_cast<World*>(owner), bytes); },
            [](void* owner, void* memory) { RTFree(static_cast<World*>(owner), memory); }};
}

int blocksIn(const Unit* unit, float seconds) {
    constexpr float longest = 60;
    if (!(seconds > 0))
        return 1;
    const int blocks = int((seconds < longest ? seconds : longest) * unit->mRate->mBufRate + 0.5);
    return blocks > 1 ? blocks : 1;
}

bool areAudioInputs(const Unit* unit, int first, int count) {
    return haveRate(unit, first, count, calc_FullRate);
}

bool areConstants(const Unit* unit, int first, int count) {
    return haveRate(unit, first, count, calc_ScalarRate);
}

void Complaints::tell(const Unit* unit, const char* name, Fault fault, const char* wantedSize) {
    const unsigned bit = 1u << unsigned(fault);
    if (fault == Fault::none || (told & bit))
        return;
    told |= bit;
    if (unit->mWorld->mVerbosity > -2)
        Print("%s in node %d is silent: %s.\n", name, unit->mParent->mNode.mID, describe(fault, wantedSize));
}

BufferView::BufferView(const Unit* unit, float number) : buffer(findBuffer(unit, number)) {
#ifdef SUPERNOVA
    // A try also fails when it meets another reader's, so one failure does not mean a writer.
    busy = buffer && !buffer->isLocal;
    for (int tries = 0; busy && tries < 8; ++tries)
        busy = !buffer->lock.try_lock_shared();
#endif
}

BufferView::~BufferView() {
#ifdef SUPERNOVA
    if (buffer && !buffer->isLocal && !busy)
        buffer->lock.unlock_shared();
#endif
}

} // namespace baryon
