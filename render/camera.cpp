#include "render/camera.h"

#include "core/base/strings.h"

#include <algorithm>
#include <array>
#include <numbers>

namespace soffit::render {
namespace {

using std::numbers::pi;
const double halfHeightPerDistance = std::tan(Camera::viewAngleInDegrees * pi / 360);
constexpr double leastDistance = 0.005;
constexpr double greatestDistance = 1e8;

/// Its columns are right, up and forward.
Eigen::Matrix3d axesOf(const Camera& camera) {
    Eigen::Matrix3d axes;
    axes << camera.right(), camera.up(), camera.forward();
    return axes;
}

} // namespace

std::optional<StandardView> standardViewWithKey(std::string_view key) {
    constexpr std::array<std::string_view, 7> keys{"front", "back", "left", "right", "top", "below", "iso"};
    const auto* const found = std::ranges::find(keys, lowerCase(key));
    return found != keys.end() ? std::optional(static_cast<StandardView>(found - keys.begin())) : std::nullopt;
}

Vector3 directionOf(StandardView view) {
    switch (view) {
    case StandardView::Front: return {0, 1, 0};
    case StandardView::Back: return {0, -1, 0};
    case StandardView::Left: return {1, 0, 0};
    case StandardView::Right: return {-1, 0, 0};
    case StandardView::Top: return {0, 0, -1};
    case StandardView::Below: return {0, 0, 1};
    case StandardView::Iso: break;
    }
    return Vector3(-0.65, 1, -0.42).normalized();
}

Vector3 Camera::forward() const {
    return {std::sin(heading) * std::cos(dip), std::cos(heading) * std::cos(dip), -std::sin(dip)};
}

Vector3 Camera::right() const {
    return {std::cos(heading), -std::sin(heading), 0};
}

double Camera::metresPerPixelAt(const Vector3& point) const {
    const double depth = parallel ? distance : (point - eye()).dot(forward());
    return 2 * depth * halfHeightPerDistance / pixels.y();
}

Ray Camera::rayThrough(const Vector2& pixel) const {
    const Vector2 offset = (pixel - pixels / 2) * metresPerPixelAt(target);
    const Vector3 across = offset.x() * right() - offset.y() * up();
    if (parallel) return {eye() + across, forward()};
    return {eye(), (distance * forward() + across).normalized()};
}

std::optional<Vector2> Camera::project(const Vector3& point) const {
    const double scale = metresPerPixelAt(point);
    if (scale <= 0) return std::nullopt;
    return pixels / 2 + Vector2((point - target).dot(right()), -(point - target).dot(up())) / scale;
}

void Camera::lookAlong(const Vector3& direction) {
    const double level = direction.head<2>().norm();
    heading = level > 1e-9 ? std::atan2(direction.x(), direction.y()) : 0;
    dip = std::atan2(-direction.z(), level);
}

void Camera::orbit(const Vector3& pivot, double headingChange, double dipChange) {
    const Vector3 seen = axesOf(*this).transpose() * (target - pivot);
    heading += headingChange;
    dip = std::clamp(dip + dipChange, -pi / 2, pi / 2);
    target = pivot + axesOf(*this) * seen;
}

void Camera::zoom(const Vector3& anchor, double magnification) {
    // The target moves to the anchor's depth, so that the next pan or change of projection has its scale.
    const double beyondTarget = (anchor - target).dot(forward());
    target += beyondTarget * forward();
    if (!parallel) distance = std::max(distance + beyondTarget, leastDistance);
    const double nearer = std::clamp(distance / magnification, leastDistance, greatestDistance);
    target = anchor + (target - anchor) * (nearer / distance);
    distance = nearer;
}

void Camera::pan(const Vector3& anchor, const Vector2& pixelsMoved) {
    target -= (pixelsMoved.x() * right() - pixelsMoved.y() * up()) * metresPerPixelAt(anchor);
}

void Camera::fit(std::span<const Box3> boxes) {
    if (boxes.empty()) return;
    constexpr double filledShare = 0.88;
    const Vector2 slopes = filledShare * halfHeightPerDistance * Vector2(pixels.x() / pixels.y(), 1);
    const Eigen::Matrix3d axes = axesOf(*this);
    const Vector3 origin = boxes.front().center();

    // Push the four sides of the view in until each touches a corner.
    Box3 seen;
    std::vector<Vector3> corners;
    Vector2 high = Vector2::Constant(-std::numeric_limits<double>::infinity());
    Vector2 low = -high;
    for (const Box3& box : boxes) {
        for (int i = 0; i < 8; ++i) {
            const Vector3 corner = axes.transpose() * (box.corner(static_cast<Box3::CornerType>(i)) - origin);
            const Vector2 spread = slopes * (parallel ? 0 : corner.z());
            high = high.cwiseMax(corner.head<2>() - spread);
            low = low.cwiseMin(corner.head<2>() + spread);
            seen.extend(corners.emplace_back(corner));
        }
    }
    const double eyeBehindOrigin = ((high - low) / 2).cwiseQuotient(slopes).maxCoeff();
    Vector2 middle = (high + low) / 2;
    // Where there is room to spare, what is near would stand off the centre.
    for (int round = 0; round < 3 && !parallel; ++round) {
        Box2 picture;
        for (const Vector3& corner : corners)
            picture.extend((corner.head<2>() - middle) / std::max(corner.z() + eyeBehindOrigin, 1e-9));
        middle += picture.center() * (eyeBehindOrigin + seen.min().z());
    }
    target = origin + axes * Vector3(middle.x(), middle.y(), seen.center().z());
    constexpr double distanceFromAPoint = 0.5;
    distance = parallel ? eyeBehindOrigin : std::max(eyeBehindOrigin + seen.center().z(), 0.6 * seen.sizes().z());
    if (distance < leastDistance) distance = distanceFromAPoint;
}

} // namespace soffit::render
