#include "core/analysis/solid/solid_presets.h"

#include "core/analysis/solid/solid_shape.h"
#include "core/meshfree/solid/facets.h"

namespace soffit::analysis {
namespace {

using meshfree::TriangleCorners;

/// The bodies in coordinates along the span, across it and upwards, from the side plane's origin.
class Elevation {
public:
    Elevation(const std::vector<Body>& bodies, const Plane& sidePlane) : m_origin(sidePlane.origin) {
        m_axes << sidePlane.normal.cross(Vector3::UnitZ()), sidePlane.normal, Vector3::UnitZ();
        const SolidFrame frame(bodies);
        Problems repeatedBySolve;
        m_skin = skinOf(bodies, frame, chordDeviation, repeatedBySolve, {});
        for (Vector3& vertex : m_skin.vertices)
            vertex = m_axes.transpose() * (frame.origin() - m_origin + frame.worldVector(vertex));
        m_box = m_skin.box();
    }

    [[nodiscard]] Vector3 sizes() const { return m_box.sizes(); }
    [[nodiscard]] Vector3 along() const { return m_axes.col(0); }

    /// Whether it has the same outline at every depth.
    [[nodiscard]] bool isPrismAcross() const {
        const auto isOnSide = [&](const Vector3& vertex) {
            return std::min(vertex.y() - m_box.min().y(), m_box.max().y() - vertex.y()) < 1e-4;
        };
        for (int triangle = 0; triangle < std::ssize(m_skin.triangles); ++triangle) {
            const TriangleCorners corners = m_skin.cornersOf(triangle);
            if (std::abs(corners.areaVector().y()) > 1e-3 * corners.areaVector().norm() + 1e-8 &&
                !isOnSide(corners.centroid()))
                return false;
        }
        return true;
    }

    /// A point of the largest flat face that looks this way from the far end, or else of the farthest triangle.
    [[nodiscard]] Vector3 endFacing(const Vector3& direction) const {
        const meshfree::Facets facets(m_skin);
        const double farthest = std::max(m_box.min().dot(direction), m_box.max().dot(direction));
        const double length = sizes().dot(direction.cwiseAbs());
        const auto meritOf = [&](int triangle) {
            const TriangleCorners corners = m_skin.cornersOf(triangle);
            const meshfree::Facet& facet = facets.all[facets.ofTriangle[triangle]];
            const double reach = corners.centroid().dot(direction);
            const double size = corners.box().diagonal().norm();
            const bool isAtEnd = facet.normal.dot(direction) > 0.6 && reach > farthest - 0.03 * length - size / 2;
            return std::tuple(isAtEnd, isAtEnd ? facet.area : reach, corners.areaVector().norm());
        };
        const int best = std::ranges::max(std::views::iota(0, static_cast<int>(m_skin.triangles.size())), {}, meritOf);
        // The face's middle, if that is on it.
        Vector3 middle = Vector3::Zero();
        std::vector<TriangleCorners> face;
        for (int triangle = 0; triangle < std::ssize(m_skin.triangles); ++triangle)
            if (facets.ofTriangle[triangle] == facets.ofTriangle[best]) face.push_back(m_skin.cornersOf(triangle));
        for (const TriangleCorners& corners : face)
            middle += corners.areaVector().norm() / facets.all[facets.ofTriangle[best]].area * corners.centroid();
        const auto holdsMiddle = [&](const TriangleCorners& corners) {
            return corners.sharesAt(middle).minCoeff() > -1e-9;
        };
        return inWorld(std::ranges::any_of(face, holdsMiddle) ? middle : m_skin.cornersOf(best).centroid());
    }

