#include "core/ifc/attachments.h"

#include "core/base/files.h"
#include "core/base/strings.h"
#include "core/ifc/archive.h"
#include "core/ifc/objects.h"

#include <fmt/format.h>

#include <fstream>

namespace soffit::ifc {
namespace fs = std::filesystem;
namespace {

bool hasExtensionIn(std::string_view name, std::string_view extensions) {
    const std::string extension = extensionOf(pathFromUtf8(fileNameIn(trimmed(name))));
    return extension.size() > 1 && containsWord(extensions, extension.substr(1));
}

std::string slashed(const fs::path& path) {
    const std::u8string text = path.generic_u8string();
    return {text.begin(), text.end()};
}

/// Below the model's folder, and not hidden.
bool staysInside(const fs::path& name) {
    return name.is_relative() && !name.empty() && slashed(name).find(':') == std::string::npos &&
           std::ranges::none_of(name, [](const fs::path& part) { return toUtf8(part).starts_with('.'); });
}

/// The size and the first megabyte: enough to tell two photos or videos of one name apart.
std::string fingerprintOf(const Attachment& attachment) {
    std::string start(megabyte, '\0');
    std::uint64_t hash = 0;
    if (attachment.archive) {
        start = attachment.read();
        hash = start.size();
    } else {
        std::error_code ignored;
        hash = fs::file_size(attachment.file, ignored);
        std::ifstream(attachment.file, std::ios::binary).read(start.data(), std::ssize(start));
    }
    start.resize(megabyte);
    for (const char byte : start)
        hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
    return fmt::format("{:08x}", hash >> 32);
}

std::string uniqueNameFor(const Attachment& attachment) {
    const fs::path name = pathFromUtf8(fileNameIn(attachment.archive ? attachment.entry : toUtf8(attachment.file)));
    std::string stem = toUtf8(name.stem());
    // These mean something else in an address, or to Windows.
    std::ranges::replace_if(
        stem, [](char letter) { return std::string_view("%#?:*\"<>|").find(letter) != std::string::npos; }, '_');
    stem.erase(0, stem.find_first_not_of('.'));
    return fmt::format("{}/{}-{}{}", isPictureName(toUtf8(name)) ? "photos" : "documents", stem,
                       fingerprintOf(attachment), extensionOf(name));
}

bool hasSameContents(const Attachment& attachment, const fs::path& file) {
    std::error_code error;
    if (attachment.archive) return attachment.read() == Attachment{file}.read();
    if (fs::file_size(attachment.file, error) != fs::file_size(file, error)) return false;
    // A copy keeps the time of its original, so saving again need not read them all.
    if (fs::last_write_time(attachment.file, error) == fs::last_write_time(file, error))
        return fingerprintOf(attachment) == fingerprintOf({file});
    std::ifstream first(attachment.file, std::ios::binary);
    std::ifstream second(file, std::ios::binary);
    return std::equal(std::istreambuf_iterator(first), {}, std::istreambuf_iterator(second), {});
}

/// Whether the name, in any of its readings or through a link, leads to a file that is hidden or out of the folder.
bool leadsOutside(const std::vector<fs::path>& readings, const Attachment& found) {
    std::error_code error;
    if (found.archive) return false;
    for (const fs::path& reading : readings) {
        if (slashed(reading).find(":/") == 1 && reading.is_relative()) continue;
        if (reading.is_absolute() ? fs::equivalent(reading, found.file, error)
                                  : !staysInside(reading.lexically_normal()))
            return true;
    }
    fs::path part = found.file;
    for (auto levels = readings.empty() ? 0 : std::ranges::distance(readings.back()); levels > 0;
         --levels, part = part.parent_path())
        if (fs::is_symlink(part, error)) return true;
    return false;
}

class Packer {
public:
    Packer(const Document& document, const fs::path& path)
        : m_document(document), m_isZip(Storage::isZipName(path)), m_folder(fs::absolute(path).parent_path()),
          m_modelName(toUtf8(path.stem()) + ".ifc") {}

    /// The name that it has afterwards.
    std::string pack(const AttachmentUse& use, Luggage& luggage) const {
        const std::optional<Attachment> found = m_document.storage().findAttachment(use.name);
        if (!found) return use.name;
        const std::vector<fs::path> readings = readingsOf(use.name);
        const fs::path meant = readings.empty() ? fs::path() : readings.front().lexically_normal();
        std::error_code error;
        if (!m_isZip && std::ranges::any_of(readings, [&](const fs::path& reading) {
                return fs::equivalent(m_folder / reading, found->file, error);
            }))
            return use.name;
        const bool isOutside = leadsOutside(readings, *found);
        if (isOutside && !isMedia(*found)) {
            luggage.problems.push_back(
                {Severity::Warning, m_document.store().placeOf(use.instance),
                 Text("%1 lies outside the model's folder and is no photo or document, so it was not copied.")
                     .arg(use.name),
                 Text("Copy it yourself if it belongs with the model.")});
            return use.name;
        }
        // Whoever made the model chose that name, and the user may be about to send the copy back.
        if (isOutside || (!found->archive && !isMedia(*found)))
            luggage.problems.push_back(
                {Severity::Warning, m_document.store().placeOf(use.instance),
                 Text("The model names %1, which was copied along.").arg(fs::weakly_canonical(found->file, error)),
                 Text("If that file is private, do not pass the copy on.")});
        const bool keepsName = staysInside(meant) && isFreeFor(meant, *found);
        const std::string name = keepsName ? slashed(meant) : uniqueNameFor(*found);
        if (m_isZip || !fs::exists(m_folder / pathFromUtf8(name), error)) luggage.attachments.emplace(name, *found);
        return keepsName ? use.name : name;
    }

private:
    [[nodiscard]] bool isFreeFor(const fs::path& name, const Attachment& attachment) const {
        std::error_code error;
        if (!attachment.archive && equalsIgnoringCase(slashed(name), m_modelName)) return false;
        return m_isZip || !fs::exists(m_folder / name, error) || hasSameContents(attachment, m_folder / name);
    }

