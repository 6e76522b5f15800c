#pragma once

#include "design.h"
#include "storage.h"

namespace baryon {

// One design and its state. Without sections it is silent. A Form is a way to compute a section, and has
//   Stage                       its coefficients and state
//   stageOf(section)            that section at rest
//   areNear(a, b)               whether b's poles are a's, moved a little
//   carry(from, to, count, share)  gives `to` that share of what rings in `from`
template <class Form> class Cascade {
public:
    using Stage = typename Form::Stage;

    explicit Cascade(Pool pool) : storage(pool) {}

    // Starts from rest. After a fault the cascade is silent.
    Fault load(const float* rows, int rowCount) {
        DesignReader reader(rows, rowCount);
        const int needed = reader.countSections();
        silence();
        if (needed == 0)
            return Fault::noSections;
        if (!storage.reserve(needed))
            return Fault::noMemory;
        for (int i = 0; i < needed; ++i) {
            Section section;
            if (const Fault fault = reader.next(section); fault != Fault::none)
                return fault;
            storage[i] = Form::stageOf(section);
        }
        count = needed, level = reader.gain(), rescalings = reader.rescalings();
        madeFor = DesignReader::rateOf(rows, rowCount * DesignReader::rowSize);
        return Fault::none;
    }

    // Takes over as much of the other's ringing as is safe.
    void inherit(const Cascade& other) {
        if (isSilent() || count != other.count || rescalings != other.rescalings)
            return;
        for (int i = 0; i < count; ++i)
            if (!Form::areNear(storage[i], other.storage[i]))
                return;
        // What is ringing must not come out louder than it did.
        Form::carry(other.stages(), stages(), count, level > other.level ? other.level / level : 1);
    }

    void silence() { count = 0; }
    bool isSilent() const { return count == 0; }

    Stage* stages() const { return storage.data(); }
    int size() const { return count; }
    double gain() const { return level; }
    // 0 when the design does not say.
    float sampleRate() const { return madeFor; }

private:
    Storage<Stage> storage;
    int count = 0;
    double level = 0;
    float madeFor = 0;
    uint64_t rescalings = 0;
};

} // namespace baryon
