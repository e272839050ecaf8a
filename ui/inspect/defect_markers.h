// In the defects view, a pin for each defect keeps it visible from afar. A click on the pin selects the defect.
#pragma once

#include "ui/scene/workbench.h"
#include "ui/viewport/viewport.h"

namespace soffit::ui {

class DefectMarkers : public QObject, public Overlay {
public:
    explicit DefectMarkers(const Workbench& bench);

    void paint(QPainter& painter, const render::Camera& camera) override;
    bool click(const Vector2& pixel) override;

private:
    struct Marker {
        Id defect;
        Vector3 position;
    };
    void place();
    /// The middle of the pin's head. Empty if the pin is not shown.
    [[nodiscard]] std::optional<Vector2> headOf(const Marker& marker) const;

    Workbench m_bench;
    std::vector<Marker> m_markers;
};

/// Brings a defect into view from the side of its host on which it lies, with some of that host around it.
void lookAtDefect(const Workbench& bench, Id id);

} // namespace soffit::ui
