// What a job is given and what it answers: tables of 32-bit samples or of doubles, row after row.
#pragma once

#include <memory>
#include <stddef.h>
#include <stdexcept>
#include <vector>

namespace baryon {

class Table {
public:
    // The values start undefined, since clearing a long sound costs as much as filtering it.
    Table(size_t width, size_t rows, size_t columns)
        : width(width), rows(rows), columns(columns), memory(new char[width * rows * columns]) {}

    const size_t width, rows, columns;

    size_t size() const { return rows * columns; }
    char* bytes() const { return memory.get(); }

    template <class Value> Value* values() const {
        if (width != sizeof(Value))
            throw std::invalid_argument("a table has the wrong kind of numbers");
        return reinterpret_cast<Value*>(memory.get());
    }

private:
    std::unique_ptr<char[]> memory;
};

using Tables = std::vector<Table>;

inline void require(bool holds) {
    if (!holds)
        throw std::invalid_argument("the tables do not fit the job");
}

// The last table of a request holds its settings.
inline double setting(const Tables& request, size_t index) {
    require(!request.empty() && index < request.back().size());
    return request.back().values<double>()[index];
}

inline size_t countIn(const Tables& request, size_t index, size_t least = 1) {
    const double value = setting(request, index);
    require(value >= double(least) && value < 0x1p30);
    return size_t(value);
}

template <class Value> Value* append(Tables& reply, size_t rows, size_t columns) {
    return reply.emplace_back(sizeof(Value), rows, columns).template values<Value>();
}

// A job that leaves its reply empty hands the work back to sclang. A list of jobs ends with a null name.
struct Job {
    const char* name;
    void (*run)(Tables& request, Tables& reply);
};

extern const Job transformJobs[];

// These are compiled twice where the oldest processor of a kind lacks the vectors of later ones.
namespace plain {
extern const Job filterJobs[], matrixJobs[];
}
namespace wide {
extern const Job filterJobs[], matrixJobs[];
}

} // namespace baryon
