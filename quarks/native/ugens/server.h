// What the units need from the server.
#pragma once

#include "../dsp/fault.h"
#include "../dsp/storage.h"
#include "../kernels/kernels.h"

#include <SC_Graph.h>
#include <SC_InterfaceTable.h>
#include <SC_Wire.h>
#include <SC_World.h>

namespace baryon {

// SuperCollider's macros expect this name.
extern InterfaceTable* ft;
extern const Kernels* kernels;

void defineZFilter();
void defineZSweep();
void defineMatrixMix();

Pool realTimePool(World* world);

// At least one, whatever the input holds.
int blocksIn(const Unit* unit, float seconds);

bool areAudioInputs(const Unit* unit, int first, int count);
bool areConstants(const Unit* unit, int first, int count);

// Tells each kind of fault once in the life of a unit.
class Complaints {
public:
    void tell(const Unit* unit, const char* name, Fault fault, const char* wantedSize);

private:
    unsigned told = 0;
};

// Looks a buffer up afresh, since it may have been freed or replaced since the last block. Under
// supernova another thread may be writing to it: the view is then busy, and never waits.
class BufferView {
public:
    BufferView(const Unit* unit, float number);
    ~BufferView();
    BufferView(const BufferView&) = delete;
    BufferView& operator=(const BufferView&) = delete;

    bool isBusy() const { return busy; }
    bool isMissing() const { return !buffer; }
    bool hasRowsOf(int size) const { return buffer->channels == 1 || buffer->channels == size; }
    const float* values() const { return buffer->data; }
    int size() const { return buffer->samples; }

private:
    const SndBuf* buffer;
    bool busy = false;
};

} // namespace baryon
