// An IFC file that is open: its instances, its units and its undo history.
#pragma once

#include "core/ifc/storage.h"
#include "core/ifc/units.h"
#include "core/step/transaction.h"

#include <functional>

namespace soffit::ifc {

using step::Literal;
using step::Transaction;

/// The version of what Soffit writes into IFC files. It stands in the header as `SoffitFormat [1]`.
constexpr int formatVersion = 1;

/// A copy is a cheap snapshot for work in the background. Instances point into the document that gave them.
class Document {
public:
    using ChangePointer = std::shared_ptr<const step::Change>;

    /// These two refuse what is not IFC. Lesser faults are in problems().
    [[nodiscard]] static Document open(const std::filesystem::path& path, const Progress& progress = {});
    [[nodiscard]] static Document fromText(std::string text, const std::string& fileName = "model.ifc");

    [[nodiscard]] const step::Store& store() const { return m_store; }
    [[nodiscard]] const Storage& storage() const { return m_storage; }
    [[nodiscard]] const Units& units() const { return m_units; }
    /// Those found while opening.
    [[nodiscard]] const Problems& problems() const { return m_problems; }
    [[nodiscard]] Instance find(Id id) const { return m_store.find(id); }
    [[nodiscard]] std::vector<Instance> instancesOf(std::string_view type) const { return m_store.instancesOf(type); }
    /// Empty if Soffit has never edited the file.
    [[nodiscard]] std::optional<int> recordedFormatVersion() const;

    /// Runs `work` as one undo step, which is rolled back if it throws. These three return null if nothing changed.
    ChangePointer edit(Text name, const std::function<void(Transaction&)>& work);
    ChangePointer undo();
    ChangePointer redo();
    [[nodiscard]] ChangePointer nextUndo() const { return m_done.empty() ? nullptr : m_done.back(); }
    [[nodiscard]] ChangePointer nextRedo() const { return m_undone.empty() ? nullptr : m_undone.back(); }
    [[nodiscard]] bool isModified() const { return nextUndo() != m_lastSaved; }

    [[nodiscard]] std::string text() const;
    /// Writes .ifc or .ifczip, atomically, with its photos and documents, and leaves the document as it is.
    /// The problems name what could not go along.
    Problems write(const std::filesystem::path& path, const Progress& progress = {}) const;
    /// See Storage::borrow.
    void borrow(const std::string& name, const std::filesystem::path& file) { m_storage.borrow(name, file); }
    /// Notes that `written`, a snapshot of this document or the document itself, now lies at `path`.
    void markSaved(const Document& written, const std::filesystem::path& path);

private:
    Document(Storage storage, step::Store store, Problems problems, const Progress& progress);
    ChangePointer announce(ChangePointer change);

    Storage m_storage;
    step::Store m_store;
    Problems m_problems;
    Units m_units;
    std::vector<ChangePointer> m_done;
    std::vector<ChangePointer> m_undone;
    ChangePointer m_lastSaved;
};

} // namespace soffit::ifc
