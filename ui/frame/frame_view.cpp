#include "ui/frame/frame_view.h"

#include "ui/common/icons.h"
#include "ui/common/wording.h"
#include "ui/frame/frame_wording.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

#include <QGuiApplication>
#include <QPainter>

namespace soffit::ui {
using frame::Frame;
using frame::Member;
using frame::Restraint;
namespace {

constexpr double reachInPixels = 6;
constexpr QRgb ink = 0x232A33;

void addBody(render::FrameDrawing& drawing, const Frame& frame, const Member& member, const render::Rgba& colour) {
    const Vector3 step = frame.endOf(member) - frame.startOf(member);
    const Vector3 across = member.depthDirection.cross(step).normalized();
    const auto placed = [&](const Vector2& point) {
        return Vector3(frame.startOf(member) + point.x() * across + point.y() * member.depthDirection);
    };
    const render::Rgba edgeColour = render::toRgba({0.14F, 0.16F, 0.2F});
    for (const frame::Segment& edge : frame::edgesOf(*member.section.outline)) {
        const Vector3 a = placed(edge.from);
        const Vector3 b = placed(edge.to);
        drawing.bodies.add({a, b, b + step, a, b + step, a + step}, colour);
        drawing.thinLines.add({a, b, a + step, b + step}, edgeColour);
    }
}

void addPlate(render::FrameDrawing& drawing, const Frame& frame, const frame::Plate& plate, bool hasThickness) {
    const render::Rgba colour = render::toRgba(colourOf(frame.elements[plate.element].role));
    const auto at = [&](std::size_t i) { return frame.joints[plate.joints[i % plate.joints.size()]]; };
    const Vector3 half = (at(1) - at(0)).cross(at(2) - at(0)).normalized() * plate.thickness / 2;
    for (const double side : hasThickness ? std::vector{-1.0, 1.0} : std::vector{0.0}) {
        for (std::size_t i = 0; i < plate.joints.size(); ++i) {
            if (i >= 2) drawing.sheets.add({at(0) + side * half, at(i - 1) + side * half, at(i) + side * half}, colour);
            if (side >= 0) drawing.thinLines.add({at(i) + side * half, at(i + 1) + side * half}, colour);
            if (side < 0) drawing.thinLines.add({at(i) - half, at(i) + half}, colour);
        }
    }
}

} // namespace

FrameView::FrameView(const Workbench& bench, FrameReview& review)
    : m_bench(bench), m_review(review), m_layer(*bench.viewport.renderWindow()) {
    bench.viewport.addOverlay(*this, Viewport::Depth::Marks);
    connect(&bench.session, &Session::opened, this, [this] { m_isFitted = false; });
    connect(&review, &FrameReview::changed, this, &FrameView::draw);
    connect(&bench.display, &Display::visibilityChanged, this, [this] {
        if (shown() != nullptr) draw();
    });
    connect(&review, &FrameReview::jointChanged, &bench.viewport, &Viewport::repaintOverlays);
    // Another workspace may end its own ghosting at any time.
    connect(&bench.display, &Display::looksChanged, this, [this] {
        if (m_isGhosting) m_bench.display.setBackdrop(Display::Backdrop());
    });
}

FrameView::~FrameView() = default;

const Frame* FrameView::shown() const {
    const FrameDraft* draft = m_review.isActive() ? m_review.draft() : nullptr;
    return draft == nullptr || draft->frame.elements.empty() ? nullptr : &draft->frame;
}

bool FrameView::isHidden(std::size_t element) const {
    return m_bench.display.isHidden(shown()->elements[element].id);
}

void FrameView::showSections(bool areShown) {
    m_showsSections = areShown;
    draw();
}

void FrameView::draw() {
    const Frame* frame = shown();
    if (frame == nullptr && !m_isGhosting) return;
    m_isGhosting = frame != nullptr;
    m_bench.display.setBackdrop(m_isGhosting ? std::optional(Display::Backdrop()) : std::nullopt);
    m_bench.viewport.makeCurrent();
    m_bench.viewport.redraw();
    m_bench.viewport.repaintOverlays();
    if (frame == nullptr) return m_layer.clear();
    render::FrameDrawing drawing;
    m_isDrawn = m_isMarked = std::vector<bool>(frame->joints.size());
    for (const Member& member : frame->members) {
        if (isHidden(member.element)) continue;
        const render::Rgba colour =
            render::toRgba(member.isReduced ? damageColour : colourOf(frame->elements[member.element].role));
        if (m_showsSections) addBody(drawing, *frame, member, colour);
        drawing.boldLines.add({frame->startOf(member), frame->endOf(member)}, colour);
        drawing.thinLines.add(
            {frame->joints[member.start], frame->startOf(member), frame->joints[member.end], frame->endOf(member)},
            render::toRgba(armColour));
        m_isDrawn[member.start] = m_isDrawn[member.end] = m_isMarked[member.start] = m_isMarked[member.end] = true;
    }
    for (const frame::Plate& plate : frame->plates) {
        if (isHidden(plate.element)) continue;
        addPlate(drawing, *frame, plate, m_showsSections);
        for (const std::size_t joint : plate.joints)
            m_isDrawn[joint] = true;
    }
    for (const frame::Support& support : frame->supports)
        m_isMarked[support.joint] = m_isDrawn[support.joint];
    m_layer.show(drawing, m_bench.viewport.devicePixelRatioF());
    m_key = FrameKey(*frame);
    if (!std::exchange(m_isFitted, true)) fit();
}

/// To the frame alone, without terrain and whatever else is left out, and clear of the key.
void FrameView::fit() {
    constexpr double roomForSymbols = 1.1;
    render::Camera camera = m_bench.viewport.camera();
    const double height = camera.pixels.y();
    const double key = std::min(m_key.heightIn(camera.pixels.x(), m_bench.viewport.font()), height / 3);
    camera.fit(std::vector<Box3>(shown()->joints.begin(), shown()->joints.end()));
    camera.distance *= roomForSymbols * height / (height - key);
    camera.pan(camera.target, {0, -key / 2});
    m_bench.viewport.setCamera(camera);
}

void FrameView::paintSelection(QPainter& painter, const render::Camera& camera) const {
    const Frame& frame = *shown();
    const std::set<Id> selection(m_bench.session.selection().begin(), m_bench.session.selection().end());
    painter.setPen(QPen(toQColor(render::selectionColour), 4, Qt::SolidLine, Qt::RoundCap));
    for (const Member& member : frame.members) {
        if (selection.empty() || !selection.contains(frame.elements[member.element].id)) continue;
        const auto start = camera.project(frame.startOf(member));
        if (const auto end = camera.project(frame.endOf(member)); start && end)
            painter.drawLine(toPoint(*start), toPoint(*end));
    }
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(toQColor(render::selectionColour), 2.5));
    if (const auto at = m_review.joint() ? camera.project(frame.joints[*m_review.joint()]) : std::nullopt)
        painter.drawEllipse(toPoint(*at), 8, 8);
}

