#pragma once

#include "server.h"

#include <new>

namespace baryon {

// The life of a unit in the server. What differs between units is in a Body, which has
//   name, wantedSize     for messages
//   Body(unit, pool)     which cannot fail
//   start()              checks the inputs and takes memory; after a fault the unit stays silent
//   follow()             takes up this block's design or matrix
//   isFixed()            whether one follow() is enough
//   run(frames), reset()
template <class Body> class UnitOf : public Unit {
public:
    static void define() {
        ft->fDefineUnit(
            Body::name, sizeof(UnitOf), [](Unit* unit) { static_cast<UnitOf*>(unit)->construct(); },
            [](Unit* unit) { static_cast<UnitOf*>(unit)->body.~Body(); }, 0);
    }

private:
    Body body;
    Complaints complaints;
    bool isSettled;

    void complain(Fault fault) { complaints.tell(this, Body::name, fault, Body::wantedSize); }

    void construct() {
        new (&body) Body(this, realTimePool(mWorld));
        complaints = {};
        isSettled = false;
        if (const Fault fault = body.start(); fault != Fault::none) {
            complain(fault);
            mCalcFunc = ft->fClearUnitOutputs;
            ClearUnitOutputs(this, 1);
            return;
        }
        mCalcFunc = [](Unit* unit, int frames) { static_cast<UnitOf*>(unit)->next(frames); };
        // The units after this one start from its first sample. The first block then makes it again.
        body.follow();
        body.run(1);
        body.reset();
    }

    void next(int frames) {
        if (!isSettled) {
            complain(body.follow());
            isSettled = body.isFixed();
        }
        body.run(frames);
    }
};

} // namespace baryon