    /// All level faces at the very bottom, such as the feet of a portal, or else the face that looks down.
    [[nodiscard]] BodyPlace base() const {
        Box3 box;
        for (int triangle = 0; triangle < std::ssize(m_skin.triangles); ++triangle) {
            const TriangleCorners corners = m_skin.cornersOf(triangle);
            if (corners.box().max().z() > m_box.min().z() + 5e-5 || corners.areaVector().norm() < 1e-5) continue;
            for (const Vector3& corner : corners)
                box.extend(inWorld(corner));
        }
        if (box.isEmpty()) return FacePlace{endFacing(-Vector3::UnitZ())};
        const Vector3 margin(0.01, 0.01, 0);
        return BoxPlace{Box3(box.min() - margin, box.max() + margin)};
    }

    /// The lowest and the highest point of the body halfway between two others, as near to the side plane as can be.
    [[nodiscard]] std::vector<Vector3> midSpan(const Vector3& from, const Vector3& to) const {
        const double middle = along().dot((from + to) / 2 - m_origin);
        std::vector<Vector3> points;
        for (int triangle = 0; triangle < std::ssize(m_skin.triangles); ++triangle) {
            std::vector<Vector3> cut;
            for (int i = 0; i < 3; ++i) {
                const meshfree::Chord side = m_skin.cornersOf(triangle).side(i);
                if ((side.from.x() < middle) != (side.to.x() < middle))
                    cut.push_back(side.at((middle - side.from.x()) / side.along().x()));
            }
            if (cut.size() == 2 && cut[0].y() * cut[1].y() < 0)
                cut.push_back(meshfree::Chord{cut[0], cut[1]}.at(cut[0].y() / (cut[0].y() - cut[1].y())));
            points.insert(points.end(), cut.begin(), cut.end());
        }
        if (points.empty()) return {};
        const auto outermost = [&](double up) {
            return inWorld(
                std::ranges::max(points, {}, [&](const Vector3& p) { return up * p.z() - std::abs(p.y()) / 20; }));
        };
        return {outermost(-1), outermost(1)};
    }

private:
    [[nodiscard]] Vector3 inWorld(const Vector3& point) const { return m_origin + m_axes * point; }

    Vector3 m_origin;
    Eigen::Matrix3d m_axes;
    meshfree::Skin m_skin;
    Box3 m_box;
};

} // namespace

bool isPlateLike(const std::vector<Body>& bodies, const Plane& sidePlane) {
    const Elevation elevation(bodies, sidePlane);
    const double share = elevation.sizes().y() / std::min(elevation.sizes().x(), elevation.sizes().z());
    return share <= 0.1 || (share <= 1.001 && elevation.isPrismAcross());
}

void supportSolid(const std::vector<Body>& bodies, const Plane& sidePlane, Preset preset, bool stands, Case& into) {
    into.kind = Kind::Solid;
    into.particleCount = usualSolidParticles;
    const Elevation elevation(bodies, sidePlane);
    const bool isUpright = stands || elevation.sizes().z() > elevation.sizes().x();
    const Vector3 start = elevation.endFacing(-Vector3::UnitX());
    const Vector3 end = elevation.endFacing(Vector3::UnitX());
    if (preset == Preset::Cantilever || (preset == Preset::Automatic && isUpright)) {
        into.supports = {{.place = isUpright ? elevation.base() : FacePlace{start}, .displacement = {0.0, 0.0, 0.0}}};
        into.probes = {isUpright ? elevation.endFacing(Vector3::UnitZ()) : end};
        return;
    }
    const Vector3 span = (end - start).normalized();
    into.supports = {
        {.place = FacePlace{start}, .displacement = {0.0, 0.0, 0.0}, .hinged = true, .twist = span},
        {.place = FacePlace{end}, .displacement = {std::nullopt, std::nullopt, 0.0}, .hinged = true, .twist = span}};
    // One more horizontal axis keeps it from swinging round, and takes no load.
    into.supports.back().displacement[std::abs(span.x()) < std::abs(span.y()) ? 0 : 1] = 0;
    into.probes = elevation.midSpan(start, end);
}

} // namespace soffit::analysis