void FrameView::paintJoints(QPainter& painter, const render::Camera& camera) const {
    const Frame& frame = *shown();
    for (const Member& member : frame.members) {
        if (isHidden(member.element)) continue;
        const auto start = camera.project(frame.startOf(member));
        const auto end = camera.project(frame.endOf(member));
        // Dots would cover a member that is short on the screen.
        if (!start || !end || (*end - *start).norm() < 3 * reachInPixels) continue;
        painter.setPen(QPen(QColor(ink), 4, Qt::SolidLine, Qt::RoundCap));
        for (const std::size_t joint : {member.start, member.end})
            if (const auto at = camera.project(frame.joints[joint])) painter.drawPoint(toPoint(*at));
    }
    for (const Member& member : frame.members) {
        const Vector3 step = frame.endOf(member) - frame.startOf(member);
        const Vector3 inwards = step * std::min(0.3, 12 * camera.metresPerPixelAt(frame.startOf(member)) / step.norm());
        for (const auto& [end, place] : {std::pair(&member.atStart, Vector3(frame.startOf(member) + inwards)),
                                         {&member.atEnd, frame.endOf(member) - inwards}})
            if (const auto at = camera.project(place);
                (member.isTruss || *end != Restraint::fixed()) && at && !isHidden(member.element))
                paintRelease(painter, toPoint(*at));
    }
}

