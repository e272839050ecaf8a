// A photo that can be zoomed and panned, and on which points can be marked.
#pragma once

#include "ui/session/model.h"

#include <QGraphicsView>

namespace soffit::ui {

class Jobs;

class PhotoView : public QGraphicsView {
    Q_OBJECT
public:
    /// With `markCount` marks placed, a click moves the nearest.
    PhotoView(Jobs& jobs, int markCount = 0);
    ~PhotoView() override;

    /// In the background.
    void load(const ModelPointer& model, const std::string& address);
    [[nodiscard]] const QImage& picture() const { return m_picture; }
    /// In the picture's pixels.
    [[nodiscard]] const QPolygonF& marks() const { return m_marks; }
    void clearMarks();
    void zoom(double factor);
    void fit();

Q_SIGNALS:
    void marksChanged();

protected:
    void drawForeground(QPainter* painter, const QRectF& area) override;
    void wheelEvent(QWheelEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    Jobs& m_jobs;
    Progress m_loading;
    QImage m_picture;
    QString m_message;
    int m_markCount;
    QPolygonF m_marks;
    QPoint m_pressedAt;
    bool m_isFitted = true;
};

} // namespace soffit::ui
