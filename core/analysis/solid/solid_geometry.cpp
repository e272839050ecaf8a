#include "core/analysis/solid/solid_geometry.h"

#include "core/analysis/wording.h"

namespace soffit::analysis {
namespace {

using meshfree::GivenPoint;
using meshfree::Surface;

std::vector<std::pair<const BodyPlace*, Text>> namedPlacesOf(const Case& analysisCase) {
    std::vector<std::pair<const BodyPlace*, Text>> places;
    for (std::size_t i = 0; i < analysisCase.supports.size(); ++i)
        places.emplace_back(&analysisCase.supports[i].place, Text("Support %1").arg(i + 1));
    for (std::size_t i = 0; i < analysisCase.loads.size(); ++i)
        places.emplace_back(&analysisCase.loads[i].place, Text("Load %1").arg(i + 1));
    return places;
}

/// A small pad needs several particles of its own.
void addPadFoci(const Surface& surface, const std::set<int>& patches, std::vector<meshfree::SolidFocus>& foci) {
    std::vector<meshfree::TriangleCorners> triangles;
    double area = 0;
    for (const int patch : patches)
        for (const int triangle : surface.patches()[patch].triangles)
            area += triangles.emplace_back(surface.skin().cornersOf(triangle)).areaVector().norm();
    for (const meshfree::TriangleCorners& corners : triangles)
        for (int side = 0; side < 3; ++side)
            foci.push_back({corners.side(side), std::sqrt(area) / 3, 1.0 / 8});
}

std::set<int> patchesOfFace(const Surface& surface, const SolidPlace& place) {
    const int face = faceOf(surface, surface.nearest(*place.nearFace, HUGE_VAL)->triangle);
    const std::set<int> faces = place.isWhole ? place.remains.faces : std::set{face};
    std::set<int> patches;
    for (int patch = 0; patch < std::ssize(surface.patches()); ++patch)
        if (faces.contains(surface.patches()[patch].face)) patches.insert(patch);
    return patches;
}

} // namespace

SolidGeometry::SolidGeometry(const SolidShape& shape, const Case& analysisCase) : m_shape(shape) {
    meshfree::Skin skin = shape.skin;
    m_tolerance = toleranceFor(skin.box().diagonal().norm());
    const auto named = namedPlacesOf(analysisCase);
    std::vector<meshfree::TurnedBox> boxes;
    for (const auto& [place, name] : named)
        if (const auto* box = std::get_if<BoxPlace>(place)) boxes.push_back(turnedBoxOf(*box));
    const std::vector<meshfree::BoxContents> contents = meshfree::divideAtBoxes(skin, boxes, m_tolerance);
    const double spacing = meshfree::evenSpacing(skin, shape.particleCount);
    m_surface.emplace(std::move(skin), spacing);

    int boxCount = 0;
    for (const auto& [place, name] : named) {
        SolidPlace& found = m_places.emplace_back(SolidPlace{name});
        if (const auto* face = std::get_if<FacePlace>(place)) {
            found.nearFace = frame().localPoint(face->near);
            found.remains = remainsOfFace(*found.nearFace, name);
            found.isWhole = found.remains.countWhole(face->asIntact);
        }
        if (const auto* point = std::get_if<PointPlace>(place)) found.points = {find(point->point, name)};
        if (const auto* box = std::get_if<BoxPlace>(place)) {
            findInBox(boxCount, box->box, contents[boxCount], found);
            ++boxCount;
        }
    }
    for (const Vector3& probe : analysisCase.probes) {
        (void)find(probe, Text("Probe %1").arg(m_probes.size() + 1));
        // A probe moves no further than it must, however thin the wall.
        const Vector3 local = frame().localPoint(probe);
        const meshfree::Foot foot = *surface().nearest(local, HUGE_VAL);
        const int body = surface().bodyAt(local);
        m_probes.push_back(body != meshfree::outside
                               ? GivenPoint{local, body}
                               : GivenPoint{foot.position, surface().bodyOf(foot.triangle), true});
    }
}

Text SolidGeometry::placeOf(const Vector3& point) const {
    return coordinatesOf(frame().worldPoint(point));
}

meshfree::TurnedBox SolidGeometry::turnedBoxOf(const BoxPlace& place) const {
    const Box3 box = boxFrom(frame().origin(), place);
    return {place.axes.transpose() * frame().axes(), Box3(rounded(box.min()), rounded(box.max()))};
}

Remains SolidGeometry::remainsOfFace(const Vector3& local, const Text& name) const {
    return m_shape.intact ? analysis::remainsOfFace(*m_shape.intact, surface(), local, name) : Remains();
}

std::optional<GivenPoint> SolidGeometry::locate(const Vector3& point, double reach) const {
    const Vector3 local = frame().localPoint(point);
    const double curvedReach = reach + surface().skin().deviation;
    const std::optional<meshfree::Foot> foot = surface().nearest(local, curvedReach);
    const bool isCurved = foot && surface().patches()[surface().patchOf(foot->triangle)].isCurved;
    if (!foot || foot->distance > (isCurved ? curvedReach : reach)) {
        const int body = surface().bodyAt(local);
        return body == meshfree::outside ? std::nullopt : std::optional(GivenPoint{local, body});
    }
    GivenPoint found{foot->position, surface().bodyOf(foot->triangle), true};
    // From a face to an edge to a corner, but never across a wall or a crack.
    for (int step = 0; step < 2; ++step) {
        const std::vector<meshfree::Touch> before = surface().touchesAt(found.position, found.body);
        const auto beside = surface().nearest(found.position, reach, [&](int triangle) {
            return std::ranges::count(before, surface().patchOf(triangle), &meshfree::Touch::patch) == 0 &&
                   surface().bodyOf(triangle) == found.body;
        });
        if (!beside || surface().touchesAt(beside->position, found.body).size() <= before.size()) break;
        found.position = beside->position;
    }
    return found;
}

GivenPoint SolidGeometry::find(const Vector3& point, const Text& name) const {
    if (const std::optional<GivenPoint> found = locate(point, m_tolerance)) return *found;
    const meshfree::Foot foot = *surface().nearest(frame().localPoint(point), HUGE_VAL);
    throw Refusal(
        {},
        Text("%1 at %2 is outside the body, by %3 m.").arg(name).arg(coordinatesOf(point)).arg(roughly(foot.distance)),
        Text("Give a point of the body, in metres. The nearest is %1.").arg(placeOf(foot.position)));
}

void SolidGeometry::findInBox(int number, const Box3& box, const meshfree::BoxContents& contents,
                              SolidPlace& place) const {
    for (int patch = 0; patch < std::ssize(surface().patches()); ++patch)
        if (surface().skin().zones[surface().patches()[patch].zone].contains(number)) place.patches.insert(patch);
    place.lines = contents.lines;
    for (const Vector3& point : contents.points)
        place.points.push_back({point, surface().bodyOf(surface().nearest(point, HUGE_VAL)->triangle), true});
    if (place.patches.empty() && place.lines.empty() && place.points.empty())
        throw Refusal({}, Text("%1 touches nothing: no part of the body's surface is in its box.").arg(place.name),
                      Text("Let the box reach the surface, in metres. The nearest point of it is %1.")
                          .arg(placeOf(surface().nearest(frame().localPoint(box.center()), HUGE_VAL)->position)));
}

meshfree::SolidRequest SolidGeometry::requestFor(const Case& analysisCase) const {
    meshfree::SolidRequest request{analysisCase.particleCount, analysisCase.seed};
    for (const SolidPlace& place : m_places) {
        addPadFoci(surface(), place.nearFace ? patchesOfFace(surface(), place) : place.patches, request.foci);
        for (const meshfree::Chord& line : place.lines)
            request.foci.push_back({line, 0, 1.0 / 2});
        for (const GivenPoint& point : place.points) {
            request.points.push_back(point);
            request.foci.push_back({{point.position, point.position}, 0, 1.0 / 4});
        }
    }
    return request;
}

} // namespace soffit::analysis
