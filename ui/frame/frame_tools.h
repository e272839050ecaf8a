// The tools that change the frame with clicks in the 3D view: set supports, and join two joints.
#pragma once

#include "ui/frame/frame_view.h"

class QComboBox;
class QToolBar;

namespace soffit::ui {

class ViewCommands;

class FrameTools : public QObject, public Overlay {
    Q_OBJECT

public:
    FrameTools(const Workbench& bench, ViewCommands& viewCommands, FrameReview& review, const FrameView& view);

    [[nodiscard]] QList<QAction*> actions() const { return {m_support, m_join}; }
    void fillToolBar(QToolBar& bar);

    void paint(QPainter& painter, const render::Camera& camera) override;
    bool click(const Vector2& pixel) override;
    void hover(const Vector2& pixel) override;

Q_SIGNALS:
    void started();

private:
    void toggle(QAction* tool);
    void showHint();

    Workbench m_bench;
    ViewCommands& m_viewCommands;
    FrameReview& m_review;
    const FrameView& m_view;
    QAction* m_support;
    QAction* m_join;
    QComboBox* m_kind;
    /// One of those two actions, or null.
    QAction* m_active = nullptr;
    std::optional<frame::Spot> m_hovered;
    /// The joint that is to move.
    std::optional<frame::Spot> m_first;
};

} // namespace soffit::ui
