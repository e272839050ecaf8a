#include "core/parametric/stray_defects.h"

#include "core/damage/locator.h"
#include "core/damage/recording/recorder.h"
#include "core/ifc/objects.h"

#include <numbers>

namespace soffit::parametric {
namespace {

/// Marks and photos are drawn a little off their faces.
constexpr double nearEnough = 0.015;

/// By the solid angle that the faces fill.
bool isInside(const damage::Surface& surface, const Vector3& point) {
    double angle = 0;
    for (const damage::Surface::Facet& facet : surface.facets()) {
        const Vector3 a = (facet.corners[0] - point).normalized();
        const Vector3 b = (facet.corners[1] - point).normalized();
        const Vector3 c = (facet.corners[2] - point).normalized();
        angle += 2 * std::atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
    }
    return std::abs(angle) > 2 * std::numbers::pi;
}

bool cutsInto(const damage::Surface& host, const std::vector<geometry::Mesh>& solids) {
    try {
        return host.cutBy(solids).volume.value_or(0) > 1e-9;
    } catch (const Refusal&) {
        return false;
    }
}

/// Empty if it lies where a defect should.
Text complaintAbout(const geometry::Shape& defect, const damage::Surface& host) {
    constexpr std::size_t mostProbes = 200;
    std::vector<Vector3> points;
    std::vector<geometry::Mesh> solids;
    for (const geometry::Piece& piece : defect.pieces) {
        geometry::Mesh mesh = geometry::placedMesh(piece);
        points.insert(points.end(), mesh.vertices.begin(), mesh.vertices.end());
        for (const std::vector<Vector3>& line : mesh.lines)
            points.insert(points.end(), line.begin(), line.end());
        if (mesh.closed) solids.push_back(std::move(mesh));
    }
    int on = 0;
    int inside = 0;
    int outside = 0;
    for (std::size_t i = 0; i < points.size(); i += points.size() / mostProbes + 1)
        ++((host.nearest(points[i]).point - points[i]).norm() < nearEnough ? on
           : isInside(host, points[i])                                     ? inside
                                                                           : outside);
    if (inside > 0 && on + outside == 0) return Text("The defect %1 is now buried inside %2.");
    if (!solids.empty() ? inside > 0 || cutsInto(host, solids) : inside + outside == 0) return {};
    return solids.empty() && on + inside > 0 ? Text("The defect %1 now lies partly outside the faces of %2.")
                                             : Text("The defect %1 now lies outside %2.");
}

} // namespace

Problems findStrayDefects(const ifc::Document& document, const std::set<Id>& hosts, const Progress& progress) {
    Problems problems;
    damage::Locator locator(document, latestDate, progress);
    for (const damage::Defect& defect : locator.defects().all()) {
        if (!hosts.contains(defect.host) || locator.surfaceOf(defect.host).facets().empty()) continue;
        const Text complaint = complaintAbout(locator.shapeOf(defect), locator.surfaceOf(defect.host));
        if (complaint.empty()) continue;
        const ifc::Instance product = document.find(defect.id);
        problems.push_back({Severity::Warning, product.place(),
                            complaint.arg(ifc::labelOf(product)).arg(ifc::labelOf(document.find(defect.host))),
                            Text("Move it or draw it again in the Inspect workspace, or undo the change."), defect.id});
    }
    return problems;
}

Problems rescueDefects(ifc::Transaction& edit, const ifc::Document& document, const std::set<Id>& going, Id heir) {
    Problems problems;
    if (going.empty()) return problems;
    damage::Recorder::run(edit, document, [&](damage::Recorder& recorder) {
        const auto label = [&](Id object) { return ifc::labelOf(recorder.document().find(object)); };
        for (const damage::Defect& defect : recorder.defects().all()) {
            if (!going.contains(defect.host)) continue;
            if (defect.partOf == Id::None) recorder.setHost(defect.id, heir);
            problems.push_back(
                {Severity::Warning, recorder.document().store().placeOf(defect.id),
                 Text("The defect %1 is left outside the new shape, because %2 is gone. It now belongs to %3.")
                     .arg(label(defect.id))
                     .arg(label(defect.host))
                     .arg(label(heir)),
                 Text("Give it another host, delete it, or undo the change."), defect.id});
        }
    });
    return problems;
}

} // namespace soffit::parametric
