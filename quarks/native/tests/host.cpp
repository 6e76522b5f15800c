// A stand-in server for the platforms that are only emulated: it loads the binary named on the command
// line as scsynth or supernova would, and plays each unit from a buffer that is then freed.
#include "testing.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif

#include <SC_Graph.h>
#include <SC_InterfaceTable.h>
#include <SC_Wire.h>
#include <SC_World.h>

namespace baryon {
namespace {

constexpr int channels = 5, mostInputs = 3 + channels;

struct Definition {
    size_t size;
    UnitCtorFunc construct;
    UnitDtorFunc destroy;
} zFilter, zSweep, matrixMix;

InterfaceTable table;
World world;
Graph graph;
Rate rate;
SndBuf buffers[2];
TestPool* pool;
int messages;

template <class Function> Function* lookUp(const char* path, const char* name) {
#ifdef _WIN32
    void* symbol = reinterpret_cast<void*>(GetProcAddress(LoadLibraryA(path), name));
#else
    void* library = dlopen(path, RTLD_NOW);
    void* symbol = library ? dlsym(library, name) : nullptr;
#endif
    if (!symbol) {
        printf("cannot load %s from %s\n", name, path);
        exit(1);
    }
    return reinterpret_cast<Function*>(symbol);
}

int countMessage(const char*, ...) {
    return ++messages;
}

void boot(const char* path) {
#ifdef SUPERNOVA
    EXPECT(lookUp<int()>(path, "server_type")() == sc_server_supernova);
#else
    EXPECT(lookUp<int()>(path, "server_type")() == sc_server_scsynth);
#endif
    EXPECT(lookUp<int()>(path, "api_version")() == sc_api_version);
    table.fPrint = countMessage;
    table.fRTAlloc = [](World*, size_t bytes) { return pool->take(bytes); };
    table.fRTFree = [](World*, void* memory) { pool->give(memory); };
    table.fDefineUnit = [](const char* name, size_t size, UnitCtorFunc construct, UnitDtorFunc destroy,
                           uint32) {
        Definition& definition = strcmp(name, "ZFilter") == 0  ? zFilter
                                 : strcmp(name, "ZSweep") == 0 ? zSweep
                                                               : matrixMix;
        definition = {size, construct, destroy};
        return true;
    };
    world.mNumSndBufs = 2;
    world.mSndBufs = buffers;
    rate.mSampleRate = 48000;
    rate.mBufRate = 48000.0 / maxFrames;
    lookUp<void(InterfaceTable*)>(path, "load")(&table);
}

// Every input is at audio rate, and the outputs share the wires from `firstSignal` on.
class Player {
public:
    float wires[mostInputs][maxFrames] = {};

    Player(const Definition& definition, float* values, int count) : definition(definition) {
        unit = static_cast<Unit*>(pool->take(definition.size));
        buffers[1].data = values;
        buffers[1].channels = 1;
        buffers[1].samples = count;
    }

    void start(int numInputs, int firstSignal, int numOutputs) {
        wire.mCalcRate = calc_FullRate;
        for (int i = 0; i < mostInputs; ++i)
            inputs[i] = &wire, samples[i] = wires[i];
        unit->mWorld = &world, unit->mParent = &graph, unit->mRate = &rate;
        unit->mNumInputs = uint32(numInputs), unit->mNumOutputs = uint32(numOutputs);
        unit->mInput = inputs, unit->mInBuf = samples, unit->mOutBuf = samples + firstSignal;
        unit->mBufLength = maxFrames;
        definition.construct(unit);
    }

    void next() { unit->mCalcFunc(unit, maxFrames); }

    void loseBufferAndEnd() {
        messages = 0;
        buffers[1].data = nullptr;
        for (int block = 0; block < 3; ++block)
            next();
        EXPECT(messages == 1 && unit->mOutBuf[0][0] == 0 && unit->mOutBuf[0][maxFrames - 1] == 0);
        definition.destroy(unit);
        pool->give(unit);
    }

private:
    const Definition& definition;
    Unit* unit;
    Wire wire, *inputs[mostInputs];
    float* samples[mostInputs];
};

// ZSweep has three more inputs, and here stays at the cutoff of its design.
void playFilter(const Definition& definition, int numInputs) {
    constexpr int count = 9;
    Random random;
    ReferenceSection references[count];
    float rows[count][6];
    for (auto& row : rows) {
        row[0] = row[3] = 1, row[1] = random.sample(), row[2] = 0, row[4] = random.sample(), row[5] = 0.5f;
        references[&row - rows] = {row[0], row[1], row[2], row[4], row[5]};
    }
    Player player(definition, rows[0], count * 6);
    player.wires[1][0] = 1;
    for (int t = 0; t < maxFrames; ++t)
        player.wires[3][t] = player.wires[4][t] = 700;
    player.start(numInputs, 0, 1);
    for (int block = 0; block < 4; ++block) {
        double expected[maxFrames];
        for (int t = 0; t < maxFrames; ++t) {
            expected[t] = player.wires[0][t] = random.sample();
            for (ReferenceSection& section : references)
                expected[t] = section.next(expected[t]);
        }
        player.next();
        for (int t = 0; t < maxFrames; ++t)
            EXPECT(fabs(player.wires[0][t] - expected[t]) < 1e-7 * (1 + fabs(expected[t])));
    }
    player.loseBufferAndEnd();
}

void playMatrixMix() {
    Random random;
    float gains[channels][channels];
    for (auto& row : gains)
        for (float& gain : row)
            gain = random.sample();
    Player player(matrixMix, gains[0], channels * channels);
    player.wires[0][0] = 1, player.wires[2][0] = channels;
    player.start(mostInputs, 3, channels);
    double expected[channels][maxFrames] = {};
    for (int column = 0; column < channels; ++column) {
        for (int t = 0; t < maxFrames; ++t) {
            const float sample = player.wires[3 + column][t] = random.sample();
            for (int row = 0; row < channels; ++row)
                expected[row][t] += gains[row][column] * sample;
        }
    }
    player.next();
    for (int row = 0; row < channels; ++row)
        for (int t = 0; t < maxFrames; ++t)
            EXPECT(fabs(player.wires[3 + row][t] - expected[row][t]) < 1e-6);
    player.loseBufferAndEnd();
}

} // namespace
} // namespace baryon

int main(int count, char** arguments) {
    using namespace baryon;
    if (count != 2)
        return puts("usage: host BINARY"), 2;
    {
        TestPool memory;
        pool = &memory;
        boot(arguments[1]);
        playFilter(zFilter, 3);
        playFilter(zSweep, 6);
        playMatrixMix();
    }
    printf("%s: %s\n", strrchr(arguments[1], '/') + 1, failures ? "FAILED" : "plays");
    return failures > 0;
}
