// Where the user stands and looks. Z is always up. Pixels count from the top left corner of the view.
#pragma once

#include "core/base/vectors.h"

#include <optional>
#include <span>
#include <string_view>

namespace soffit::render {

struct Ray {
    Vector3 origin;
    /// A unit vector.
    Vector3 direction;

    [[nodiscard]] Vector3 at(double distance) const { return origin + distance * direction; }
};

enum class StandardView { Front, Back, Left, Right, Top, Below, Iso };

/// As on the command line: front, back, left, right, top, below, iso.
[[nodiscard]] std::optional<StandardView> standardViewWithKey(std::string_view key);
/// The direction in which that view looks.
[[nodiscard]] Vector3 directionOf(StandardView view);

struct Camera {
    static constexpr double viewAngleInDegrees = 30;

    Vector3 target = Vector3::Zero();
    /// From the eye to the target. In a parallel projection it sets the scale.
    double distance = 10;
    /// In radians: clockwise from +Y seen from above, and downwards from level.
    double heading = 0;
    double dip = 0;
    bool parallel = false;
    Vector2 pixels{800, 600};

    [[nodiscard]] Vector3 forward() const;
    [[nodiscard]] Vector3 right() const;
    [[nodiscard]] Vector3 up() const { return right().cross(forward()); }
    [[nodiscard]] Vector3 eye() const { return target - distance * forward(); }
    [[nodiscard]] double metresPerPixelAt(const Vector3& point) const;
    /// In a parallel projection, what lies behind the ray's origin is in view too.
    [[nodiscard]] Ray rayThrough(const Vector2& pixel) const;
    /// Empty behind the eye.
    [[nodiscard]] std::optional<Vector2> project(const Vector3& point) const;

    void lookAlong(const Vector3& direction);
    /// In these three, the given point stays where it is on the screen, or follows the cursor.
    void orbit(const Vector3& pivot, double headingChange, double dipChange);
    void zoom(const Vector3& anchor, double magnification);
    void pan(const Vector3& anchor, const Vector2& pixelsMoved);
    /// Keeps the direction.
    void fit(std::span<const Box3> boxes);
};

} // namespace soffit::render
