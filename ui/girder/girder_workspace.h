// The Girder workspace: the parameters of a girder, its section at a station, and the way into the sketch editor.
#pragma once

#include <QWidget>

#include <memory>

class QMenu;

namespace soffit::ui {

class GirderStudy;
class SketchEditor;
struct Workbench;

/// The widget itself is the left panel.
class GirderWorkspace : public QWidget {
    Q_OBJECT

public:
    explicit GirderWorkspace(const Workbench& bench);
    ~GirderWorkspace() override;

    /// Above, below and to the right of the 3D view.
    [[nodiscard]] QWidget* toolStrip() const;
    [[nodiscard]] QWidget* lowerPanel() const;
    [[nodiscard]] QWidget* sidePanel() const;
    /// It takes the whole window while a section is drawn.
    [[nodiscard]] SketchEditor& editor() const;
    [[nodiscard]] GirderStudy& study() const;
    void setActive(bool isActive);
    void fillMenu(QMenu& menu) const;

Q_SIGNALS:
    void wantsAttention();

private:
    struct Parts;

    void declareActions();
    void declareSpanActions();
    void layOut();
    void connectChoices();
    void showGirder();
    void showChoices();
    void showParameters();
    void showCurrent();

    std::unique_ptr<Parts> m_parts;
};

} // namespace soffit::ui