    const Document& m_document;
    bool m_isZip;
    fs::path m_folder;
    std::string m_modelName;
};

/// Of the entries of the model's zip that it does not name, and that therefore do not follow it out of the zip.
void warnOfEntriesLeft(const Document& document, Problems& problems) {
    const fs::path& home = document.storage().path();
    if (!Archive::isZip(home)) return;
    std::set<std::string> left;
    try {
        const Archive archive(home);
        left.insert(archive.entries().begin(), archive.entries().end());
    } catch (const Refusal&) {
        // A zip that was damaged meanwhile must not keep the model from being saved.
    }
    for (const AttachmentUse& use : attachmentUsesIn(document.store()))
        if (const std::optional<Attachment> found = document.storage().findAttachment(use.name))
            left.erase(found->entry);
    std::erase_if(left, [](const std::string& entry) {
        return entry.ends_with('/') || entry.starts_with("__MACOSX/") || hasExtensionIn(entry, "ifc");
    });
    if (!left.empty())
        problems.push_back({Severity::Note,
                            {toUtf8(home)},
                            Text("Files of the zip that the model does not name were not copied: %1, such as %2.")
                                .arg(left.size())
                                .arg(*left.begin()),
                            Text("Save it as .ifczip to keep them.")});
}

} // namespace

std::vector<AttachmentUse> attachmentUsesIn(const step::Store& store) {
    std::vector<AttachmentUse> uses;
    for (const char* type : {"IfcDocumentReference", "IfcDocumentInformation", "IfcImageTexture"})
        for (const Instance& instance : store.instancesOf(type))
            for (const char* attribute : {"URLReference", "UrlReference", "Location"})
                if (std::string name = instance[attribute].text(); !name.empty())
                    uses.push_back({instance.id(), attribute, std::move(name)});
    return uses;
}

bool isPictureName(std::string_view name) {
    return hasExtensionIn(name, "jpg jpeg png bmp gif tif tiff webp heic");
}

bool isMediaName(std::string_view name) {
    return isPictureName(name) ||
           hasExtensionIn(name, "pdf txt csv rtf doc docx odt xls xlsx ods ppt pptx svg dwg dxf stl obj ply "
                                "mp4 mov avi mkv webm m4v wmv mpg mp3 m4a wav");
}

bool isMedia(const Attachment& attachment) {
    std::error_code error;
    return isMediaName(attachment.archive ? attachment.entry : toUtf8(fs::canonical(attachment.file, error)));
}

std::string fileNameIn(std::string_view name) {
    return std::string(name.substr(name.find_last_of("/\\") + 1));
}

std::string attachmentNameFor(const Storage& storage, const fs::path& file) {
    std::error_code error;
    const fs::path relative = fs::relative(file, fs::absolute(storage.path(), error).parent_path(), error);
    const std::optional<Attachment> found = storage.findAttachment(slashed(relative));
    const bool isBeside = staysInside(relative) && found && fs::equivalent(found->file, file, error);
    return isBeside ? slashed(relative) : uniqueNameFor({file});
}

std::vector<AttachmentUse> missingAttachments(const Document& document) {
    std::vector<AttachmentUse> missing = attachmentUsesIn(document.store());
    std::set<std::string> seen;
    std::erase_if(missing, [&](const AttachmentUse& use) {
        const bool isFile = document.find(use.instance).isA("IfcImageTexture") ||
                            (isMediaName(use.name) && !readingsOf(use.name).empty());
        return !isFile || !seen.insert(use.name).second || document.storage().findAttachment(use.name);
    });
    return missing;
}

Problems missingAttachmentProblems(const Document& document) {
    Problems problems;
    const auto ownerOf = [&](Id reference) {
        const std::vector<Instance> owners =
            related(document.find(reference), "IfcRelAssociatesDocument", "RelatingDocument", "RelatedObjects");
        return owners.empty() ? Id::None : owners.front().id();
    };
    for (const AttachmentUse& use : missingAttachments(document))
        problems.push_back({Severity::Warning, document.store().placeOf(use.instance),
                            isPictureName(use.name)
                                ? Text("The photo %1 was not found, so it is not shown.").arg(use.name)
                                : Text("The file %1 was not found.").arg(use.name),
                            Text("Put it at that path beside the model, or choose Inspect > Locate a Missing File."),
                            ownerOf(use.instance)});
    return problems;
}

Luggage luggageFor(const Document& document, const fs::path& path) {
    const Packer packer(document, path);
    Luggage luggage;
    std::map<std::string, std::string> newNames;
    for (AttachmentUse& use : attachmentUsesIn(document.store())) {
        const auto [entry, isNew] = newNames.try_emplace(use.name);
        if (isNew) entry->second = packer.pack(use, luggage);
        if (entry->second != use.name) luggage.renamed.push_back({use.instance, use.attribute, entry->second});
    }
    if (!Storage::isZipName(path)) warnOfEntriesLeft(document, luggage.problems);
    return luggage;
}

} // namespace soffit::ifc