void FrameView::paint(QPainter& painter, const render::Camera& camera) {
    const Frame* frame = shown();
    if (frame == nullptr) return;
    // First, so that it hides no support.
    m_key.paint(painter, {camera.pixels.x(), camera.pixels.y()});
    paintSelection(painter, camera);
    paintJoints(painter, camera);
    for (const frame::Support& support : frame->supports)
        if (const auto at = camera.project(frame->joints[support.joint]); at && m_isDrawn[support.joint])
            paintSupport(painter, toPoint(*at), support);
    for (const frame::Finding& finding : frame->findings)
        for (const frame::Finding::Item& item : finding.items)
            if (finding.topic == frame::Finding::Topic::LooseEnd && !m_bench.display.isHidden(item.element))
                if (const auto at = camera.project(*item.position)) paintLooseEnd(painter, toPoint(*at));
}

std::optional<std::size_t> FrameView::jointAt(const Vector2& pixel, bool ofPlatesToo) const {
    std::optional<std::size_t> nearest;
    double least = reachInPixels;
    const auto consider = [&](std::size_t joint, const Vector2& shift) {
        const auto at = m_bench.viewport.camera().project(shown()->joints[joint]);
        const double gap = at ? (*at + shift - pixel).norm() + (m_isMarked[joint] ? 0 : 2) : least;
        if (gap < least && (ofPlatesToo ? m_isDrawn : m_isMarked)[joint])
            std::tie(least, nearest) = std::pair(gap, joint);
    };
    for (std::size_t joint = 0; joint < m_isDrawn.size(); ++joint)
        consider(joint, Vector2::Zero());
    for (const frame::Support& support : shown()->supports)
        consider(support.joint, {0, 6});
    return nearest;
}

std::optional<frame::Spot> FrameView::memberAt(const Vector2& pixel) const {
    const render::Camera& camera = m_bench.viewport.camera();
    std::optional<frame::Spot> nearest;
    double least = reachInPixels;
    for (const Member& member : shown()->members) {
        const Vector3 point =
            render::nearestOnSegment(camera.rayThrough(pixel), shown()->startOf(member), shown()->endOf(member));
        if (const auto at = camera.project(point); at && (*at - pixel).norm() < least && !isHidden(member.element)) {
            least = (*at - pixel).norm();
            nearest = {shown()->elements[member.element].id, point};
        }
    }
    return nearest;
}

Id FrameView::plateAt(const Vector2& pixel) const {
    const render::Camera& camera = m_bench.viewport.camera();
    Id nearest = Id::None;
    double least = HUGE_VAL;
    for (const frame::Plate& plate : shown()->plates) {
        QPolygonF ring;
        for (const std::size_t joint : plate.joints)
            if (const auto at = camera.project(shown()->joints[joint])) ring << toPoint(*at);
        const double depth = camera.forward().dot(shown()->joints[plate.joints.front()] - camera.eye());
        if (depth < least && ring.containsPoint(toPoint(pixel), Qt::OddEvenFill) && !isHidden(plate.element))
            std::tie(least, nearest) = std::pair(depth, shown()->elements[plate.element].id);
    }
    return nearest;
}

std::optional<FramePlace> FrameView::placeAt(const Vector2& pixel) const {
    if (shown() == nullptr) return std::nullopt;
    std::optional<std::size_t> joint = jointAt(pixel, false);
    if (const std::optional<frame::Spot> spot = joint ? std::nullopt : memberAt(pixel)) return FramePlace{*spot};
    if (!joint) joint = jointAt(pixel, true);
    return joint ? std::optional(FramePlace{m_review.draft()->spotOf(*joint), joint}) : std::nullopt;
}

bool FrameView::click(const Vector2& pixel) {
    if (shown() == nullptr) return false;
    const bool adds = QGuiApplication::keyboardModifiers().testFlag(Qt::ControlModifier);
    if (const std::optional<std::size_t> joint = adds ? std::nullopt : jointAt(pixel, false)) {
        m_review.selectJoint(joint);
        return true;
    }
    m_review.selectJoint(std::nullopt);
    const std::optional<frame::Spot> member = memberAt(pixel);
    const Id element = member ? member->element : plateAt(pixel);
    if (element == Id::None) return false;
    if (adds)
        m_bench.session.toggleSelected(element);
    else
        m_bench.session.select({element});
    return true;
}

} // namespace soffit::ui
