#include "ui/photos/photo_view.h"

#include "render/pictures.h"
#include "ui/common/wording.h"
#include "ui/inspect/spot_tool.h"
#include "ui/session/jobs.h"

#include <QGraphicsPixmapItem>
#include <QWheelEvent>

namespace soffit::ui {

PhotoView::PhotoView(Jobs& jobs, int markCount) : m_jobs(jobs), m_markCount(markCount) {
    setScene(new QGraphicsScene(this));
    setBackgroundBrush(QColor(0x2B2E33));
    setDragMode(ScrollHandDrag);
    setTransformationAnchor(AnchorUnderMouse);
    setViewportUpdateMode(FullViewportUpdate);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setRenderHint(QPainter::Antialiasing);
    if (markCount > 0) viewport()->setCursor(Qt::CrossCursor);
}

PhotoView::~PhotoView() {
    m_loading.cancel();
}

void PhotoView::load(const ModelPointer& model, const std::string& address) {
    constexpr int longestSide = 6000;
    m_loading.cancel();
    scene()->clear();
    m_picture = {};
    m_message = tr("Reading the photo…");
    viewport()->update();
    const auto work = [this, model, address](const Progress&) {
        QImage picture;
        QString message;
        try {
            picture = render::readPhoto(model->document.storage(), address, longestSide);
        } catch (const Refusal& refusal) {
            message = messageOf(refusal.problems().front());
        }
        return [this, picture, message] {
            m_picture = picture;
            m_message = message;
            scene()->addPixmap(QPixmap::fromImage(picture))->setTransformationMode(Qt::SmoothTransformation);
            setSceneRect(picture.rect());
            fit();
        };
    };
    m_loading = m_jobs.start({}, work, Jobs::Kind::Quiet);
}

void PhotoView::clearMarks() {
    m_marks.clear();
    viewport()->update();
    Q_EMIT marksChanged();
}

void PhotoView::fit() {
    fitInView(sceneRect(), Qt::KeepAspectRatio);
    m_isFitted = true;
    viewport()->update();
}

void PhotoView::zoom(double factor) {
    constexpr double mostPixelsPerPixel = 32;
    if (factor > 1 && transform().m11() > mostPixelsPerPixel) return;
    scale(factor, factor);
    m_isFitted = false;
    const QSizeF shown = sceneRect().size() * transform().m11();
    if (shown.width() < width() && shown.height() < height() && factor < 1) fit();
}

void PhotoView::drawForeground(QPainter* painter, const QRectF&) {
    constexpr QRgb markColour = 0xE0600A;
    const QPolygonF marks = viewportTransform().map(m_marks);
    painter->resetTransform();
    painter->setPen(Qt::white);
    painter->drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, m_message);
    painter->setPen(QPen(QColor(markColour), 1.5));
    marks.size() == m_markCount ? painter->drawPolygon(marks) : painter->drawPolyline(marks);
    for (int i = 0; i < marks.size(); ++i) {
        painter->drawEllipse(marks[i], 4, 4);
        paintNumber(*painter, marks[i] + QPointF(14, -14), i + 1, markColour);
    }
}

void PhotoView::wheelEvent(QWheelEvent* event) {
    zoom(std::pow(1.25, event->angleDelta().y() / 120.0));
}

void PhotoView::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    if (m_isFitted) fit();
}

void PhotoView::mousePressEvent(QMouseEvent* event) {
    m_pressedAt = event->pos();
    QGraphicsView::mousePressEvent(event);
}

void PhotoView::mouseReleaseEvent(QMouseEvent* event) {
    QGraphicsView::mouseReleaseEvent(event);
    if (m_markCount == 0 || m_picture.isNull() || event->button() != Qt::LeftButton) return;
    viewport()->setCursor(Qt::CrossCursor);
    if ((event->pos() - m_pressedAt).manhattanLength() > 4) return;
    const QPointF clicked = viewportTransform().inverted().map(event->localPos() + QPointF(0.5, 0.5));
    const QPointF mark(std::clamp(clicked.x(), 0.0, sceneRect().width()),
                       std::clamp(clicked.y(), 0.0, sceneRect().height()));
    if (m_marks.size() < m_markCount)
        m_marks << mark;
    else
        *std::ranges::min_element(m_marks, {}, [&](const QPointF& other) { return QLineF(mark, other).length(); }) =
            mark;
    viewport()->update();
    Q_EMIT marksChanged();
}

} // namespace soffit::ui
