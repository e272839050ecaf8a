#include "core/conversion/girder_change.h"

#include "core/analysis/stored/stored_cases.h"
#include "core/ifc/objects.h"
#include "core/parametric/stored/products.h"

namespace soffit::conversion {
namespace {

/// The room that a case's intact elements take, along the axes of the first.
class Extent {
public:
    Extent(const ifc::Document& document, const std::vector<Id>& elements) {
        const damage::ViewPlanner planner(document, {damage::View::Intact});
        const geometry::ShapeBuilder builder(document);
        m_toWorld = builder.placementOf(elements.front());
        for (const Id element : elements) {
            for (const geometry::Piece& piece :
                 builder.build({planner.requestFor(document.find(element)).body}).pieces) {
                const Transform toOwn = m_toWorld.inverse() * piece.toWorld;
                for (const auto& corners : piece.mesh->triangles)
                    for (std::size_t i = 0; i < corners.size(); ++i)
                        m_edges.emplace_back(toOwn * piece.mesh->vertices[corners[i]],
                                             toOwn * piece.mesh->vertices[corners[(i + 1) % 3]]);
            }
        }
        for (const Vector3& point : m_edges | std::views::keys)
            m_box.extend(point);
    }

    [[nodiscard]] bool isEmpty() const { return m_box.isEmpty() || m_box.volume() <= 0; }

    /// What takes a point of this extent, with its surroundings, to the same shares of the other's length and section.
    [[nodiscard]] Transform motionAt(const Vector3& point, const Extent& other) const {
        const double share = ((m_toWorld.inverse() * point).x() - m_box.min().x()) / m_box.sizes().x();
        return other.fromUnitCubeAt(share) * fromUnitCubeAt(share).inverse();
    }

private:
    [[nodiscard]] Transform fromUnitCubeAt(double share) const {
        const double x = std::lerp(m_box.min().x(), m_box.max().x(), std::clamp(share, 1e-7, 1 - 1e-7));
        Box3 box;
        for (const auto& [from, to] : m_edges)
            if (from.x() <= x && x < to.x())
                box.extend(Vector3(from + (x - from.x()) / (to.x() - from.x()) * (to - from)));
        if (box.isEmpty() || box.sizes().tail<2>().minCoeff() < 1e-3) box = m_box;
        box.min().x() = m_box.min().x();
        box.max().x() = m_box.max().x();
        return m_toWorld * Eigen::Translation3d(box.min()) * Eigen::Scaling(Vector3(box.sizes()));
    }

    Transform m_toWorld;
    std::vector<std::pair<Vector3, Vector3>> m_edges;
    Box3 m_box;
};

class Mover {
public:
    Mover(Extent former, Extent present) : m_former(std::move(former)), m_present(std::move(present)) {}

    void move(analysis::StoredCase& stored) {
        if (m_former.isEmpty() || m_present.isEmpty()) return;
        analysis::Case& setup = stored.setup;
        for (analysis::Support& support : setup.supports)
            move(support.place);
        for (analysis::Load& load : setup.loads)
            move(load.place);
        for (Vector3& probe : setup.probes)
            move(probe);
        if (setup.plane)
            setup.plane->normal = (move(setup.plane->origin).inverse().transpose() * setup.plane->normal).normalized();
        if (stored.review.line)
            for (Vector3& end : *stored.review.line)
                move(end);
    }

    [[nodiscard]] bool hasMoved() const { return m_hasMoved; }

private:
    /// Returns how its surroundings were turned and stretched.
    Eigen::Matrix3d move(Vector3& point) {
        const Transform motion = m_former.motionAt(point, m_present);
        m_hasMoved = m_hasMoved || (motion * point - point).norm() > 1e-7 || !motion.linear().isIdentity(1e-7);
        point = motion * point;
        return motion.linear();
    }

    void move(analysis::BodyPlace& place) {
        if (auto* face = std::get_if<analysis::FacePlace>(&place)) move(face->near);
        if (auto* point = std::get_if<analysis::PointPlace>(&place)) move(point->point);
        if (auto* box = std::get_if<analysis::BoxPlace>(&place)) {
            Vector3 centre = box->box.center();
            const Transform change(move(centre));
            const Eigen::Matrix3d edges = change.linear() * box->axes * box->box.sizes().asDiagonal();
            if (!change.rotation().isIdentity(1e-9)) box->axes = change.rotation() * box->axes;
            const Vector3 half = (box->axes.transpose() * edges).diagonal().cwiseAbs() / 2;
            box->box = Box3(centre - half, centre + half);
        }
    }

    Extent m_former;
    Extent m_present;
    bool m_hasMoved = false;
};

/// Empty if one is not found, which solving reports.
std::vector<Id> elementsOf(const ifc::Document& document, const analysis::Case& setup) {
    std::vector<Id> elements;
    try {
        for (const std::string& key : setup.elements)
            elements.push_back(ifc::findElement(document, key).id());
    } catch (const Refusal&) {
        return {};
    }
    return elements;
}

} // namespace

parametric::Outcome changeGirder(ifc::Transaction& edit, const ifc::Document& document, Id girder,
                                 const parametric::Definition& definition, const Progress& progress) {
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the edit changes `document`.
    const ifc::Document before = document;
    parametric::Outcome outcome = parametric::rebuild(edit, document, girder, definition, progress);
    const std::map<std::string, Id> products = productsOf(before, parametric::readRecord(before, girder));
    const auto isPart = [&](Id element) { return std::ranges::count(products | std::views::values, element) != 0; };
    Problems reportedElsewhere;
    for (analysis::StoredCase& stored : analysis::storedCases(before, reportedElsewhere)) {
        const std::vector<Id> elements = elementsOf(before, stored.setup);
        if (std::ranges::none_of(elements, isPart) ||
            !std::ranges::all_of(elements, [&](Id element) { return static_cast<bool>(document.find(element)); }))
            continue;
        Mover mover({before, elements}, {document, elements});
        mover.move(stored);
        if (!mover.hasMoved()) continue;
        analysis::setCase(edit, document, stored.id, stored.setup);
        analysis::storeParticles(edit, document, stored.id, {});
        analysis::setReview(edit, document, stored.id, stored.review);
        outcome.warnings.push_back({Severity::Warning, before.store().placeOf(stored.id),
                                    Text("The supports, loads and probes of the case '%1' were moved in proportion to "
                                         "the girder, and its particles will be placed anew.")
                                        .arg(stored.name),
                                    Text("Check their places and directions before you solve it again.")});
    }
    return outcome;
}

} // namespace soffit::conversion
