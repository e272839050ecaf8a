// Shows which way the camera looks. A click on a face, an edge or a corner looks from there.
#pragma once

#include "ui/viewport/viewport.h"

#include <QCoreApplication>

namespace soffit::ui {

class OrientationCube : public Overlay {
    Q_DECLARE_TR_FUNCTIONS(OrientationCube)

public:
    OrientationCube(Viewport& viewport, std::function<void(const Vector3& direction)> lookAlong);

    void paint(QPainter& painter, const render::Camera& camera) override;
    bool click(const Vector2& pixel) override;
    void hover(const Vector2& pixel) override;

private:
    /// Each component is -1, 0 or 1. Zero if the pixel is off the cube.
    [[nodiscard]] Vector3 zoneAt(const Vector2& pixel) const;

    Viewport& m_viewport;
    std::function<void(const Vector3&)> m_lookAlong;
    Vector3 m_hovered = Vector3::Zero();
};

} // namespace soffit::ui
