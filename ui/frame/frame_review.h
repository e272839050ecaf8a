// Keeps the frame in step with the model while the Frame workspace is open, and holds the selected joint.
#pragma once

#include "core/frame/choices.h"
#include "ui/scene/workbench.h"
#include "ui/session/model.h"

#include <QObject>
#include <QStringList>

namespace soffit::ui {

struct FrameDraft {
    /// What it was made from.
    ModelPointer model;
    damage::View view = damage::View::Damaged;
    UnitSystem units = UnitSystem::Metric;

    frame::Frame frame;
    frame::Choices choices;
    bool hasAnalysisModel = false;
    /// The STAAD file, with the library's values for any that are missing. Or why there is none.
    QString text;
    bool lacksValues = false;
    /// By element of the frame: the first and last of STAAD's numbers.
    std::vector<std::pair<std::size_t, std::size_t>> numbers;

    [[nodiscard]] std::optional<frame::Role> roleOf(Id element) const;
    /// On the first element that has the joint.
    [[nodiscard]] frame::Spot spotOf(std::size_t joint) const;
    [[nodiscard]] const frame::Support* supportAt(std::size_t joint) const;
};

class FrameReview : public QObject {
    Q_OBJECT

public:
    explicit FrameReview(const Workbench& bench);

    void setActive(bool isActive);
    [[nodiscard]] bool isActive() const { return m_isActive; }
    /// Null while there is none. It may be out of date until the next one is built.
    [[nodiscard]] const FrameDraft* draft() const { return m_draft.get(); }
    [[nodiscard]] bool isUpToDate() const;
    /// Unless it is up to date.
    void rebuild();

    [[nodiscard]] std::optional<std::size_t> joint() const { return m_joint; }
    void selectJoint(std::optional<std::size_t> joint);
    /// In place of any that the user has chosen at that joint. Nothing leaves it to the program.
    void setSupport(const frame::Spot& spot, std::optional<std::size_t> joint,
                    const std::optional<frame::Restraint>& restraint);
    /// Tells the user, and stores nothing, if the frame does not allow it.
    void join(const frame::Spot& from, const frame::Spot& to);
    void setRoles(const std::vector<Id>& elements, std::optional<frame::Role> role);

Q_SIGNALS:
    /// The draft, or whether it is shown or up to date.
    void changed();
    void jointChanged();
    /// The frame's findings in the list of problems have changed.
    void listed();

private:
    void adopt(std::shared_ptr<const FrameDraft> draft);
    void listProblems();

    Workbench m_bench;
    bool m_isActive = false;
    std::shared_ptr<const FrameDraft> m_draft;
    std::optional<std::size_t> m_joint;
    /// The text of what it has put in the list of problems.
    QStringList m_listed;
    Progress m_job;
};

} // namespace soffit::ui
