// The commands on whole cases: making and removing them, solving and comparing them, and their files.
#pragma once

#include "ui/analyse/case_work.h"

class QAction;
class QMenu;

namespace soffit::ui {

class CaseCommands : public QObject {
    Q_OBJECT

public:
    CaseCommands(const Workbench& bench, Study& study, CaseWork& work);

    void fillMenu(QMenu& menu);
    /// New, duplicate, rename, delete, import and export.
    [[nodiscard]] const QList<QAction*>& caseActions() const { return m_cases; }
    [[nodiscard]] QAction* solveAction() const { return m_solve; }
    /// With the intact shape. The other comparisons are in compareMenu().
    [[nodiscard]] QAction* compareAction() const { return m_twins.front(); }
    [[nodiscard]] QMenu* compareMenu() const { return m_compareMenu; }
    [[nodiscard]] QAction* convergenceAction() const { return m_convergence; }
    [[nodiscard]] QAction* exportAction() const { return m_exportResult; }

Q_SIGNALS:
    void wantsAttention();
    void wantsName();
    void comparisonChosen();

private:
    void declareCases();
    void declareComparisons();
    void declareExports();
    void makeNew();
    void duplicate();
    void importCase(const std::filesystem::path& file);
    void compareWithCase();
    void compareWithFile();
    void setComparedWith(Id other);
    /// Runs `write` in the background, on the case with its particles.
    void writeFile(const std::filesystem::path& path,
                   const std::function<void(const ifc::Document&, const analysis::Case&, const Progress&)>& write);
    [[nodiscard]] std::filesystem::path suggestedName() const;
    void updateActions();

    Workbench m_bench;
    Study& m_study;
    CaseWork& m_work;
    QList<QAction*> m_cases;
    QList<QAction*> m_twins;
    QMenu* m_compareMenu;
    QAction* m_solve;
    QAction* m_otherCase = nullptr;
    QAction* m_otherFile = nullptr;
    QAction* m_endComparison = nullptr;
    QAction* m_convergence = nullptr;
    QAction* m_exportResult = nullptr;
    QAction* m_exportDeck = nullptr;
};

} // namespace soffit::ui
