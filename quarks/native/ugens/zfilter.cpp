#include "../dsp/filter.h"
#include "design_source.h"
#include "unit.h"

namespace baryon {
namespace {

// A pattern starts many synths with one design, so the same warning is left out for ten seconds.
void warnOfRate(const Unit* unit, float designRate) {
    static int toldRate, toldBlock;
    const int rate = int(designRate), block = unit->mWorld->mBufCounter;
    const bool isRepeat = __atomic_exchange_n(&toldRate, rate, __ATOMIC_RELAXED) == rate &&
                          unsigned(block) - unsigned(__atomic_load_n(&toldBlock, __ATOMIC_RELAXED)) <
                              unsigned(blocksIn(unit, 10));
    if (isRepeat || unit->mWorld->mVerbosity <= -2)
        return;
    __atomic_store_n(&toldBlock, block, __ATOMIC_RELAXED);
    Print("WARNING: ZFilter in node %d is out of tune: its design is made for a sample rate of %d Hz, and "
          "the server "
          "runs at %d Hz. Design it for that rate, or play it with ZSweep.\n",
          unit->mParent->mNode.mID, rate, int(SAMPLERATE + 0.5));
}

class ZFilter {
public:
    static constexpr const char *name = "ZFilter", *wantedSize = DesignSource::wantedSize;

    ZFilter(const Unit* unit, Pool pool) : unit(unit), source(unit, pool), filter(*kernels, pool) {}

    Fault start() { return source.start(DesignSource::commonInputs); }

    Fault follow() {
        return source.sendTo(filter, [this](float rate) {
            if (rate != lastRate && rate > 0 && __builtin_fabs(rate - SAMPLERATE) > 1e-4 * rate)
                warnOfRate(unit, rate);
            lastRate = rate;
            return Fault::none;
        });
    }

    bool isFixed() const { return source.isFixed(); }
    void run(int frames) { filter.run(IN(DesignSource::signalInput), OUT(0), frames); }
    void reset() { filter.reset(); }

private:
    const Unit* unit;
    DesignSource source;
    Filter filter;
    float lastRate = 0;
};

} // namespace

void defineZFilter() {
    UnitOf<ZFilter>::define();
}

} // namespace baryon
