#pragma once

#include <stddef.h>

namespace baryon {

// In a server, its real-time pool.
struct Pool {
    void* owner;
    void* (*take)(void* owner, size_t bytes);
    void (*give)(void* owner, void* memory);
};

// Plain values from a pool. It never shrinks, and forgets what it held when it grows.
template <class Value> class Storage {
public:
    explicit Storage(Pool pool) : pool(pool) {}
    Storage(const Storage&) = delete;
    Storage& operator=(const Storage&) = delete;
    ~Storage() { release(); }

    [[nodiscard]] bool reserve(int count) {
        if (count <= capacity)
            return true;
        auto* larger = static_cast<Value*>(pool.take(pool.owner, size_t(count) * sizeof(Value)));
        if (!larger)
            return false;
        release();
        values = larger;
        capacity = count;
        return true;
    }

    Value* data() const { return values; }
    Value& operator[](int index) const { return values[index]; }

private:
    Pool pool;
    Value* values = nullptr;
    int capacity = 0;

    void release() {
        if (values)
            pool.give(pool.owner, values);
    }
};

} // namespace baryon
