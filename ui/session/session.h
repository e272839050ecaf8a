// The open document, and what all panels share about it: the selection, the problems and the running jobs.
#pragma once

#include "core/base/quantities.h"
#include "ui/session/jobs.h"
#include "ui/session/model.h"

#include <future>
#include <map>

namespace soffit::ui {

class Session : public QObject {
    Q_OBJECT

public:
    /// Each replaces its own earlier problems in the list.
    enum class Source { Command, Girder, Analysis, Cases, Frame, Export, Check, File, Shapes };
    using EditWork = std::function<void(ifc::Transaction&, const ifc::Document&)>;

    Session();

    [[nodiscard]] Jobs& jobs() { return m_jobs; }

    /// Null while nothing is open. Every edit replaces it.
    [[nodiscard]] const ModelPointer& model() const { return m_model; }
    [[nodiscard]] const ifc::Document& document() const { return m_model->document; }
    /// These two work in the background. The present model stays if the file is refused.
    void open(const std::filesystem::path& path, const std::function<void()>& then = {});
    void save(const std::filesystem::path& path, const std::function<void()>& then = {});
    /// Takes a model that a job has read or made. Refused if the present one has been edited since `before`.
    bool begin(const ModelPointer& before, ModelPointer model);
    void close();

    /// One undo step. A refusal is reported, leaves the document as it was, and gives false.
    bool edit(const Text& name, const EditWork& work);
    /// Takes the one edit that a job has made of `before`. Refused if the document has been edited meanwhile.
    bool takeEdit(const ModelPointer& before, const ModelPointer& after);
    /// See ifc::Storage::borrow.
    void borrow(const std::string& name, const std::filesystem::path& file) { m_borrowed.emplace_back(name, file); }
    void undo();
    void redo();

    [[nodiscard]] const std::vector<Id>& selection() const { return m_selection; }
    void select(std::vector<Id> objects);
    void toggleSelected(Id object);

    [[nodiscard]] Problems problems() const;
    void setProblems(Source source, Problems problems);
    /// Tells the user at once, and lists the problems.
    void refuse(const Problems& problems);
    [[nodiscard]] bool hasRefused() const { return m_problems.contains(Source::Command); }

    [[nodiscard]] UnitSystem unitSystem() const { return m_unitSystem; }
    void setUnitSystem(UnitSystem system);

Q_SIGNALS:
    /// Another model, or none.
    void opened();
    void edited(const soffit::step::Change& change);
    /// In place of edited(), which makes every panel look at the whole model again.
    void particlesEdited();
    void saved();
    void selectionChanged();
    void problemsChanged();
    void unitsChanged();
    /// For the message bar.
    void notice(soffit::Severity severity, const QString& message);

private:
    void adopt(ModelPointer model);
    void announce(ModelPointer model, const step::Change& change);
    bool change(const std::function<ifc::Document::ChangePointer(ifc::Document&)>& apply);

    ModelPointer m_model;
    /// They take effect with the next edit.
    std::vector<std::pair<std::string, std::filesystem::path>> m_borrowed;
    std::vector<Id> m_selection;
    std::map<Source, Problems> m_problems;
    UnitSystem m_unitSystem;
    Progress m_opening;
    /// Ready once the latest save has ended.
    std::shared_future<void> m_saving;
    Jobs m_jobs;
};

} // namespace soffit::ui
