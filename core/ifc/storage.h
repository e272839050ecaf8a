// Where a model's text lies, how it is packed and encoded there, and the files that lie with it.
#pragma once

#include "core/base/encoding.h"
#include "core/base/problem.h"
#include "core/ifc/archive.h"

#include <filesystem>
#include <memory>
#include <optional>

namespace soffit::ifc {

class Storage {
public:
    /// Returns the model's text, in an eight-bit encoding, and remembers how to put it back.
    [[nodiscard]] std::string read(const std::filesystem::path& path, Problems& problems, const Progress& progress);
    /// Atomically, and zipped if the extension is .ifczip. The other entries of an archive are kept.
    void write(const std::filesystem::path& path, std::string_view text) const;

    [[nodiscard]] const std::filesystem::path& path() const { return m_path; }
    void setPath(std::filesystem::path path) { m_path = std::move(path); }

    /// A file that the model names, such as a photo: from the archive, or relative to the model. The name may have
    /// come from Windows, or be a file: URL. Nothing is fetched from a network. Empty if it is not found.
    [[nodiscard]] std::optional<std::string> readAttachment(std::string_view name) const;

private:
    std::filesystem::path m_path;
    /// Where the model was opened, which is where its attachments stay after Save As.
    std::filesystem::path m_firstFolder;
    Encoding m_encoding = Encoding::EightBit;
    std::shared_ptr<const Archive> m_archive;
    std::string m_entry;
};

} // namespace soffit::ifc
