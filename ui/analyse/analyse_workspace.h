// The Analyse workspace: it holds its panels, tools and commands together.
#pragma once

#include "ui/analyse/case_commands.h"
#include "ui/analyse/study_tools.h"

class QTabWidget;

namespace soffit::ui {

class ItemForm;
class ReviewTabs;

/// The widget itself is the left panel.
class AnalyseWorkspace : public QWidget {
    Q_OBJECT

public:
    AnalyseWorkspace(const Workbench& bench, ViewCommands& viewCommands);

    /// The 3D view with room for a second, and what stands above, below and to the right of them.
    [[nodiscard]] QWidget* views() const;
    [[nodiscard]] QWidget* toolStrip() const;
    [[nodiscard]] QWidget* lowerPanel() const;
    [[nodiscard]] QWidget* sidePanel() const;
    [[nodiscard]] bool needsLowerPanel() const;
    void setActive(bool isActive);

    void fillMenu(QMenu& menu);
    [[nodiscard]] QAction* solveAction() const { return m_commands.solveAction(); }
    [[nodiscard]] QAction* compareAction() const { return m_commands.compareAction(); }
    [[nodiscard]] QMenu* compareMenu() const { return m_commands.compareMenu(); }

    [[nodiscard]] const Study& study() const { return m_study; }
    [[nodiscard]] const StudyScene& scene() const { return m_scene; }
    [[nodiscard]] const StudyTools& tools() const { return m_tools; }

Q_SIGNALS:
    void wantsAttention();
    void lowerPanelChanged();
    void wantsLowerPanel();

private:
    void createSidePanel();
    void listWarnings();

    Workbench m_bench;
    Study m_study;
    StudyScene m_scene;
    CaseWork m_work;
    CaseCommands m_commands;
    StudyTools m_tools;
    QToolBar* m_toolStrip;
    QTabWidget* m_sidePanel;
    ItemForm* m_form;
    ReviewTabs* m_review;
    QAction* m_exportPicture;
    /// The results whose warnings are in the list of problems.
    std::vector<std::shared_ptr<const analysis::Result>> m_listed;
};

} // namespace soffit::ui
