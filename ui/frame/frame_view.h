// Shows the frame in the 3D view, with its supports, releases and loose ends, and finds what of it is under the cursor.
#pragma once

#include "render/frame_layer.h"
#include "ui/frame/frame_review.h"
#include "ui/frame/frame_symbols.h"
#include "ui/viewport/viewport.h"

namespace soffit::ui {

/// A joint, or a point of a member.
struct FramePlace {
    frame::Spot spot;
    std::optional<std::size_t> joint;
};

class FrameView : public QObject, public Overlay {
    Q_OBJECT

public:
    FrameView(const Workbench& bench, FrameReview& review);
    ~FrameView() override;

    /// Members as bodies of their sections, and plates with their thickness.
    void showSections(bool areShown);
    [[nodiscard]] std::optional<FramePlace> placeAt(const Vector2& pixel) const;

    void paint(QPainter& painter, const render::Camera& camera) override;
    bool click(const Vector2& pixel) override;

private:
    /// Null unless the frame is shown.
    [[nodiscard]] const frame::Frame* shown() const;
    [[nodiscard]] bool isHidden(std::size_t element) const;
    [[nodiscard]] std::optional<std::size_t> jointAt(const Vector2& pixel, bool ofPlatesToo) const;
    [[nodiscard]] std::optional<frame::Spot> memberAt(const Vector2& pixel) const;
    [[nodiscard]] Id plateAt(const Vector2& pixel) const;
    void draw();
    void fit();
    void paintSelection(QPainter& painter, const render::Camera& camera) const;
    void paintJoints(QPainter& painter, const render::Camera& camera) const;

    Workbench m_bench;
    FrameReview& m_review;
    render::FrameLayer m_layer;
    FrameKey m_key;
    /// The camera has been fitted to the frame of this model.
    bool m_isFitted = false;
    bool m_showsSections = false;
    bool m_isGhosting = false;
    /// By joint: whether a plate that is drawn has it, and whether it is a support or the end of a member.
    std::vector<bool> m_isDrawn;
    std::vector<bool> m_isMarked;
};

} // namespace soffit::ui
