// The Frame workspace: the STAAD model over the ghosted one, to review and correct before it is exported.
#pragma once

#include <QWidget>

#include <memory>

class QMenu;

namespace soffit::ui {

class FrameReview;
class ViewCommands;
struct FrameDraft;
struct Workbench;

/// The widget itself is the left panel.
class FrameWorkspace : public QWidget {
    Q_OBJECT

public:
    FrameWorkspace(const Workbench& bench, ViewCommands& viewCommands, QAction* exportAction);
    ~FrameWorkspace() override;

    /// Above and below the 3D view.
    [[nodiscard]] QWidget* toolStrip() const;
    [[nodiscard]] QWidget* tables() const;
    /// The right panel: `properties`, and above them the form of what is selected in the frame.
    [[nodiscard]] QWidget* sidePanelAround(QWidget* properties) const;
    void setActive(bool isActive);
    void fillMenu(QMenu& menu) const;
    [[nodiscard]] const FrameReview& review() const;

Q_SIGNALS:
    void wantsAttention();

private:
    struct Parts;

    void declareActions();
    void showSettings(const FrameDraft& draft);
    void showState();
    void updateActions();

    std::unique_ptr<Parts> m_parts;
};

} // namespace soffit::ui
