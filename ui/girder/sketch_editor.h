// The page on which a girder's section is drawn. The model changes only with Apply, in one undo step.
#pragma once

#include "ui/girder/sketch_canvas.h"

class QLabel;
class QLineEdit;
class QListWidget;
class QToolBar;

namespace soffit::ui {

class GirderStudy;
class ParameterTable;

class SketchEditor : public QWidget {
    Q_OBJECT

public:
    explicit SketchEditor(GirderStudy& study);

    /// With the study's girder, at its station.
    void begin();
    [[nodiscard]] bool isOpen() const { return m_isOpen; }
    /// Asks first if anything was drawn. False if the user wants to stay.
    bool discard();
    [[nodiscard]] const SketchBoard& board() const { return m_board; }

Q_SIGNALS:
    void openChanged(bool isOpen);
    void hintChanged(const QString& hint);

private:
    [[nodiscard]] QToolBar* createDrawingBar();
    [[nodiscard]] QToolBar* createConstraintBar();
    [[nodiscard]] QWidget* createSidePanel();
    void setOpen(bool isOpen);
    void apply();
    void erase(const parametric::Picks& picks);
    void takeFormula();
    /// Null unless the selection is one dimension.
    [[nodiscard]] const parametric::Constraint* selectedDimension() const;
    void showBoard();
    void showConstraints();
    void showTool();

    GirderStudy& m_study;
    SketchBoard m_board;
    SketchCanvas* m_canvas;
    bool m_isOpen = false;
    std::vector<std::pair<SketchCanvas::Tool, QAction*>> m_tools;
    QAction* m_apply = nullptr;
    QAction* m_undo = nullptr;
    QAction* m_redo = nullptr;
    QAction* m_delete = nullptr;
    QAction* m_construction = nullptr;
    QLabel* m_title;
    QLabel* m_freedom;
    QLabel* m_drift;
    QLabel* m_complaint;
    QLabel* m_place;
    QListWidget* m_list;
    QLineEdit* m_formula;
    ParameterTable* m_parameters;
};

} // namespace soffit::ui
