#include "core/damage/drawing/drawing.h"

#include "core/base/strings.h"
#include "core/damage/catalogue.h"
#include "core/damage/drawing/patches.h"
#include "core/damage/views.h"
#include "core/geometry/meshing/polygon.h"
#include "core/ifc/objects.h"
#include "core/ifc/placements.h"

#include <fmt/format.h>

namespace soffit::damage {
namespace {

using geometry::Mesh;
constexpr double markLift = 0.001;

/// A sheet that faces `outward`, made into a solid that reaches so far above and below it.
Mesh thickened(Mesh sheet, const Vector3& outward, double above, double below) {
    const auto count = static_cast<std::uint32_t>(sheet.vertices.size());
    const auto rim = rimOf(sheet);
    for (std::uint32_t i = 0; i < count; ++i) {
        sheet.vertices.emplace_back(Vector3(sheet.vertices[i] - below * outward));
        sheet.vertices[i] += above * outward;
    }
    for (const auto& [a, b, c] : std::vector(sheet.triangles))
        sheet.triangles.push_back({a + count, c + count, b + count});
    for (const auto& [a, b] : rim)
        sheet.triangles.insert(sheet.triangles.end(), {{b, a, a + count}, {b, a + count, b + count}});
    sheet.closed = true;
    return sheet;
}

Mesh meshOf(const Prism& prism) {
    constexpr int sides = 96;
    constexpr double step = 2 * std::numbers::pi / sides;
    geometry::Polygon polygon{prism.outline};
    // With the area of the circle.
    const double reach = prism.radius * std::sqrt(step / std::sin(step));
    for (int i = 0; i < sides && prism.outline.empty(); ++i)
        polygon.items.emplace_back(reach * std::cos(i * step), reach * std::sin(i * step));
    polygon.endLoop();
    Mesh base{.triangles = geometry::triangulate(polygon)};
    for (const Vector2& point : polygon.items)
        base.vertices.push_back(prism.frame * Vector3(point.x(), point.y(), 0));
    return thickened(std::move(base), prism.frame.linear().col(2), prism.height, 0);
}

Prism prismBelow(const Spot& spot, double depth) {
    return {.frame = ifc::frameAt(spot.point - depth * spot.normal, spot.normal, Vector3::UnitZ().cross(spot.normal)),
            .height = depth + cutterLift};
}

Vector2 onBaseOf(const Prism& prism, const Vector3& point) {
    return (prism.frame.linear().transpose() * (point - prism.frame.translation())).head<2>();
}

/// Along a run of the path that lies on one face, with mitred corners.
Prism slotAlong(std::span<const Spot> run, const Sketch& sketch) {
    Prism slot = prismBelow(run.front(), sketch.depth);
    const auto rightOf = [&](std::size_t from) {
        const Vector2 along = (onBaseOf(slot, run[from + 1].point) - onBaseOf(slot, run[from].point)).normalized();
        return Vector2(along.y(), -along.x());
    };
    slot.outline.resize(2 * run.size());
    for (std::size_t i = 0; i < run.size(); ++i) {
        const Vector2 before = rightOf(i > 0 ? i - 1 : 0);
        const Vector2 after = rightOf(std::min(i, run.size() - 2));
        const Vector2 offset = sketch.width / 2 * (before + after) / std::max(1 + before.dot(after), 0.1);
        slot.outline[i] = onBaseOf(slot, run[i].point) + offset;
        slot.outline[slot.outline.size() - 1 - i] = onBaseOf(slot, run[i].point) - offset;
    }
    return slot;
}

void drawCrack(const Surface& host, Drawing& drawing) {
    const Sketch& sketch = drawing.sketch;
    const std::vector<Spot> path = host.trace(sketch.spots, false);
    if (path.size() < 2)
        throw Refusal({}, Text("The crack has no length."), Text("Click at least two points along it."));
    double length = 0;
    std::vector<Vector3>& line = drawing.mark.lines.emplace_back();
    for (std::size_t i = 0; i < path.size(); ++i) {
        const Spot& before = path[i > 0 ? i - 1 : 0];
        length += (path[i].point - before.point).norm();
        line.emplace_back(path[i].point + markLift * (path[i].normal + before.normal).normalized());
    }
    drawing.measured.measurements.push_back(derivedMeasurement("Length", length));
    if (sketch.depth == 0) return;
    constexpr double narrowest = 5e-5;
    if (sketch.width < narrowest)
        throw Refusal({}, Text("A crack with a depth is cut out, and for that it needs a width of 0.05 mm or more."),
                      Text("Give its width, or leave the depth empty."));
    for (std::size_t first = 0, last = 1; last < path.size(); ++last) {
        const bool isLevel = last + 1 < path.size() && areAlike(path[last].normal, path[first].normal) &&
                             std::abs(path[first].normal.dot(path[last + 1].point - path[first].point)) < 1e-4;
        if (isLevel) continue;
        const Vector3 run = path[last].point - path[first].point;
        if (last > first + 1 || run.cross(path[first].normal).norm() > narrowest)
            drawing.prisms.push_back(slotAlong(std::span(path).subspan(first, last - first + 1), sketch));
        first = last;
    }
}

/// Returns the area.
double drawOutline(const Surface& host, Drawing& drawing) {
    const Sketch& sketch = drawing.sketch;
    const std::vector<Spot> outline = host.trace(sketch.spots, true);
    const Chart chart(host, sketch.spots, Projection::Planar);
    Patch patch = patchWithin(host, chart, outline);
    const Vector3 outward = chart.outwardAt({});
    drawing.measured.measurements = {derivedMeasurement("Length", extentOf(patch.mesh.vertices)),
                                     derivedMeasurement("Area", patch.area)};
    const bool isFlat = std::ranges::all_of(
        patch.mesh.vertices, [&](const Vector3& vertex) { return std::abs(chart.flat(vertex).z()) < 1e-5; });
    if (sketch.depth == 0) {
        drawing.mark = std::move(patch.mesh);
        for (Vector3& vertex : drawing.mark.vertices)
            vertex += markLift * outward;
    } else if (isFlat) {
        Prism& prism = drawing.prisms.emplace_back(prismBelow({outline[0].point, outward}, sketch.depth));
        for (const Spot& spot : outline)
            prism.outline.push_back(onBaseOf(prism, spot.point));
        if (geometry::signedArea(prism.outline) < 0) std::ranges::reverse(prism.outline);
    } else {
        // So that, on average, the depth is that square to the faces.
        drawing.solid = thickened(patch.mesh, outward, cutterLift, sketch.depth * patch.area / patch.flatArea);
    }
    return patch.area;
}

void checkSizes(const Sketch& sketch) {
    constexpr double largest = 100;
    constexpr double smallest = 5e-5;
    if (sketch.spots.size() < fewestSpotsFor(sketch.form))
        throw Refusal({}, Text("This shape needs at least %1 points.").arg(fewestSpotsFor(sketch.form)),
                      Text("Click more of them."));
    const bool needsDepth = sketch.form == Form::Spall || sketch.form == Form::Hole;
    if (!(sketch.depth >= smallest && sketch.depth <= largest) && (needsDepth || sketch.depth != 0))
        throw Refusal({}, Text("The depth must be between 0.05 mm and 100 m."),
                      Text("Type it with its unit, such as 30 mm."));
    if (!(sketch.width >= (sketch.form == Form::Hole ? 0.001 : 0) && sketch.width <= largest))
        throw Refusal({}, Text("A width must be between 0 and 100 m, and a diameter at least 1 mm."),
                      Text("Type it with its unit, such as 30 mm."));
}

} // namespace

Surface surfaceOf(const ifc::Document& document, Id host, Id without, Date date, const Progress& progress) {
    geometry::ShapeRequest request = ViewPlanner(document, {.date = date}).requestFor(document.find(host));
    std::erase_if(request.cuts, [&](const geometry::Represented& cut) { return cut.product == without; });
    Surface surface(request.body.representations.empty()
                        ? geometry::Shape()
                        : geometry::ShapeBuilder(document, {}, progress).build(request));
    if (surface.facets().empty())
        throw Refusal({}, Text("%1 has no faces to draw on.").arg(ifc::labelOf(document.find(host))),
                      Text("Draw on one of its parts, or record a defect of the whole component."));
    return surface;
}

Drawing draw(const Surface& host, const Sketch& sketch) {
    checkSizes(sketch);
    Drawing drawing{sketch};
    const Spot& first = sketch.spots.front();
    double area = 0;
    if (sketch.form == Form::Pin) drawing.mark.lines = {{first.point + markLift * first.normal}};
    if (sketch.form == Form::Crack) drawCrack(host, drawing);
    if (sketch.form == Form::Area || sketch.form == Form::Spall) area = drawOutline(host, drawing);
    if (sketch.form == Form::Hole) {
        Prism& core = drawing.prisms.emplace_back(prismBelow(first, sketch.depth));
        core.radius = sketch.width / 2;
    }
    Observation& measured = drawing.measured;
    for (const auto& [name, value] :
         {std::pair(widthNameOf(sketch.form), sketch.width), {depthNameOf(sketch.form), sketch.depth}}) {
        if (name != nullptr && value > 0) measured.measurements.push_back({name, {value, "m"}});
        if (name != nullptr && value == 0) measured.dropped.emplace_back(name);
    }
    if (!drawing.cuts()) {
        if (followsFromShape(sketch.form, "Volume")) measured.dropped.emplace_back("Volume");
        return drawing;
    }
    std::vector<Mesh> cutters(drawing.solid.triangles.empty() ? 0 : 1, drawing.solid);
    for (const Prism& prism : drawing.prisms)
        cutters.push_back(meshOf(prism));
    // An open surface has no inside to measure.
    const double volume = host.cutBy(std::move(cutters)).volume.value_or(area * sketch.depth);
    if (volume > 0)
        measured.measurements.push_back(derivedMeasurement("Volume", volume));
    else
        measured.dropped.emplace_back("Volume");
    return drawing;
}

double extentOf(std::span<const Vector3> points) {
    // The farthest pair is among the extremes in many directions.
    constexpr int directions = 200;
    std::vector<Vector3> extremes(points.begin(), points.size() <= 2 * directions ? points.end() : points.begin());
    for (int i = 0; i < directions && points.size() > 2 * directions; ++i) {
        const double height = (i + 0.5) / directions;
        const double level = std::sqrt(1 - height * height);
        const Vector3 direction(level * std::cos(2.39996 * i), level * std::sin(2.39996 * i), height);
        const auto [low, high] =
            std::ranges::minmax_element(points, {}, [&](const Vector3& point) { return direction.dot(point); });
        extremes.insert(extremes.end(), {*low, *high});
    }
    double extent = 0;
    for (const Vector3& one : extremes)
        for (const Vector3& other : extremes)
            extent = std::max(extent, (one - other).norm());
    return extent;
}

Measurement derivedMeasurement(const char* name, double value) {
    return {name, {parseNumber(fmt::format("{:.6g}", value)).value_or(0), standardMeasurement(name)->unit}};
}

} // namespace soffit::damage
