// What threads have already worked out about instances.
#pragma once

#include "core/base/problem.h"

#include <array>
#include <deque>
#include <memory>
#include <mutex>
#include <unordered_map>

namespace soffit::geometry {

/// Keeps the newest values up to a total weight, and older ones for as long as someone else holds them.
/// Two threads may work out the same value at once; that way neither ever waits, not even in a cycle.
template <typename Value>
class Cache {
public:
    using Pointer = std::shared_ptr<const Value>;

    explicit Cache(std::size_t capacity) : m_shardCapacity(capacity / shardCount) {}

    [[nodiscard]] Pointer find(Id id) {
        Shard& shard = shardOf(id);
        const std::scoped_lock lock(shard.mutex);
        const auto found = shard.values.find(id);
        return found != shard.values.end() ? found->second.lock() : nullptr;
    }

    /// Returns the value that all threads will share.
    Pointer insert(Id id, Pointer value, std::size_t weight) {
        Shard& shard = shardOf(id);
        const std::scoped_lock lock(shard.mutex);
        std::weak_ptr<const Value>& entry = shard.values[id];
        if (Pointer earlier = entry.lock()) return earlier;
        entry = value;
        while (shard.weight > m_shardCapacity) {
            const Kept& oldest = shard.newest.front();
            shard.weight -= oldest.weight;
            if (oldest.value.use_count() == 1) shard.values.erase(oldest.id);
            shard.newest.pop_front();
        }
        shard.newest.push_back({id, value, weight});
        shard.weight += weight;
        return value;
    }

private:
    static constexpr std::size_t shardCount = 17;
    struct Kept {
        Id id;
        Pointer value;
        std::size_t weight;
    };
    struct Shard {
        std::mutex mutex;
        std::unordered_map<Id, std::weak_ptr<const Value>> values;
        std::deque<Kept> newest;
        std::size_t weight = 0;
    };
    Shard& shardOf(Id id) { return m_shards[numberOf(id) % shardCount]; }

    std::size_t m_shardCapacity;
    std::array<Shard, shardCount> m_shards;
};

} // namespace soffit::geometry
