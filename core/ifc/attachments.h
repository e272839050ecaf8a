// The photos and documents that a model names, and how they follow it when it is saved elsewhere.
#pragma once

#include "core/ifc/document.h"

namespace soffit::ifc {

/// An attribute that names a file.
struct AttachmentUse {
    Id instance;
    const char* attribute;
    std::string name;
};

[[nodiscard]] std::vector<AttachmentUse> attachmentUsesIn(const step::Store& store);
/// Whether its extension is that of a picture, a video, a drawing or an office document, and so not of a program.
[[nodiscard]] bool isMediaName(std::string_view name);
/// The same for the file itself, behind any link.
[[nodiscard]] bool isMedia(const Attachment& attachment);
[[nodiscard]] bool isPictureName(std::string_view name);
/// What follows the last slash or backslash.
[[nodiscard]] std::string fileNameIn(std::string_view name);
/// The relative name under which a model takes a file: its path if it lies below the model's folder, or else one in
/// photos/ or documents/ that no other contents get.
[[nodiscard]] std::string attachmentNameFor(const Storage& storage, const std::filesystem::path& file);

/// The first use of each picture, and of each other local file, that is not found.
[[nodiscard]] std::vector<AttachmentUse> missingAttachments(const Document& document);
/// A warning for each of those.
[[nodiscard]] Problems missingAttachmentProblems(const Document& document);

struct Luggage {
    /// By their paths from the model in its new place.
    std::map<std::string, Attachment> attachments;
    /// Those whose names would lead nowhere, or to another file, with their new names.
    std::vector<AttachmentUse> renamed;
    Problems problems;
};

/// What must go along for the model to find its attachments at `path`.
[[nodiscard]] Luggage luggageFor(const Document& document, const std::filesystem::path& path);

} // namespace soffit::ifc
