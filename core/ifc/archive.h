// Zip files. They stay on disk, since a model with its photos may be larger than the memory.
#pragma once

#include "core/base/progress.h"

#include <filesystem>
#include <mutex>
#include <string>
#include <variant>
#include <vector>

struct zip;

namespace soffit::ifc {

/// Failures are thrown as Refusal. Any number of threads may read at once.
class Archive {
public:
    struct Packed {
        const Archive* archive;
        std::string entry;
    };
    struct NewEntry {
        /// That of a folder ends in a slash.
        std::string name;
        std::variant<std::string_view, std::filesystem::path, Packed> contents;
    };

    [[nodiscard]] static bool isZip(const std::filesystem::path& path);
    /// Atomically. Of entries with one name, the last counts.
    static void write(const std::filesystem::path& path, const std::vector<NewEntry>& entries,
                      const Progress& progress = {});

    explicit Archive(const std::filesystem::path& path);
    ~Archive();
    Archive(const Archive&) = delete;
    Archive& operator=(const Archive&) = delete;

    [[nodiscard]] const std::vector<std::string>& entries() const { return m_entries; }
    [[nodiscard]] std::string read(const std::string& entry, std::uint64_t maximumBytes,
                                   const Progress& progress = {}) const;

private:
    [[nodiscard]] std::uint64_t indexOf(const std::string& entry) const;

    std::string m_fileName;
    ::zip* m_zip = nullptr;
    mutable std::mutex m_mutex;
    std::vector<std::string> m_entries;
};

} // namespace soffit::ifc
