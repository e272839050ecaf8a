// A zip file held in memory.
#pragma once

#include "core/base/progress.h"

#include <cstdint>
#include <string>
#include <vector>

namespace soffit::ifc {

/// Failures are thrown as Refusal. Any number of threads may read at once.
class Archive {
public:
    [[nodiscard]] static bool isZip(std::string_view bytes) { return bytes.starts_with("PK"); }

    /// Empty `bytes` make an empty archive. `fileName` is for messages.
    Archive(std::string bytes, std::string fileName);

    [[nodiscard]] const std::vector<std::string>& entries() const { return m_entries; }
    [[nodiscard]] std::string read(const std::string& entry, std::uint64_t maximumBytes,
                                   const Progress& progress) const;
    /// The bytes of this archive with one entry added or replaced.
    [[nodiscard]] std::string with(const std::string& entry, std::string_view contents) const;

private:
    std::string m_bytes;
    std::string m_fileName;
    std::vector<std::string> m_entries;
};

} // namespace soffit::ifc
