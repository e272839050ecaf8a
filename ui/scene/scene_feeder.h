// Keeps the scene in step with the document, the view and the models that are loaded for reference.
#pragma once

#include "ui/scene/part_building.h"
#include "ui/session/model.h"

#include <QObject>
#include <QTimer>

namespace soffit::ui {

class Display;
class Session;
class Viewport;

class SceneFeeder : public QObject {
    Q_OBJECT

public:
    /// A model that is shown beside the document, in the same world frame, and cannot be selected or edited.
    struct Reference {
        std::filesystem::path path;
        bool isShown = true;
        Problems problems;
    };

    SceneFeeder(Session& session, Display& display, Viewport& viewport);

    /// Id::None for a part of a reference model.
    [[nodiscard]] Id productOf(render::PartId part) const;
    /// What the view has of a product, hidden or not: its shape and, of a cut-out, its cavity.
    [[nodiscard]] std::vector<const render::Part*> partsOf(Id product) const;
    [[nodiscard]] std::vector<Box3> boxesOf(const std::vector<Id>& products) const;
    [[nodiscard]] const std::set<Id>& activeContexts() const { return m_activeContexts; }
    [[nodiscard]] bool isComplete() const { return !m_inbox && m_shown.size() == m_wanted.size(); }

    /// Those of each part that has been built so far, in order.
    [[nodiscard]] std::vector<Id> productsBuilt() const;
    /// Builds what the view still lacks, as after Cancel.
    void refresh();
    /// Fills the view with what is not hidden, and keeps doing so until the camera is moved.
    void fitAll(const std::optional<Vector3>& direction = {});

    [[nodiscard]] const std::map<int, Reference>& references() const { return m_references; }
    void addReference(const std::filesystem::path& path);
    void showReference(int number, bool isShown);
    void removeReference(int number);

Q_SIGNALS:
    void planned();
    void partsChanged();
    void referencesChanged();

private:
    using Role = std::pair<Id, bool>;
    struct Entry {
        PartKey key;
        /// The number of its reference model, or 0 for the document.
        int reference = 0;
        bool isRemoved = false;
    };

    void reset();
    void forgetOutdated(const step::Change& change);
    void removeParts(const std::function<bool(const Entry&)>& isOutdated);
    void receive();
    void adopt(ViewPlan plan);
    void add(PartInbox::Contents contents, int reference);
    void finish(bool wasCancelled);
    void reportProblems(bool wasCancelled);
    void applyLooks();

    Session& m_session;
    Display& m_display;
    Viewport& m_viewport;
    /// As the parts show it.
    ModelPointer m_model;
    /// By PartId.
    std::vector<Entry> m_entries;
    std::map<Role, PartKey> m_wanted;
    /// A product keeps its former part until the wanted one has been built.
    std::map<Role, render::PartId> m_shown;
    std::set<Id> m_activeContexts;
    Problems m_warnings;
    std::map<int, Reference> m_references;
    int m_lastReference = 0;
    std::shared_ptr<PartInbox> m_inbox;
    Progress m_building;
    QTimer m_receiveSoon;
    bool m_keepsFitting = true;
};

} // namespace soffit::ui
