// Collects points on the faces of one component. They snap to its edges and corners, and can be dragged.
#pragma once

#include "core/damage/drawing/surface.h"
#include "render/snapping.h"
#include "ui/scene/workbench.h"
#include "ui/viewport/viewport.h"

namespace soffit::ui {

class SpotTool : public Overlay {
    Q_DECLARE_TR_FUNCTIONS(SpotTool)
public:
    struct Task {
        enum class Joined { Open, Closed };
        Joined joined = Joined::Open;
        /// Once there are so many, the task is done without Enter. 0 means never.
        std::size_t count = 0;
        /// A new point joins the line where it is nearest, and not at its end.
        bool inserts = false;
        /// Id::None lets the first click choose.
        Id host = Id::None;
        std::vector<damage::Spot> spots;
        /// Shown in a corner, as a reminder.
        QImage picture;
        /// Of a circle around the cursor, in metres.
        std::function<double()> diameter;
    };

    SpotTool(const Workbench& bench, std::function<void()> changed) : m_bench(bench), m_changed(std::move(changed)) {}

    void begin(Task task);
    [[nodiscard]] const Task& task() const { return m_task; }
    /// The one that was last added or dragged.
    void removeSpot();

    void paint(QPainter& painter, const render::Camera& camera) override;
    bool click(const Vector2& pixel) override;
    void hover(const Vector2& pixel) override;
    bool grab(const Vector2& pixel) override;
    void drag(const Vector2& pixel) override;

private:
    struct Target {
        Id host;
        damage::Spot spot;
    };
    [[nodiscard]] std::optional<Target> targetAt(const Vector2& pixel);
    [[nodiscard]] std::size_t placeFor(const Vector3& point) const;
    void paintCircle(QPainter& painter, const render::Camera& camera) const;

    Workbench m_bench;
    std::function<void()> m_changed;
    render::Snapper m_snapper;
    Task m_task;
    bool m_isHostFixed = false;
    std::size_t m_current = 0;
    std::optional<Target> m_hovered;
};

/// A round label, for a point that is marked in order.
void paintNumber(QPainter& painter, const QPointF& centre, int number, const QColor& colour, double radius = 9);

} // namespace soffit::ui
