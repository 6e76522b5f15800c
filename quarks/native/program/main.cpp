// Does one large job for sclang: `baryon-math JOB <request >reply`. Both are lists of tables. A table is
// three 32-bit integers (the bytes in a value, the rows and the columns) and then its values, all
// little-endian. Three zeros end a list, which shows sclang that a reply is whole.
#include "../kernels/processor.h"
#include "table.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

namespace baryon {
namespace {

void readBytes(void* to, size_t count) {
    if (fread(to, 1, count, stdin) != count)
        throw std::runtime_error("the request is cut short");
}

void writeBytes(const void* from, size_t count) {
    if (fwrite(from, 1, count, stdout) != count || fflush(stdout) != 0)
        throw std::runtime_error("the reply cannot be written");
}

Tables readRequest() {
    Tables tables;
    for (uint32_t head[3]; readBytes(head, sizeof head), head[0] != 0;) {
        require((head[0] == sizeof(float) || head[0] == sizeof(double)) &&
                uint64_t(head[1]) * head[2] < (uint64_t(1) << 28));
        const Table& table = tables.emplace_back(head[0], head[1], head[2]);
        readBytes(table.bytes(), table.width * table.size());
    }
    return tables;
}

void writeReply(const Tables& tables) {
    for (const Table& table : tables) {
        const uint32_t head[] = {uint32_t(table.width), uint32_t(table.rows), uint32_t(table.columns)};
        writeBytes(head, sizeof head);
        writeBytes(table.bytes(), table.width * table.size());
    }
    const uint32_t end[3] = {};
    writeBytes(end, sizeof end);
}

// The variable that overrides the plugins' kernels can ask for the plain build here too.
const Job& jobNamed(const char* name) {
    const Job* lists[] = {transformJobs, plain::filterJobs, plain::matrixJobs};
    const char* chosen = getenv("BARYON_MATH_KERNELS");
    [[maybe_unused]] const bool mayBeWide = !chosen || (strcmp(chosen, "scalar") && strcmp(chosen, "sse2"));
#if defined(__x86_64__)
    if (mayBeWide && hasAvx2())
        lists[1] = wide::filterJobs, lists[2] = wide::matrixJobs;
#elif defined(__arm__)
    // 32-bit NEON has no doubles, and so nothing for the matrices.
    if (mayBeWide && hasNeon())
        lists[1] = wide::filterJobs;
#endif
    for (const Job* job : lists)
        for (; job->name; ++job)
            if (strcmp(job->name, name) == 0)
                return *job;
    throw std::invalid_argument("BaryonMath runs this program, with the name of a job");
}

} // namespace
} // namespace baryon

int main(int count, char** arguments) {
#ifdef _WIN32
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
#endif
    try {
        const baryon::Job& job = baryon::jobNamed(count == 2 ? arguments[1] : "");
        baryon::Tables request = baryon::readRequest(), reply;
        job.run(request, reply);
        baryon::writeReply(reply);
        return 0;
    } catch (const std::bad_alloc&) {
        fputs("out of memory\n", stderr);
    } catch (const std::exception& error) {
        fprintf(stderr, "%s\n", error.what());
    }
    return 1;
}
