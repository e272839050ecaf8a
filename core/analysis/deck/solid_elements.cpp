#include "core/analysis/deck/bulges.h"
#include "core/analysis/deck/case_elements.h"
#include "core/analysis/deck/seat.h"
#include "core/analysis/deck/slivers.h"
#include "core/analysis/solid/solid_conditions.h"
#include "core/analysis/solid/solid_lost_areas.h"
#include "core/analysis/stages.h"
#include "core/analysis/wording.h"

namespace soffit::analysis::deck {
namespace {

class SolidBuilder {
public:
    SolidBuilder(const SolidModel& solid, ElementModel& model, const Progress& progress)
        : m_solid(solid), m_frame(solid.geometry.frame()), m_mesh(solid.cloud, progress), m_model(model) {
        for (const Vector3& point : m_mesh.points())
            model.nodes.push_back(nodeAt(point));
        for (const auto& [corners, body] : m_mesh.cells()) {
            progress.throwIfCancelled();
            model.elements[{body}].push_back(model.quadratic(corners));
        }
        std::map<int, Vector3> middles;
        for (const auto& [edge, bulge] : bulgesOf(solid, m_mesh, progress)) {
            const int middle = model.middleOf(edge.first, edge.second);
            middles[middle] = model.nodes[middle] + m_frame.worldVector(bulge);
        }
        model.curve(middles);
        if (!m_mesh.slits().empty())
            model.warnings.push_back(
                warning(Text("%1 flat cells are left out, the first at %2. Each leaves a slit between two elements.")
                            .arg(m_mesh.slits().size())
                            .arg(solid.geometry.placeOf(m_mesh.slits().front())),
                        Text("If the stress there matters, use another seed.")));
    }

    void addSupport(const Support& support, const SolidSite& site) {
        const Seat seat = seatOf(site);
        if (!support.twist.isZero(0)) addTwist(m_model, seat, support.twist);
        for (int axis = 0; axis < 3; ++axis) {
            const Vector3 direction = m_frame.localVector(Vector3::Unit(axis));
            deck::addSupport(m_model, support.hinged ? seatOf(site, hingeWeights(m_solid, site, direction)) : seat,
                             support, axis);
        }
    }

    void addLoad(const Load& load, const SolidSite& site) {
        Seat seat = seatOf(site);
        const auto press = [&](int triangle, const Vector3& area) {
            Seat own;
            addTo(own, cornersOf(triangle), 1);
            addForce(m_model, own, -load.pressure * m_frame.worldVector(area));
        };
        for (const int triangle : site.triangles)
            press(triangle, areaOf(triangle));
        for (const auto& [triangle, area] : lostAreasOf(m_solid, load.place, site)) {
            addTo(seat, cornersOf(triangle), area.norm());
            press(triangle, area);
        }
        addForce(m_model, seat, load.force + seat.total() * load.traction);
    }

private:
    [[nodiscard]] Vector3 nodeAt(const Vector3& point) const {
        return m_frame.origin() - m_model.origin + m_frame.worldVector(point);
    }
    [[nodiscard]] std::vector<int> cornersOf(int triangle) const {
        const std::array<int, 3>& particles = m_solid.cloud.boundary()[triangle].particles;
        return {particles.begin(), particles.end()};
    }
    [[nodiscard]] Vector3 areaOf(int triangle) const {
        return m_solid.cloud.cornersOf(m_solid.cloud.boundary()[triangle]).areaVector();
    }

    void addTo(Seat& seat, std::vector<int> corners, double weight) {
        for (const SliverFreeMesh::Piece& piece : m_mesh.piecesOf(std::move(corners)))
            seat.add(m_model.quadratic(piece.corners), piece.share * weight);
    }

    /// `weights` are by triangle. With none, the areas count.
    Seat seatOf(const SolidSite& site, const std::vector<double>& weights = {}) {
        Seat seat;
        for (std::size_t i = 0; i < site.triangles.size(); ++i)
            addTo(seat, cornersOf(site.triangles[i]), weights.empty() ? areaOf(site.triangles[i]).norm() : weights[i]);
        for (const auto& [from, to] : site.links)
            addTo(seat, {from, to}, (m_mesh.points()[to] - m_mesh.points()[from]).norm());
        if (seat.weights.empty()) seat.weights = site.weights;
        return seat;
    }

    const SolidModel& m_solid;
    const SolidFrame& m_frame;
    SliverFreeMesh m_mesh;
    ElementModel& m_model;
};

} // namespace

ElementModel solidElementsOf(const ifc::Document& document, const Case& analysisCase, const Progress& progress) {
    ElementModel model;
    Problems& warnings = model.warnings;
    model.materials = materialsOf(document, analysisCase, warnings);
    const SolidShape shape(document, analysisCase, warnings, stage(progress, 0, 0.1, Text("Finding faces and edges")));
    const SolidGeometry geometry(shape, analysisCase);
    const Progress placing = stage(progress, 0.1, 1, Text("Placing particles"));
    const SolidModel solid(analysisCase, solidCellsFor(geometry, analysisCase, warnings, placing), model.materials,
                           warnings);
    std::ignore = conditionsOf(solid);

    model.origin = originFor(geometry.frame().origin());
    for (const Body& body : geometry.bodies())
        model.labels.push_back(body.label);
    SolidBuilder builder(solid, model, progress);
    for (std::size_t i = 0; i < solid.supports.size(); ++i)
        builder.addSupport(analysisCase.supports[i], solid.supports[i]);
    for (std::size_t i = 0; i < solid.loads.size(); ++i)
        builder.addLoad(analysisCase.loads[i], solid.loads[i]);
    return model;
}

} // namespace soffit::analysis::deck
