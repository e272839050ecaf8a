// The left panel: the model's cases, the outline of the current one, and what it still needs.
#pragma once

#include "ui/analyse/study_scene.h"

class QComboBox;
class QLabel;
class QTreeWidget;
class QTreeWidgetItem;

namespace soffit::ui {

class CasePanel : public QWidget {
    Q_OBJECT

public:
    CasePanel(const Workbench& bench, Study& study, const StudyScene& scene, const QList<QAction*>& caseActions,
              QAction* remove);

private:
    void listCases();
    void outline();
    void showItem();
    void tellWhatIsMissing();
    void addRow(QTreeWidgetItem* group, const CaseItem& item, const QString& text, const QString& detail);

    Workbench m_bench;
    Study& m_study;
    const StudyScene& m_scene;
    QComboBox* m_cases;
    QTreeWidget* m_outline;
    QLabel* m_missing;
    /// What the set-up itself lacks.
    QStringList m_lacking;
    std::vector<std::pair<QTreeWidgetItem*, CaseItem>> m_rows;
};

} // namespace soffit::ui
