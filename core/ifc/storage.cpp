#include "core/ifc/storage.h"

#include "core/base/files.h"
#include "core/base/strings.h"
#include "core/ifc/archive.h"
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

std::vector<fs::path> readingsOf(std::string_view name) {
    std::string path = withSlashes(trimmed(name));
    if (lowerCase(path).starts_with("file://")) path.erase(0, path.find(":/", 7) == 9 ? 8 : 7);
    // Both a URL and //server/share would reach into a network.
    if (path.starts_with("//") || path.find("://") != std::string::npos) return {};
    const std::string decoded = percentDecoded(path);
    // The system would end the name there, and find a file of another kind than the name shows.
    if (decoded.find('\0') != std::string::npos || path.find("%00") != std::string::npos) return {};
    std::vector<fs::path> readings{pathFromUtf8(path), pathFromUtf8(decoded)};
    if (path.starts_with('/') || path.find(":/") == 1) readings.push_back(readings.back().filename());
    return readings;
}

std::string Attachment::read() const {
    return archive ? archive->read(entry, maximumAttachmentBytes) : readFile(file, maximumAttachmentBytes);
}

void Attachment::copyTo(const fs::path& path) const {
    std::error_code error;
    fs::create_directories(path.parent_path(), error);
    if (archive) return writeFileAtomically(path, archive->read(entry, step::Source::maximumBytes));
    produceFileAtomically(path, [&](const fs::path& scratch) {
        if (!fs::copy_file(file, scratch, fs::copy_options::overwrite_existing, error))
            throw Refusal({toUtf8(file)}, Text("The file cannot be copied to %1: %2.").arg(path).arg(error.message()),
                          Text("Choose a file and a folder that you may write to, on a disk with free space."));
        fs::permissions(scratch, fs::perms::owner_write, fs::perm_options::add, error);
        fs::last_write_time(scratch, fs::last_write_time(file, error), error);
    });
}

Storage::Home Storage::homeAt(const fs::path& path, Problems& problems) {
    std::error_code ignored;
    Home home{path, fs::absolute(path, ignored).parent_path()};
    if (!Archive::isZip(path)) return home;
    home.archive = std::make_shared<Archive>(path);
    home.entry = chooseModel(*home.archive, toUtf8(path), problems);
    return home;
}

std::string Storage::read(const fs::path& path, Problems& problems, const Progress& progress) {
    m_last = m_first = homeAt(path, problems);
    std::string bytes = m_first.archive ? m_first.archive->read(m_first.entry, step::Source::maximumBytes, progress)
                                        : readFile(path, step::Source::maximumBytes);
    m_encoding = detectEncoding(bytes);
    return m_encoding == Encoding::EightBit ? std::move(bytes) : utf16ToUtf8(bytes, m_encoding);
}

void Storage::setPath(fs::path path) {
    Problems reportedWhenOpened;
    try {
        m_last = homeAt(path, reportedWhenOpened);
    } catch (const Refusal&) {
        m_last = {std::move(path)};
    }
}

bool Storage::isZipName(const fs::path& path) {
    return extensionOf(path) == ".ifczip" || extensionOf(path) == ".zip";
}

void Storage::write(const fs::path& path, std::string_view text, const std::map<std::string, Attachment>& attachments,
                    const Progress& progress) const {
    const std::string utf16 = m_encoding == Encoding::EightBit ? "" : utf8ToUtf16(text, m_encoding);
    const std::string_view bytes = m_encoding == Encoding::EightBit ? text : utf16;
    if (!isZipName(path)) {
        // The model comes last, so that it never names what is not there.
        double done = 0;
        for (const auto& [name, attachment] : attachments) {
            progress.report(done++ / static_cast<double>(attachments.size()));
            attachment.copyTo(path.parent_path() / pathFromUtf8(name));
        }
        return writeFileAtomically(path, bytes);
    }
    const std::string model = m_first.archive ? m_first.entry : toUtf8(path.stem()) + ".ifc";
    std::vector<Archive::NewEntry> entries;
    if (m_first.archive)
        for (const std::string& entry : m_first.archive->entries())
            entries.push_back({entry, Archive::Packed{m_first.archive.get(), entry}});
    entries.push_back({model, bytes});
    for (const auto& [name, attachment] : attachments) {
        const std::string entry = model.substr(0, model.find_last_of("/\\") + 1) + name;
        if (!attachment.archive)
            entries.push_back({entry, attachment.file});
        else if (attachment.archive != m_first.archive ||
                 !equalsIgnoringCase(withSlashes(attachment.entry), withSlashes(entry)))
            entries.push_back({entry, Archive::Packed{attachment.archive.get(), attachment.entry}});
    }
    Archive::write(path, entries, progress);
}

std::optional<Attachment> Storage::findAttachment(std::string_view name) const {
    std::error_code error;
    if (const auto borrowed = m_borrowed.find(name);
        borrowed != m_borrowed.end() && fs::is_regular_file(borrowed->second, error))
        return Attachment{borrowed->second};
    for (const Home* home : {&m_first, &m_last}) {
        for (const fs::path& reading : readingsOf(name)) {
            const fs::path inside = (pathFromUtf8(withSlashes(home->entry)).parent_path() / reading).lexically_normal();
            const std::string wanted = withSlashes(toUtf8(inside));
            if (home->archive)
                for (const std::string& entry : home->archive->entries())
                    if (equalsIgnoringCase(withSlashes(entry), wanted)) return Attachment{{}, home->archive, entry};
            if (const fs::path file = matchingCase(home->folder, reading); fs::is_regular_file(file, error))
                return Attachment{file};
        }
    }
    return std::nullopt;
}

std::optional<std::string> Storage::readAttachment(std::string_view name) const {
    const std::optional<Attachment> found = findAttachment(name);
    return found ? std::optional(found->read()) : std::nullopt;
}

} // namespace soffit::ifc
