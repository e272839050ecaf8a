#include "core/ifc/archive.h"

#include "core/base/files.h"
#include "core/base/problem.h"

#include <zip.h>

#include <algorithm>
#include <memory>

namespace soffit::ifc {
namespace {

using SourcePointer = std::unique_ptr<zip_source_t, void (*)(zip_source_t*)>;
using ZipPointer = std::unique_ptr<zip_t, void (*)(zip_t*)>;

Refusal damaged(const std::string& fileName, std::string_view cause) {
    return {{fileName},
            Text("The zip archive cannot be used: %1.").arg(cause),
            Text("Copy it again, or unpack it with another program and open the .ifc file in it.")};
}

struct OpenZip {
    SourcePointer source;
    ZipPointer zip;
};

OpenZip openZip(std::string_view bytes, const std::string& fileName) {
    zip_error_t error;
    zip_error_init(&error);
    SourcePointer source(zip_source_buffer_create(bytes.data(), bytes.size(), 0, &error), zip_source_free);
    ZipPointer zip(source ? zip_open_from_source(source.get(), bytes.empty() ? ZIP_TRUNCATE : 0, &error) : nullptr,
                   zip_discard);
    const std::string cause = zip_error_strerror(&error);
    zip_error_fini(&error);
    if (!zip) throw damaged(fileName, cause);
    // The zip has taken our reference to the source.
    zip_source_keep(source.get());
    return {std::move(source), std::move(zip)};
}

} // namespace

Archive::Archive(std::string bytes, std::string fileName) : m_bytes(std::move(bytes)), m_fileName(std::move(fileName)) {
    const OpenZip open = openZip(m_bytes, m_fileName);
    for (zip_int64_t i = 0; i < zip_get_num_entries(open.zip.get(), 0); ++i) {
        const char* name = zip_get_name(open.zip.get(), i, ZIP_FL_ENC_GUESS);
        m_entries.emplace_back(name != nullptr ? name : "");
    }
}

std::string Archive::read(const std::string& entry, std::uint64_t maximumBytes, const Progress& progress) const {
    const OpenZip open = openZip(m_bytes, m_fileName);
    const auto index = std::ranges::find(m_entries, entry) - m_entries.begin();
    zip_stat_t status;
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(open.zip.get(), index, 0), zip_fclose);
    if (!file || zip_stat_index(open.zip.get(), index, 0, &status) != 0)
        throw damaged(m_fileName, zip_strerror(open.zip.get()));
    if (status.size > maximumBytes)
        throw Refusal({m_fileName},
                      Text("%1 unpacks to %2 MB, and the limit is %3 MB.")
                          .arg(entry)
                          .arg(status.size / megabyte)
                          .arg(maximumBytes / megabyte),
                      Text("Split it into smaller files."));

    // Asking for one byte too many makes libzip verify the checksum, and exposes a size that lies.
    std::string contents(status.size + 1, '\0');
    std::size_t done = 0;
    for (zip_int64_t count = 1; count > 0 && done < contents.size(); done += count) {
        progress.report(static_cast<double>(done) / static_cast<double>(contents.size()));
        count = zip_fread(file.get(), &contents[done], std::min<std::size_t>(contents.size() - done, 4 * megabyte));
        if (count < 0) throw damaged(m_fileName, zip_file_strerror(file.get()));
    }
    if (done != status.size)
        throw Refusal({m_fileName}, Text("%1 does not have the size that the zip archive states.").arg(entry),
                      Text("Copy or export the file again."));
    contents.pop_back();
    return contents;
}

std::string Archive::with(const std::string& entry, std::string_view contents) const {
    constexpr zip_uint32_t usualCompressionLevel = 6;
    OpenZip open = openZip(m_bytes, m_fileName);
    zip_t* const zip = open.zip.get();
    zip_source_t* const added = zip_source_buffer(zip, contents.data(), contents.size(), 0);
    const zip_int64_t index = zip_file_add(zip, entry.c_str(), added, ZIP_FL_OVERWRITE | ZIP_FL_ENC_UTF_8);
    if (index < 0) zip_source_free(added);
    if (index < 0 || zip_set_file_compression(zip, index, ZIP_CM_DEFLATE, usualCompressionLevel) != 0 ||
        zip_close(zip) != 0)
        throw damaged(m_fileName, zip_strerror(zip));
    [[maybe_unused]] const zip_t* const freedByClose = open.zip.release();

    zip_source_t* const result = open.source.get();
    zip_stat_t status;
    if (zip_source_stat(result, &status) != 0 || zip_source_open(result) != 0)
        throw damaged(m_fileName, zip_error_strerror(zip_source_error(result)));
    std::string bytes(status.size, '\0');
    const bool whole = zip_source_read(result, bytes.data(), bytes.size()) == std::ssize(bytes);
    zip_source_close(result);
    if (!whole) throw damaged(m_fileName, zip_error_strerror(zip_source_error(result)));
    return bytes;
}

} // namespace soffit::ifc
