// The girder that the workspace shows, the station on it, and all changes to it.
#pragma once

#include "core/base/progress.h"
#include "core/parametric/editing.h"
#include "core/parametric/girder.h"
#include "core/parametric/shapes/axis.h"
#include "ui/session/model.h"

#include <QObject>

#include <deque>

namespace soffit::ui {

class Session;

/// What is read from the model about one girder. It never changes.
struct GirderView {
    std::vector<Id> girders;
    Id id = Id::None;
    /// Empty if it cannot be read. `girder` is null if its formulas cannot be worked out, and `fault` then says why.
    std::optional<parametric::Definition> definition;
    std::shared_ptr<const parametric::Girder> girder;
    Problems fault;
    Problems doubts;
    Problems strayDefects;
    parametric::Axis axis;
    Transform toWorld = Transform::Identity();
    /// Along the girder, for the chart.
    std::vector<std::pair<double, parametric::SectionProperties>> properties;
};

class GirderStudy : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(parametric::Definition&)>;

    explicit GirderStudy(Session& session);

    [[nodiscard]] Session& session() const { return m_session; }
    /// It reads the model only while it is active, or has warnings to keep up to date.
    void setActive(bool isActive);
    [[nodiscard]] bool isActive() const { return m_isActive; }
    [[nodiscard]] const GirderView& view() const { return *m_view; }
    void choose(Id girder);

    [[nodiscard]] double station() const { return m_station; }
    void setStation(double station);
    /// At the station. Empty if there is none to show.
    [[nodiscard]] const std::optional<parametric::Section>& section() const { return m_section; }

    /// One undo step. `then` learns whether it was made. Changes wait for those before them.
    void change(const Text& name, Change change, std::function<void(bool)> then = {});
    /// The same, but in place of the last slide until endSliding(), so that a whole drag is one undo step.
    void slide(const Text& name, Change change);
    void endSliding() { ++m_drag; }
    void add(const parametric::Template& kind);

Q_SIGNALS:
    void changed();
    void stationChanged();

private:
    using Work = std::function<parametric::Outcome(ifc::Transaction&, const ifc::Document&, const Progress&)>;
    struct Task {
        Text name;
        Work work;
        std::function<void(bool)> then;
        /// The number of its drag, if it is a slide.
        std::optional<int> drag;
    };
    struct Result;

    [[nodiscard]] Work rebuilding(Change change) const;
    void enqueue(Task task);
    void startNext();
    void finish(const Result& result);
    void dropCancelled();
    void read();
    void warn(const Problems& warnings);

    Session& m_session;
    bool m_isActive = false;
    Id m_chosen = Id::None;
    std::shared_ptr<const GirderView> m_view = std::make_shared<GirderView>();
    Progress m_reading;
    double m_station = 0;
    std::optional<parametric::Section> m_section;

    /// The first is under way while there is `m_running`.
    std::deque<Task> m_tasks;
    std::optional<Progress> m_running;
    /// The undo step whose own warnings are listed, and whether any warnings are.
    ifc::Document::ChangePointer m_warnedStep;
    bool m_hasWarnings = false;
    int m_drag = 0;
    /// The drag of the last slide, and the undo step that it made.
    std::pair<int, ifc::Document::ChangePointer> m_lastSlide;
};

} // namespace soffit::ui
