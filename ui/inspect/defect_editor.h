// Carries out the user's edits of defects: shapes are worked out in the background, and each edit is one undo step.
#pragma once

#include "core/damage/recording/recorder.h"
#include "ui/scene/workbench.h"

#include <QCoreApplication>

namespace soffit::ui {

class Timeline;

class DefectEditor {
    Q_DECLARE_TR_FUNCTIONS(DefectEditor)
public:
    using Recording = std::function<void(damage::Recorder&)>;
    /// Runs in the background.
    using Drawer = std::function<damage::Drawing(const damage::Surface& host)>;

    DefectEditor(const Workbench& bench, const Timeline& timeline) : m_bench(bench), m_timeline(timeline) {}

    [[nodiscard]] const Timeline& timeline() const { return m_timeline; }
    [[nodiscard]] std::vector<Id> selectedDefects() const;
    /// Null unless just one is selected.
    [[nodiscard]] const damage::Defect* selectedDefect() const;

    bool record(const Text& step, const Recording& work);
    /// At the inspection that is being recorded.
    void observe(const Text& step, Id defect, const damage::Observation& observed);
    /// A width or depth changes the shape too.
    void measure(Id id, const std::string& name, const std::optional<ifc::Measure>& value);

    void addShapeless(Id host, const damage::DefectType& type);
    /// Draws a new defect of that type, unless `defect` is one. `then` runs if it has been recorded.
    void draw(Id defect, Id host, const damage::DefectType& type, const Drawer& drawer,
              const std::function<void()>& then = {});
    void move(Id defect, Id host, const damage::Spot& to, const std::function<void()>& then);
    void removeSelected();

private:
    /// For an edit that must show in the damaged hosts of these defects.
    bool recordCutting(const Text& step, const std::vector<Id>& defects, const Recording& work);

    Workbench m_bench;
    const Timeline& m_timeline;
};

/// Clicks may have hit what lies on the host, or in it.
[[nodiscard]] damage::Spot ontoSurface(const damage::Surface& host, const damage::Spot& spot);
[[nodiscard]] DefectEditor::Drawer drawerOf(damage::Sketch sketch);

} // namespace soffit::ui
