// A pin for each defect keeps it visible from afar, and says whether it is new, grown or repaired. A click on the pin
// selects the defect.
#pragma once

#include "core/damage/inspections.h"
#include "ui/scene/workbench.h"
#include "ui/viewport/viewport.h"

namespace soffit::ui {

class DefectMarkers : public QObject, public Overlay {
public:
    explicit DefectMarkers(const Workbench& bench);

    /// Otherwise they are shown only in the defects view.
    void setShownInAllViews(bool isShown);

    void paint(QPainter& painter, const render::Camera& camera) override;
    bool click(const Vector2& pixel) override;

private:
    struct Marker {
        Id defect;
        Vector3 position;
        damage::Status status;
    };
    void place();
    /// The middle of the pin's head. Empty if the pin is not shown.
    [[nodiscard]] std::optional<Vector2> headOf(const Marker& marker) const;

    Workbench m_bench;
    std::vector<Marker> m_markers;
    bool m_isShownInAllViews = false;
};

/// Flies the camera there.
void lookAtDefect(const Workbench& bench, Id defect);

} // namespace soffit::ui
