// The commands that choose what the 3D view shows and from where, and what a click in it does.
#pragma once

#include "ui/scene/workbench.h"
#include "ui/tools/measure_tool.h"
#include "ui/tools/section_tool.h"
#include "ui/viewport/legend_card.h"
#include "ui/viewport/orientation_cube.h"

class QMenu;
class QToolBar;

namespace soffit::ui {

class SectionBar;

class ViewCommands : public QObject {
    Q_OBJECT

public:
    ViewCommands(const Workbench& bench, SectionBar& sections);

    void fillMenu(QMenu& menu);
    /// The strip above the 3D view.
    void fillToolBar(QToolBar& bar);
    /// For the selection, in the 3D view and in lists.
    [[nodiscard]] QMenu& contextMenu() { return *m_contextMenu; }

    /// It gets the clicks until another is used. Null ends it.
    void useTool(Overlay* tool, const QString& hint = {});
    [[nodiscard]] QAction* cancelAction() const { return m_cancel; }
    void fitSelection();
    void hideCube() { m_bench.viewport.removeOverlay(m_cube); }
    [[nodiscard]] const MeasureTool& measureTool() const { return m_measureTool; }

Q_SIGNALS:
    /// What the active tool wants next.
    void hintChanged(const QString& hint);
    void toolChanged(const soffit::ui::Overlay* tool);

private:
    void declareViews();
    void declareCamera();
    void declareVisibility();
    void declareTools();
    void declareColours();
    void connectViewport();
    void updateActions();
    void sectionAtStation();
    void chooseProperty();

    Workbench m_bench;
    SectionBar& m_sections;
    OrientationCube m_cube;
    LegendCard m_legend;
    MeasureTool m_measureTool;
    SectionTool m_sectionTool;
    Overlay* m_tool = nullptr;

    QList<QAction*> m_views;
    QList<QAction*> m_directions;
    QList<QAction*> m_colours;
    /// Those that need a selection: zoom to it, isolate, ghost others, hide.
    QList<QAction*> m_onSelection;
    QAction* m_fitAll = nullptr;
    QAction* m_parallel = nullptr;
    QAction* m_showAll = nullptr;
    QAction* m_drawRest = nullptr;
    QAction* m_measure = nullptr;
    QAction* m_section = nullptr;
    QAction* m_station = nullptr;
    QAction* m_cancel = nullptr;
    QMenu* m_contextMenu;
    QMenu* m_colourMenu;
};

} // namespace soffit::ui
