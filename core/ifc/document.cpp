#include "core/ifc/document.h"

#include "core/base/files.h"
#include "core/ifc/attachments.h"
#include "core/ifc/bulk.h"
#include "core/ifc/schema_choice.h"
#include "core/step/integrity.h"
#include "core/step/writer.h"

#include <fmt/core.h>

#include <charconv>

namespace soffit::ifc {
namespace {

constexpr std::string_view formatMark = "SoffitFormat [";

step::Items descriptionsIn(const step::Store& store) {
    return (*store.header("FILE_DESCRIPTION").arguments().items()).items();
}

void recordFormatVersion(Transaction& edit) {
    std::vector<Literal> descriptions;
    for (const Value description : descriptionsIn(edit.store()))
        if (!description.text().starts_with(formatMark)) descriptions.emplace_back(description);
    descriptions.emplace_back(fmt::format("{}{}]", formatMark, formatVersion));
    if (!edit.store().header("FILE_DESCRIPTION")) edit.setInHeader("FILE_DESCRIPTION", 1, "2;1");
    edit.setInHeader("FILE_DESCRIPTION", 0, descriptions);
}

step::Store indexed(std::string text, const std::string& fileName, Problems& problems, const Progress& progress) {
    step::Store store =
        storeWithSchema(std::make_shared<step::Source>(std::move(text), fileName, problems, progress), problems);
    findBulk(store);
    return store;
}

} // namespace

Document Document::open(const std::filesystem::path& path, const Progress& progress) {
    progress.beginStage(Text("Reading %1").arg(path.filename()));
    Storage storage;
    Problems problems;
    std::string text = storage.read(path, problems, progress.part(0, 0.3));
    step::Store store = indexed(std::move(text), toUtf8(path), problems, progress.part(0.3, 0.9));
    return {std::move(storage), std::move(store), std::move(problems), progress};
}

Document Document::fromText(std::string text, const std::string& fileName) {
    Problems problems;
    step::Store store = indexed(std::move(text), fileName, problems, Progress());
    return {Storage(), std::move(store), std::move(problems), Progress()};
}

Document::Document(Storage storage, step::Store store, Problems problems, const Progress& progress)
    : m_storage(std::move(storage)), m_store(std::move(store)), m_problems(std::move(problems)),
      m_units(m_store, m_problems) {
    step::findIntegrityProblems(m_store, m_problems, progress);
    if (recordedFormatVersion() > formatVersion)
        m_problems.push_back(
            {Severity::Warning,
             {m_store.source().fileName()},
             Text("A newer Soffit wrote this file. What this one does not know is kept, but not shown."),
             Text("Update Soffit to see all of it.")});
}

std::optional<int> Document::recordedFormatVersion() const {
    for (const Value description : descriptionsIn(m_store)) {
        const std::string text = description.text();
        if (!text.starts_with(formatMark)) continue;
        int version = 0;
        std::from_chars(text.data() + formatMark.size(), text.data() + text.size(), version);
        return version;
    }
    return std::nullopt;
}

Document::ChangePointer Document::edit(Text name, const std::function<void(Transaction&)>& work) {
    Transaction transaction(m_store, std::move(name));
    work(transaction);
    if (transaction.isEmpty()) return nullptr;
    if (recordedFormatVersion() < formatVersion) recordFormatVersion(transaction);
    m_undone.clear();
    return announce(m_done.emplace_back(std::make_shared<const step::Change>(transaction.commit())));
}

Document::ChangePointer Document::undo() {
    if (m_done.empty()) return nullptr;
    m_store.undo(*m_undone.emplace_back(m_done.back()));
    m_done.pop_back();
    return announce(m_undone.back());
}

Document::ChangePointer Document::redo() {
    if (m_undone.empty()) return nullptr;
    m_store.redo(*m_done.emplace_back(m_undone.back()));
    m_undone.pop_back();
    return announce(m_done.back());
}

Document::ChangePointer Document::announce(ChangePointer change) {
    Problems reportedWhenOpened;
    m_units = Units(m_store, reportedWhenOpened);
    return change;
}

std::string Document::text() const {
    return step::writeText(m_store);
}

Problems Document::write(const std::filesystem::path& path, const Progress& progress) const {
    Luggage luggage = luggageFor(*this, path);
    Document written = *this;
    written.edit({}, [&](Transaction& edit) {
        for (const AttachmentUse& use : luggage.renamed)
            edit.set(use.instance, use.attribute, use.name);
    });
    m_storage.write(path, written.text(), luggage.attachments, progress);
    return std::move(luggage.problems);
}

void Document::markSaved(const Document& written, const std::filesystem::path& path) {
    m_lastSaved = written.nextUndo();
    m_storage.setPath(path);
}

} // namespace soffit::ifc
