// The panel below the 3D view: the comparison's table, the chart along a line, and the convergence study.
#pragma once

#include "ui/analyse/case_work.h"
#include "ui/analyse/series_chart.h"
#include "ui/analyse/study_scene.h"

#include <QTabWidget>

class QLabel;
class QMenu;
class QTreeWidget;

namespace soffit::ui {

class ReviewTabs : public QTabWidget {
    Q_OBJECT

public:
    enum Tab { Comparison, Line, Convergence };

    ReviewTabs(const Workbench& bench, Study& study, const StudyScene& scene, const CaseWork& work);

    [[nodiscard]] bool hasContent() const { return m_hasContent; }
    /// Turns to the tab as soon as it has something.
    void bringUp(Tab tab);
    [[nodiscard]] QAction* exportAction() const { return m_export; }
    [[nodiscard]] const Plot& plot(Tab tab) const { return (tab == Line ? m_line : m_convergence)->plot(); }

Q_SIGNALS:
    void contentChanged();
    void wantsAttention();

private:
    void refresh();
    void fillTable();
    [[nodiscard]] std::vector<const Solved*> chartedResults() const;
    void fillResultsMenu(QMenu& menu);
    void fillEndsMenu(QMenu& menu);
    void exportCurrent();

    Workbench m_bench;
    Study& m_study;
    const StudyScene& m_scene;
    QTreeWidget* m_table;
    QLabel* m_differences;
    QLabel* m_cautions;
    SeriesChart* m_line;
    SeriesChart* m_convergence;
    QAction* m_export;
    CaseWork::Convergence m_studied;
    std::optional<Tab> m_wanted;
    bool m_hasContent = false;
};

} // namespace soffit::ui
