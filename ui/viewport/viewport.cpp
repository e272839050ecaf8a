#include "ui/viewport/viewport.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QMouseEvent>
#include <QOpenGLContext>
#include <QOpenGLFunctions>
#include <QPainter>

#include <QVTKInteractor.h>
#include <vtkRenderWindow.h>

namespace soffit::ui {
namespace {

constexpr double radiansPerPixel = 0.007;
constexpr double magnificationPerNotch = 1.25;
constexpr double secondsPerMovingPicture = 0.12;
constexpr std::size_t allTriangles = std::numeric_limits<std::size_t>::max();

Vector2 pixelOf(const QPointF& point) {
    return {point.x(), point.y()};
}

class Canvas : public QWidget {
public:
    Canvas(Viewport& viewport, const std::multimap<Viewport::Depth, Overlay*>& overlays)
        : QWidget(&viewport), m_viewport(viewport), m_overlays(overlays) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
    }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        for (const auto& [depth, overlay] : m_overlays) {
            painter.save();
            overlay->paint(painter, m_viewport.camera());
            painter.restore();
        }
    }

private:
    Viewport& m_viewport;
    const std::multimap<Viewport::Depth, Overlay*>& m_overlays;
};

} // namespace

Viewport::Viewport()
    : m_scene(std::make_unique<render::Scene>(*renderWindow())), m_canvas(new Canvas(*this, m_overlays)) {
    setObjectName("viewport");
    // Without a style, VTK has no keys or mouse moves of its own.
    interactor()->SetInteractorStyle(nullptr);
    setMinimumSize(320, 200);
    setContextMenuPolicy(Qt::PreventContextMenu);
    m_camera.lookAlong(render::directionOf(render::StandardView::Iso));
    for (QTimer* timer : {&m_redrawSoon, &m_hoverSoon, &m_settle})
        timer->setSingleShot(true);
    m_hoverSoon.setInterval(30);
    m_settle.setInterval(350);
    connect(&m_redrawSoon, &QTimer::timeout, this,
            [this] { m_settle.isActive() ? drawAsWhileMoving() : draw(allTriangles); });
    connect(&m_settle, &QTimer::timeout, this, [this] {
        if (m_drag) return m_settle.start();
        if (m_secondsPerPicture > secondsPerMovingPicture) redraw();
    });
    connect(&m_hoverSoon, &QTimer::timeout, this, [this] {
        Q_EMIT hovered(pick(m_cursor));
        for (const auto& [depth, overlay] : m_overlays)
            overlay->hover(m_cursor);
    });
}

Viewport::~Viewport() {
    // Actors free their buffers in the view's context.
    makeCurrent();
}

void Viewport::setCamera(const render::Camera& camera) {
    const Vector2 pixels = m_camera.pixels;
    m_camera = camera;
    m_camera.pixels = pixels;
    Q_EMIT cameraMoved();
    redraw();
}

void Viewport::fit(std::span<const Box3> boxes, const std::optional<Vector3>& direction) {
    render::Camera camera = m_camera;
    if (direction) camera.lookAlong(*direction);
    camera.fit(boxes);
    setCamera(camera);
}

void Viewport::setSections(std::vector<render::Section> sections) {
    makeCurrent();
    m_scene->model().setSections(std::move(sections));
    Q_EMIT sectionsChanged();
    redraw();
}

std::optional<render::Hit> Viewport::pick(const Vector2& pixel) const {
    return m_scene->model().pick(m_camera, pixel);
}

void Viewport::addOverlay(Overlay& overlay, Depth depth) {
    m_overlays.emplace(depth, &overlay);
    repaintOverlays();
}

void Viewport::removeOverlay(Overlay& overlay) {
    std::erase_if(m_overlays, [&](const auto& entry) { return entry.second == &overlay; });
    if (m_drag && m_drag->grabbed == &overlay) m_drag.reset();
    repaintOverlays();
}

void Viewport::repaintOverlays() {
    m_canvas->update();
}

void Viewport::redraw() {
    if (!m_redrawSoon.isActive()) m_redrawSoon.start(0);
}

double Viewport::drawNow() {
    draw(allTriangles);
    return m_secondsPerPicture;
}

void Viewport::drawAsWhileMoving() {
    draw(static_cast<std::size_t>(m_trianglesPerSecond * secondsPerMovingPicture));
}

