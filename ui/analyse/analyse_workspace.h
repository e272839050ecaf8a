// The Analyse workspace's panel: chooses a case, solves it in the background, and shows the result.
#pragma once

#include "ui/analyse/result_view.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;

namespace soffit::ui {

class CaseList;
class FactTree;

class AnalyseWorkspace : public QWidget {
    Q_OBJECT

public:
    explicit AnalyseWorkspace(const Workbench& bench);

    [[nodiscard]] QAction* solveAction() const { return m_solve; }
    [[nodiscard]] QAction* openCaseAction() const { return m_openCase; }
    /// The result is drawn only while this is the window's workspace.
    void setActive(bool isActive);
    [[nodiscard]] const std::shared_ptr<const analysis::Result>& result() const { return m_result; }
    [[nodiscard]] const ResultView& resultView() const { return m_view; }

Q_SIGNALS:
    void wantsAttention();

private:
    void layOut();
    void describeChoice();
    void solve();
    void askForMaterialsAndSolve(analysis::Case analysisCase, const QString& title);
    void adopt(std::shared_ptr<const analysis::Result> result, const QString& title);
    void showResult();

    Workbench m_bench;
    ResultView m_view;
    std::vector<ResultField> m_fields = resultFields();
    std::shared_ptr<const analysis::Result> m_result;
    /// The edit after which the result was solved.
    ifc::Document::ChangePointer m_solvedAfter;
    Progress m_solving;
    bool m_isActive = false;

    QAction* m_solve;
    QAction* m_openCase;
    CaseList* m_cases;
    QComboBox* m_idealisation;
    QLabel* m_bodies;
    QLabel* m_resultTitle;
    QLabel* m_outOfDate;
    QComboBox* m_field;
    QCheckBox* m_ghost;
    FactTree* m_facts;
};

} // namespace soffit::ui
