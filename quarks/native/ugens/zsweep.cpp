#include "../dsp/sweep.h"
#include "design_source.h"
#include "unit.h"

namespace baryon {
namespace {

// The rate input is for rows that do not end with a rate of their own, and 0 stands for the server's.
enum Input { freqInput = DesignSource::commonInputs, designFreqInput, designRateInput, firstCoefficient };

class ZSweep {
public:
    static constexpr const char *name = "ZSweep", *wantedSize = DesignSource::wantedSize;

    ZSweep(const Unit* unit, Pool pool) : unit(unit), source(unit, pool), sweep(*kernels, pool, SAMPLERATE) {}

    Fault start() { return source.start(firstCoefficient); }

    Fault follow() {
        return source.sendTo(sweep, [this](float rate) {
            const double designRate = rate > 0                   ? rate
                                      : IN0(designRateInput) > 0 ? IN0(designRateInput)
                                                                 : SAMPLERATE;
            return sweep.setDesignCutoff(IN0(designFreqInput), designRate) ? Fault::none
                                                                           : Fault::badDesignFreq;
        });
    }

    bool isFixed() const { return source.isFixed() && areConstants(unit, designFreqInput, 2); }

    void run(int frames) {
        if (INRATE(freqInput) == calc_FullRate)
            sweep.run(IN(DesignSource::signalInput), IN(freqInput), OUT(0), frames);
        else
            sweep.glide(IN(DesignSource::signalInput), IN0(freqInput), OUT(0), frames);
    }

    void reset() { sweep.reset(); }

private:
    const Unit* unit;
    DesignSource source;
    Sweep sweep;
};

} // namespace

void defineZSweep() {
    UnitOf<ZSweep>::define();
}

} // namespace baryon
