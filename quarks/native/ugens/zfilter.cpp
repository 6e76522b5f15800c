#include "../dsp/filter.h"
#include "design_source.h"
#include "unit.h"

namespace baryon {
namespace {

class ZFilter {
public:
    static constexpr const char *name = "ZFilter", *wantedSize = DesignSource::wantedSize;

    ZFilter(const Unit* unit, Pool pool) : unit(unit), source(unit, pool), filter(*kernels, pool) {}

    Fault start() { return source.start(DesignSource::commonInputs); }
    Fault follow() { return source.sendTo(filter); }
    bool isFixed() const { return source.isFixed(); }
    void run(int frames) { filter.run(IN(DesignSource::signalInput), OUT(0), frames); }
    void reset() { filter.reset(); }

private:
    const Unit* unit;
    DesignSource source;
    Filter filter;
};

} // namespace

void defineZFilter() {
    UnitOf<ZFilter>::define();
}

} // namespace baryon
