#include "core/ifc/storage.h"

#include "core/base/files.h"
#include "core/base/strings.h"
#include "core/step/source.h"

#include <algorithm>
#include <charconv>

namespace soffit::ifc {
namespace fs = std::filesystem;
namespace {

constexpr std::uintmax_t maximumAttachmentBytes = 200 * megabyte;

std::string chooseModel(const Archive& archive, const std::string& fileName, Problems& problems) {
    std::vector<std::string> models;
    for (const std::string& entry : archive.entries())
        if (lowerCase(entry).ends_with(".ifc") && !entry.starts_with("__MACOSX/")) models.push_back(entry);
    if (models.empty())
        throw Refusal({fileName}, Text("The zip archive holds no .ifc file."),
                      Text("Choose an .ifc or .ifczip file, or export the model again."));
    if (models.size() > 1)
        problems.push_back(
            {Severity::Warning,
             {fileName},
             Text("The zip archive holds %1 models, and only %2 was opened.").arg(models.size()).arg(models[0]),
             Text("Unpack it to open the others.")});
    return models.front();
}

std::string withSlashes(std::string_view name) {
    std::string path(name);
    std::ranges::replace(path, '\\', '/');
    return path;
}

std::string percentDecoded(std::string_view url) {
    std::string decoded;
    for (std::size_t at = 0; at < url.size(); ++at) {
        unsigned byte = 0;
        const char* const digits = url.data() + at + 1;
        const bool isEscape =
            url[at] == '%' && at + 2 < url.size() && std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
        decoded += isEscape ? static_cast<char>(byte) : url[at];
        at += isEscape ? 2 : 0;
    }
    return decodeText(decoded);
}

/// The paths that a name may mean, the likeliest first.
std::vector<fs::path> readingsOf(std::string_view name) {
    std::string path = withSlashes(trimmed(name));
    if (lowerCase(path).starts_with("file://")) path.erase(0, path.find(":/", 7) == 9 ? 8 : 7);
    // Both a URL and //server/share would reach into a network.
    if (path.starts_with("//") || path.find("://") != std::string::npos) return {};
    std::vector<fs::path> readings{pathFromUtf8(path), pathFromUtf8(percentDecoded(path))};
    if (path.starts_with('/') || path.find(":/") == 1) readings.push_back(readings.back().filename());
    return readings;
}

/// Windows ignores letter case, so names written there may differ from the files in it.
fs::path matchingCase(fs::path found, const fs::path& relative) {
    std::error_code error;
    for (const fs::path& part : relative) {
        fs::path next = found / part;
        if (!fs::exists(next, error))
            for (const fs::directory_entry& entry : fs::directory_iterator(found, error))
                if (equalsIgnoringCase(toUtf8(entry.path().filename()), toUtf8(part))) next = entry.path();
        found = std::move(next);
    }
    return found;
}

} // namespace

std::string Storage::read(const fs::path& path, Problems& problems, const Progress& progress) {
    std::string bytes = readFile(path, step::Source::maximumBytes);
    m_path = path;
    m_firstFolder = fs::absolute(path).parent_path();
    if (Archive::isZip(bytes)) {
        m_archive = std::make_shared<Archive>(std::move(bytes), toUtf8(path));
        m_entry = chooseModel(*m_archive, toUtf8(path), problems);
        bytes = m_archive->read(m_entry, step::Source::maximumBytes, progress);
    }
    m_encoding = detectEncoding(bytes);
    return m_encoding == Encoding::EightBit ? std::move(bytes) : utf16ToUtf8(bytes, m_encoding);
}

void Storage::write(const fs::path& path, std::string_view text) const {
    const std::string utf16 = m_encoding == Encoding::EightBit ? "" : utf8ToUtf16(text, m_encoding);
    const std::string_view bytes = m_encoding == Encoding::EightBit ? text : utf16;
    if (extensionOf(path) != ".ifczip" && extensionOf(path) != ".zip")
        writeFileAtomically(path, bytes);
    else if (m_archive)
        writeFileAtomically(path, m_archive->with(m_entry, bytes));
    else
        writeFileAtomically(path, Archive("", toUtf8(path)).with(toUtf8(path.stem()) + ".ifc", bytes));
}

std::optional<std::string> Storage::readAttachment(std::string_view name) const {
    for (const fs::path& reading : readingsOf(name)) {
        if (m_archive) {
            const fs::path inside = (pathFromUtf8(withSlashes(m_entry)).parent_path() / reading).lexically_normal();
            for (const std::string& entry : m_archive->entries())
                if (equalsIgnoringCase(withSlashes(entry), withSlashes(toUtf8(inside))))
                    return m_archive->read(entry, maximumAttachmentBytes, Progress());
        }
        std::error_code error;
        for (const fs::path& folder : {fs::absolute(m_path, error).parent_path(), m_firstFolder})
            if (const fs::path file = matchingCase(folder, reading); fs::is_regular_file(file, error))
                return readFile(file, maximumAttachmentBytes);
    }
    return std::nullopt;
}

} // namespace soffit::ifc
