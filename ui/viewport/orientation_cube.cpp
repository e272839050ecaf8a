#include "ui/viewport/orientation_cube.h"

#include <QPainter>

namespace soffit::ui {
namespace {

/// In pixels. On the cube, coordinates run from -1 to 1.
constexpr double halfSide = 26;
constexpr double margin = 64;
constexpr double whereEdgesBegin = 0.6;

struct Face {
    const char* label;
    Vector3 normal;
    Vector3 up;
};

const std::array<Face, 6> faces{{
    {QT_TRANSLATE_NOOP("OrientationCube", "Front"), {0, -1, 0}, {0, 0, 1}},
    {QT_TRANSLATE_NOOP("OrientationCube", "Back"), {0, 1, 0}, {0, 0, 1}},
    {QT_TRANSLATE_NOOP("OrientationCube", "Left"), {-1, 0, 0}, {0, 0, 1}},
    {QT_TRANSLATE_NOOP("OrientationCube", "Right"), {1, 0, 0}, {0, 0, 1}},
    {QT_TRANSLATE_NOOP("OrientationCube", "Top"), {0, 0, 1}, {0, 1, 0}},
    {QT_TRANSLATE_NOOP("OrientationCube", "Below"), {0, 0, -1}, {0, -1, 0}},
}};

QPointF onScreen(const render::Camera& camera, const Vector3& point) {
    return {camera.pixels.x() - margin + halfSide * point.dot(camera.right()),
            margin - halfSide * point.dot(camera.up())};
}

bool isSeen(const Face& face, const render::Camera& camera) {
    return face.normal.dot(camera.forward()) < -0.01;
}

/// From the face's own pixels, about its middle, to the screen.
QTransform transformOf(const Face& face, const render::Camera& camera) {
    const QPointF middle = onScreen(camera, face.normal);
    const QPointF across = (onScreen(camera, face.normal + face.up.cross(face.normal)) - middle) / halfSide;
    const QPointF down = (onScreen(camera, face.normal - face.up) - middle) / halfSide;
    return {across.x(), across.y(), down.x(), down.y(), middle.x(), middle.y()};
}

/// Of the zone -1, 0 or 1.
std::pair<double, double> extentOf(double zone) {
    if (zone == 0) return {-whereEdgesBegin * halfSide, whereEdgesBegin * halfSide};
    return {zone * whereEdgesBegin * halfSide, zone * halfSide};
}

void paintAxes(QPainter& painter, const render::Camera& camera) {
    const Vector3 corner = Vector3::Constant(-1.05);
    constexpr std::array<QRgb, 3> colours{0xB8574F, 0x5A8F55, 0x5577B5};
    for (int axis = 0; axis < 3; ++axis) {
        if (std::abs(camera.forward()[axis]) > 0.97) continue;
        painter.setPen(QPen(QColor(colours[axis]), 1.6));
        painter.drawLine(onScreen(camera, corner), onScreen(camera, corner + 2.5 * Vector3::Unit(axis)));
        painter.drawText(QRectF(onScreen(camera, corner + 2.85 * Vector3::Unit(axis)), QSizeF()).adjusted(-8, -8, 8, 8),
                         Qt::AlignCenter, QString(QChar('x' + axis)));
    }
}

} // namespace

OrientationCube::OrientationCube(Viewport& viewport, std::function<void(const Vector3&)> lookAlong)
    : m_viewport(viewport), m_lookAlong(std::move(lookAlong)) {}

void OrientationCube::paint(QPainter& painter, const render::Camera& camera) {
    QFont font = painter.font();
    font.setPixelSize(12);
    painter.setFont(font);
    paintAxes(painter, camera);
    const QRectF square(-halfSide, -halfSide, 2 * halfSide, 2 * halfSide);
    for (const Face& face : faces) {
        if (!isSeen(face, camera)) continue;
        painter.setTransform(transformOf(face, camera));
        const int grey = 222 - static_cast<int>(32 * face.normal.dot(camera.forward()));
        painter.setPen(QPen(QColor(0x8A93A0), 0));
        painter.setBrush(QColor(grey - 3, grey - 1, grey));
        painter.drawRect(square);
        if (m_hovered.dot(face.normal) > 0) {
            const auto [left, right] = extentOf(m_hovered.dot(face.up.cross(face.normal)));
            const auto [top, bottom] = extentOf(-m_hovered.dot(face.up));
            painter.fillRect(QRectF(QPointF(left, top), QPointF(right, bottom)).normalized(), QColor(0x9CC6FF));
        }
        painter.setPen(QColor(0x3A424E));
        painter.drawText(square, Qt::AlignCenter, tr(face.label));
    }
}

Vector3 OrientationCube::zoneAt(const Vector2& pixel) const {
    const auto zone = [](double coordinate) {
        return std::abs(coordinate) < whereEdgesBegin ? 0 : std::copysign(1.0, coordinate);
    };
    for (const Face& face : faces) {
        if (!isSeen(face, m_viewport.camera())) continue;
        const QPointF at = transformOf(face, m_viewport.camera()).inverted().map(toPoint(pixel)) / halfSide;
        if (std::abs(at.x()) <= 1 && std::abs(at.y()) <= 1)
            return face.normal + zone(at.x()) * face.up.cross(face.normal) - zone(at.y()) * face.up;
    }
    return Vector3::Zero();
}

bool OrientationCube::click(const Vector2& pixel) {
    const Vector3 zone = zoneAt(pixel);
    if (zone.isZero()) return false;
    m_lookAlong(-zone.normalized());
    return true;
}

void OrientationCube::hover(const Vector2& pixel) {
    const Vector3 zone = zoneAt(pixel);
    if (std::exchange(m_hovered, zone) != zone) m_viewport.repaintOverlays();
}

} // namespace soffit::ui
