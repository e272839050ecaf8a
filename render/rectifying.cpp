#include "render/rectifying.h"

#include <QTransform>

namespace soffit::render {
namespace {

QRgb sampled(const QImage& photo, const QPointF& place) {
    const double x = std::clamp(place.x() - 0.5, 0.0, photo.width() - 1.0);
    const double y = std::clamp(place.y() - 0.5, 0.0, photo.height() - 1.0);
    const int left = static_cast<int>(x);
    const int top = static_cast<int>(y);
    Eigen::Vector3d sum = Eigen::Vector3d::Constant(0.5);
    for (const int down : {0, 1}) {
        const auto* const row =
            reinterpret_cast<const QRgb*>(photo.constScanLine(std::min(top + down, photo.height() - 1)));
        for (const int right : {0, 1}) {
            const QRgb pixel = row[std::min(left + right, photo.width() - 1)];
            sum += (1 - std::abs(x - left - right)) * (1 - std::abs(y - top - down)) *
                   Eigen::Vector3d(qRed(pixel), qGreen(pixel), qBlue(pixel));
        }
    }
    return qRgb(static_cast<int>(sum[0]), static_cast<int>(sum[1]), static_cast<int>(sum[2]));
}

} // namespace

int senseOf(const QPolygonF& marks) {
    std::array<Vector2, 4> corners;
    for (int i = 0; i < 4; ++i)
        corners[i] = {marks[i].x(), -marks[i].y()};
    return damage::senseOf(corners);
}

QImage rectified(const QImage& photo, const QPolygonF& marks, const damage::Draping& draping) {
    if (senseOf(marks) != damage::senseOf(draping.marks))
        throw Refusal({}, Text("The points go round the other way than in the photo, which would mirror it."),
                      Text("Take them back with Backspace, and click them in the order of their numbers."));
    constexpr double longestSide = 2048;
    const double markedSide = std::max(marks.boundingRect().width(), marks.boundingRect().height());
    const Vector2 pixels = (draping.size * std::clamp(markedSide, 512.0, longestSide) / draping.size.maxCoeff())
                               .cwiseMax(8)
                               .array()
                               .round();
    // Shrinking first averages the pixels that sampling would skip.
    const double shrinking = std::min(1.0, longestSide / markedSide);
    const QImage source = photo.scaled(photo.size() * shrinking, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                              .convertToFormat(QImage::Format_RGB32);

    QPolygonF targets;
    for (const Vector2& mark : draping.marks)
        targets << QPointF(mark.x() * pixels.x(), (1 - mark.y()) * pixels.y());
    QTransform toPhoto;
    QTransform::quadToQuad(targets, QTransform::fromScale(shrinking, shrinking).map(marks), toPhoto);
    QImage result(static_cast<int>(pixels.x()), static_cast<int>(pixels.y()), QImage::Format_RGB32);
    for (int y = 0; y < result.height(); ++y) {
        auto* const row = reinterpret_cast<QRgb*>(result.scanLine(y));
        for (int x = 0; x < result.width(); ++x) {
            const QPointF place = toPhoto.map(QPointF(x + 0.5, y + 0.5));
            row[x] = std::isfinite(place.x() + place.y()) ? sampled(source, place) : qRgb(128, 128, 128);
        }
    }
    return result;
}

} // namespace soffit::render
