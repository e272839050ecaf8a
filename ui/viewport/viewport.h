// The 3D view: it shows the scene, moves the camera with the mouse, and hands clicks to the active tool.
#pragma once

#include "render/scene.h"

#include <QTimer>
#include <QVTKOpenGLNativeWidget.h>

class QPainter;

namespace soffit::ui {

/// Something that Qt draws over the 3D picture, since VTK's own text lacks most alphabets.
class Overlay {
public:
    virtual ~Overlay() = default;
    virtual void paint(QPainter& painter, const render::Camera& camera) = 0;
    /// True if it has used the click.
    virtual bool click(const Vector2& /*pixel*/) { return false; }
    virtual void hover(const Vector2& /*pixel*/) {}
    /// True if the left button has gone down on something of its own, which the mouse then drags.
    virtual bool grab(const Vector2& /*pixel*/) { return false; }
    virtual void drag(const Vector2& /*pixel*/) {}
    /// The button has come up after a drag.
    virtual void drop() {}
    /// It grabs wherever the button goes down. A click stays a click, and the right button orbits.
    [[nodiscard]] virtual bool takesDrags() const { return false; }
};

[[nodiscard]] inline QPointF toPoint(const Vector2& pixel) {
    return {pixel.x(), pixel.y()};
}

class Viewport : public QVTKOpenGLNativeWidget {
    Q_OBJECT

public:
    Viewport();
    ~Viewport() override;

    [[nodiscard]] render::Scene& scene() { return *m_scene; }
    [[nodiscard]] const render::Camera& camera() const { return m_camera; }
    /// The size in pixels stays the view's own.
    void setCamera(const render::Camera& camera);
    /// Fills the view with these, looking along `direction` if there is one.
    void fit(std::span<const Box3> boxes, const std::optional<Vector3>& direction = {});
    [[nodiscard]] const std::vector<render::Section>& sections() const { return m_scene->model().sections(); }
    void setSections(std::vector<render::Section> sections);
    [[nodiscard]] std::optional<render::Hit> pick(const Vector2& pixel) const;

    /// What lies higher gets a click first.
    enum class Depth { Marks, Tool, Controls };
    void addOverlay(Overlay& overlay, Depth depth);
    void removeOverlay(Overlay& overlay);
    void repaintOverlays();

    /// Draws a new picture soon. Many calls give one picture.
    void redraw();
    /// Draws a whole picture at once, and returns the seconds that it took.
    double drawNow();
    /// Without the finest parts of a large model.
    void drawAsWhileMoving();
    [[nodiscard]] double secondsPerPicture() const { return m_secondsPerPicture; }

Q_SIGNALS:
    /// Not by a resize.
    void cameraMoved();
    void resized();
    void sectionsChanged();
    void clicked(const std::optional<soffit::render::Hit>& hit, Qt::KeyboardModifiers modifiers);
    void doubleClicked();
    void menuRequested(const std::optional<soffit::render::Hit>& hit, const QPoint& onScreen);
    void hovered(const std::optional<soffit::render::Hit>& hit);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Drag {
        Vector2 last;
        /// The point of the model that was under the cursor.
        Vector3 anchor;
        bool pans = false;
        bool hasMoved = false;
        /// It moves this, and not the camera.
        Overlay* grabbed = nullptr;
    };

    [[nodiscard]] Vector3 anchorAt(const Vector2& pixel) const;
    void moveCameraByHand();
    void draw(std::size_t triangleBudget);

    std::unique_ptr<render::Scene> m_scene;
    render::Camera m_camera;
    std::multimap<Depth, Overlay*> m_overlays;
    QWidget* m_canvas;
    std::optional<Drag> m_drag;
    Vector2 m_cursor = Vector2::Zero();
    QTimer m_redrawSoon;
    QTimer m_hoverSoon;
    /// Runs while the user moves the camera, when a large model is drawn without its finest parts.
    QTimer m_settle;
    double m_secondsPerPicture = 0;
    double m_trianglesPerSecond = 1e9;
};

} // namespace soffit::ui
