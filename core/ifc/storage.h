// Where a model's text lies, how it is packed and encoded there, and the files that lie with it.
#pragma once

#include "core/base/encoding.h"
#include "core/base/problem.h"
#include "core/base/progress.h"

#include <filesystem>
#include <map>
#include <memory>
#include <optional>

namespace soffit::ifc {

class Archive;

/// Where a file that the model names, such as a photo, was found.
struct Attachment {
    /// Empty if it is packed.
    std::filesystem::path file;
    std::shared_ptr<const Archive> archive;
    std::string entry;

    /// Refuses more than 200 MB.
    [[nodiscard]] std::string read() const;
    /// Atomically.
    void copyTo(const std::filesystem::path& path) const;
};

class Storage {
public:
    /// Returns the model's text, in an eight-bit encoding, and remembers how to put it back.
    [[nodiscard]] std::string read(const std::filesystem::path& path, Problems& problems, const Progress& progress);
    /// Atomically, and zipped if the extension is .ifczip, where the other entries of an archive are kept.
    /// The attachments go along, by their paths from the model.
    void write(const std::filesystem::path& path, std::string_view text,
               const std::map<std::string, Attachment>& attachments, const Progress& progress) const;
    [[nodiscard]] static bool isZipName(const std::filesystem::path& path);

    [[nodiscard]] const std::filesystem::path& path() const { return m_last.path; }
    /// Notes that the model has been written there.
    void setPath(std::filesystem::path path);

    /// In the archive, or relative to the model. The name may have come from Windows, or be a file: URL.
    /// Nothing is fetched from a network.
    [[nodiscard]] std::optional<Attachment> findAttachment(std::string_view name) const;
    [[nodiscard]] std::optional<std::string> readAttachment(std::string_view name) const;
    /// Lets `name` stand for a file that lies elsewhere. Saving copies it to where the name says.
    void borrow(const std::string& name, const std::filesystem::path& file) { m_borrowed[name] = file; }

private:
    struct Home {
        std::filesystem::path path;
        std::filesystem::path folder;
        std::shared_ptr<const Archive> archive;
        std::string entry;
    };
    [[nodiscard]] static Home homeAt(const std::filesystem::path& path, Problems& problems);

    /// Where the model was opened, and where it was last saved.
    Home m_first;
    Home m_last;
    Encoding m_encoding = Encoding::EightBit;
    std::map<std::string, std::filesystem::path, std::less<>> m_borrowed;
};

/// The paths that the name of an attachment may mean, the likeliest first. None for an address in a network.
[[nodiscard]] std::vector<std::filesystem::path> readingsOf(std::string_view name);

} // namespace soffit::ifc
