// The marks on a frame in the 3D view, and the key that explains them and its colours.
#pragma once

#include "core/frame/frame.h"

#include <QCoreApplication>
#include <QFont>

#include <functional>

class QPainter;

namespace soffit::ui {

constexpr ifc::Colour armColour{0.45F, 0.45F, 0.45F};

/// A block for a fixed one, and a triangle for any other, with a line under it if it slides.
void paintSupport(QPainter& painter, const QPointF& at, const frame::Support& support);
void paintRelease(QPainter& painter, const QPointF& at);
void paintLooseEnd(QPainter& painter, const QPointF& at);

/// A low strip along the bottom of the view, with only what the frame has.
class FrameKey {
    Q_DECLARE_TR_FUNCTIONS(FrameKey)

public:
    FrameKey() = default;
    explicit FrameKey(const frame::Frame& frame);

    [[nodiscard]] QStringList labels() const;
    /// What it takes of a view that is so wide, in pixels.
    [[nodiscard]] double heightIn(double width, const QFont& font) const;
    void paint(QPainter& painter, const QSizeF& view) const;

private:
    struct Entry {
        QString label;
        std::function<void(QPainter&, const QPointF&)> paint;
    };

    void addSupports(const frame::Frame& frame);
    /// From the strip's top left corner.
    [[nodiscard]] std::vector<QRectF> cellsIn(double width, const QFont& font) const;

    std::vector<Entry> m_entries;
};

} // namespace soffit::ui