void Viewport::draw(std::size_t triangleBudget) {
    m_redrawSoon.stop();
    m_scene->model().setTriangleBudget(triangleBudget);
    m_scene->setCamera(m_camera, devicePixelRatioF());
    if (!isValid() || !isVisible()) return;
    QElapsedTimer clock;
    clock.start();
    renderWindow()->Render();
    makeCurrent();
    context()->functions()->glFinish();
    repaintOverlays();
    if (triangleBudget != allTriangles) return;
    m_secondsPerPicture = static_cast<double>(clock.nsecsElapsed()) * 1e-9;
    // However slow the machine, a model of ordinary size is always drawn whole.
    constexpr double fewestMovingTriangles = 600'000;
    m_trianglesPerSecond = std::max(static_cast<double>(m_scene->model().shownTriangles()) / m_secondsPerPicture,
                                    fewestMovingTriangles / secondsPerMovingPicture);
}

Vector3 Viewport::anchorAt(const Vector2& pixel) const {
    if (const std::optional<render::Hit> hit = pick(pixel)) return hit->point;
    const render::Ray ray = m_camera.rayThrough(pixel);
    return ray.at(m_camera.distance / ray.direction.dot(m_camera.forward()));
}

void Viewport::moveCameraByHand() {
    m_settle.start();
    Q_EMIT cameraMoved();
    redraw();
}

void Viewport::mousePressEvent(QMouseEvent* event) {
    const Vector2 pixel = pixelOf(event->localPos());
    const bool isLeftTaken = std::ranges::any_of(m_overlays | std::views::values, &Overlay::takesDrags);
    const bool orbits = event->button() == Qt::LeftButton || (isLeftTaken && event->button() == Qt::RightButton);
    const bool pans = !orbits || event->modifiers().testFlag(Qt::ShiftModifier);
    const std::optional<render::Hit> hit = pick(pixel);
    m_drag = {pixel, hit ? hit->point : m_camera.target, pans};
    for (const auto& [depth, overlay] : m_overlays)
        if (!pans && event->button() == Qt::LeftButton && overlay->grab(pixel)) m_drag->grabbed = overlay;
}

void Viewport::mouseMoveEvent(QMouseEvent* event) {
    m_cursor = pixelOf(event->localPos());
    if (!m_drag) {
        if (!m_hoverSoon.isActive()) m_hoverSoon.start();
        return;
    }
    const Vector2 moved = m_cursor - m_drag->last;
    constexpr double tremor = 4;
    if (!m_drag->hasMoved && moved.norm() < tremor) return;
    m_drag->hasMoved = true;
    if (m_drag->grabbed != nullptr) return m_drag->grabbed->drag(m_cursor);
    if (m_drag->pans)
        m_camera.pan(m_drag->anchor, moved);
    else
        m_camera.orbit(m_drag->anchor, moved.x() * radiansPerPixel, moved.y() * radiansPerPixel);
    m_drag->last = m_cursor;
    moveCameraByHand();
}

void Viewport::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt);
    if (drag && drag->hasMoved && drag->grabbed != nullptr) drag->grabbed->drop();
    if (!drag || drag->hasMoved || (drag->grabbed != nullptr && !drag->grabbed->takesDrags())) return;
    if (event->button() == Qt::RightButton) Q_EMIT menuRequested(pick(drag->last), event->globalPos());
    if (event->button() != Qt::LeftButton) return;
    // A copy, because a tool may remove itself.
    for (const auto& [depth, overlay] : std::vector(m_overlays.rbegin(), m_overlays.rend()))
        if (overlay->click(drag->last)) return;
    Q_EMIT clicked(pick(drag->last), event->modifiers());
}

void Viewport::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) Q_EMIT doubleClicked();
}

void Viewport::leaveEvent(QEvent*) {
    m_cursor = Vector2::Constant(-1e6);
    m_hoverSoon.start();
}

void Viewport::wheelEvent(QWheelEvent* event) {
    constexpr double stepsPerNotch = 120;
    m_camera.zoom(anchorAt(pixelOf(event->position())),
                  std::pow(magnificationPerNotch, event->angleDelta().y() / stepsPerNotch));
    moveCameraByHand();
}

void Viewport::resizeEvent(QResizeEvent* event) {
    m_camera.pixels = {width(), height()};
    m_canvas->resize(size());
    QVTKOpenGLNativeWidget::resizeEvent(event);
    Q_EMIT resized();
    redraw();
}

} // namespace soffit::ui
