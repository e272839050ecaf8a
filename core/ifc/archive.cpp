#include "core/ifc/archive.h"

#include "core/base/files.h"
#include "core/base/problem.h"

#include <zip.h>

#include <algorithm>
#include <fstream>
#include <memory>

namespace soffit::ifc {
namespace fs = std::filesystem;
namespace {

Refusal damaged(const std::string& fileName, std::string_view cause) {
    return {{fileName},
            Text("The zip archive cannot be used: %1.").arg(cause),
            Text("Copy it again, or unpack it with another program and open the .ifc file in it.")};
}

Refusal unwritable(const fs::path& path, std::string_view cause) {
    return {{toUtf8(path)},
            Text("The file cannot be written: %1. Nothing was changed.").arg(cause),
            Text("Choose a file and a folder that you may write to, on a disk with free space.")};
}

std::string causeOf(int code) {
    zip_error_t error;
    zip_error_init_with_code(&error, code);
    std::string cause = zip_error_strerror(&error);
    zip_error_fini(&error);
    return cause;
}

/// Closing is what does the work.
bool close(zip_t* zip, Progress progress) {
    const auto report = [](zip_t*, double done, void* handle) {
        try {
            static_cast<Progress*>(handle)->report(done);
        } catch (const Cancelled&) {
            // It must not cross libzip, which asks for itself.
        }
    };
    const auto isCancelled = [](zip_t*, void* handle) { return static_cast<Progress*>(handle)->isCancelled() ? 1 : 0; };
    zip_register_progress_callback_with_state(zip, 0.01, report, nullptr, &progress);
    zip_register_cancel_callback_with_state(zip, isCancelled, nullptr, &progress);
    return zip_close(zip) == 0;
}

} // namespace

bool Archive::isZip(const fs::path& path) {
    std::error_code error;
    std::string start(2, '\0');
    return fs::is_regular_file(path, error) && std::ifstream(path, std::ios::binary).read(start.data(), 2) &&
           start == "PK";
}

Archive::Archive(const fs::path& path) : m_fileName(toUtf8(path)) {
    int error = 0;
    m_zip = zip_open(m_fileName.c_str(), ZIP_RDONLY, &error);
    if (m_zip == nullptr) throw damaged(m_fileName, causeOf(error));
    for (zip_int64_t i = 0; i < zip_get_num_entries(m_zip, 0); ++i) {
        const char* name = zip_get_name(m_zip, i, ZIP_FL_ENC_GUESS);
        m_entries.emplace_back(name != nullptr ? name : "");
    }
}

Archive::~Archive() {
    zip_discard(m_zip);
}

std::uint64_t Archive::indexOf(const std::string& entry) const {
    return std::ranges::find(m_entries, entry) - m_entries.begin();
}

std::string Archive::read(const std::string& entry, std::uint64_t maximumBytes, const Progress& progress) const {
    const std::scoped_lock lock(m_mutex);
    zip_stat_t status;
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(m_zip, indexOf(entry), 0), zip_fclose);
    if (!file || zip_stat_index(m_zip, indexOf(entry), 0, &status) != 0) throw damaged(m_fileName, zip_strerror(m_zip));
    if (status.size > maximumBytes)
        throw Refusal({m_fileName},
                      Text("%1 unpacks to %2 MB, and the limit is %3 MB.")
                          .arg(entry)
                          .arg(status.size / megabyte)
                          .arg(maximumBytes / megabyte),
                      Text("Split it into smaller files."));
    // Asking for one byte too many makes libzip verify the checksum, and exposes a size that lies.
    std::string contents;
    contents.reserve(status.size + 1);
    std::size_t done = 0;
    for (zip_int64_t count = 1; count > 0 && done <= status.size; done += count) {
        progress.report(static_cast<double>(done) / static_cast<double>(status.size + 1));
        contents.resize(std::min<std::size_t>(status.size + 1, done + 4 * megabyte));
        count = zip_fread(file.get(), &contents[done], contents.size() - done);
        if (count < 0) throw damaged(m_fileName, zip_file_strerror(file.get()));
    }
    if (done != status.size)
        throw Refusal({m_fileName}, Text("%1 does not have the size that the zip archive states.").arg(entry),
                      Text("Copy or export the file again."));
    contents.resize(done);
    return contents;
}

void Archive::write(const fs::path& path, const std::vector<NewEntry>& entries, const Progress& progress) {
    std::map<const Archive*, std::unique_lock<std::mutex>> locks;
    for (const NewEntry& entry : entries)
        if (const auto* packed = std::get_if<Packed>(&entry.contents)) locks[packed->archive];
    for (auto& [archive, lock] : locks)
        lock = std::unique_lock(archive->m_mutex);

    const auto add = [](zip_t* zip, const NewEntry& entry) {
        constexpr zip_uint32_t usualCompressionLevel = 6;
        if (entry.name.ends_with('/')) return zip_dir_add(zip, entry.name.c_str(), ZIP_FL_ENC_UTF_8) >= 0;
        const auto* bytes = std::get_if<std::string_view>(&entry.contents);
        const auto* packed = std::get_if<Packed>(&entry.contents);
        zip_source_t* const source =
            bytes != nullptr ? zip_source_buffer(zip, bytes->data(), bytes->size(), 0)
            : packed != nullptr
                ? zip_source_zip(zip, packed->archive->m_zip, packed->archive->indexOf(packed->entry), 0, 0, -1)
                : zip_source_file(zip, toUtf8(std::get<fs::path>(entry.contents)).c_str(), 0, -1);
        const zip_int64_t index = zip_file_add(zip, entry.name.c_str(), source, ZIP_FL_OVERWRITE | ZIP_FL_ENC_UTF_8);
        if (index < 0) zip_source_free(source);
        // Photos and videos do not shrink.
        return index >= 0 && (packed != nullptr ||
                              zip_set_file_compression(zip, index, bytes != nullptr ? ZIP_CM_DEFLATE : ZIP_CM_STORE,
                                                       usualCompressionLevel) == 0);
    };
    produceFileAtomically(path, [&](const fs::path& scratch) {
        int error = 0;
        zip_t* const zip = zip_open(toUtf8(scratch).c_str(), ZIP_CREATE | ZIP_TRUNCATE, &error);
        if (zip == nullptr) throw unwritable(path, causeOf(error));
        if (std::ranges::all_of(entries, [&](const NewEntry& entry) { return add(zip, entry); }) &&
            close(zip, progress))
            return;
        const std::string cause = zip_strerror(zip);
        zip_discard(zip);
        progress.throwIfCancelled();
        throw unwritable(path, cause);
    });
}

} // namespace soffit::ifc
