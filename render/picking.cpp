#include "render/picking.h"

namespace soffit::render {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr double lineReachInPixels = 5;

/// Distances along the ray.
struct Stretch {
    double from = -infinity;
    double to = infinity;

    /// Keeps the part where height + slope × distance is not positive.
    void keepBelow(double height, double slope) {
        if (slope > 0) to = std::min(to, -height / slope);
        if (slope < 0) from = std::max(from, -height / slope);
        if (slope == 0 && height > 0) to = -infinity;
    }
};

class Picker {
public:
    Picker(std::span<const Section> sections, const Camera& camera, const Vector2& pixel)
        : m_camera(camera), m_ray(camera.rayThrough(pixel)) {
        if (!camera.parallel) m_visible.from = 0;
        for (const Section& section : sections) {
            const double before = m_visible.from;
            m_visible.keepBelow(section.heightOf(m_ray.origin), section.normal.dot(m_ray.direction));
            if (m_visible.from != before) m_enteredThrough = &section;
        }
    }

    void test(PartId id, const Part& part, std::size_t index, Pickable pickable) {
        const geometry::Piece& piece = part.shape.pieces[index];
        const Box3& box = part.boxes[index];
        const double pixel =
            std::abs(m_camera.metresPerPixelAt(box.center() + m_ray.direction * box.diagonal().norm() / 2));
        if (!passes(box, piece.mesh->lines.empty() ? pixel : lineReachInPixels * pixel)) return;
        m_candidate = {id, index};
        m_lead = part.isDecal ? pixel : 0;
        testTriangles(piece);
        if (pickable == Pickable::All) testLines(piece);
    }

    [[nodiscard]] const std::optional<Hit>& hit() const { return m_hit; }

private:
    [[nodiscard]] bool passes(const Box3& box, double margin) const {
        Stretch inside{m_visible.from, std::min(m_visible.to, m_nearest + margin)};
        for (int axis = 0; axis < 3; ++axis) {
            inside.keepBelow(m_ray.origin[axis] - box.max()[axis] - margin, m_ray.direction[axis]);
            inside.keepBelow(box.min()[axis] - margin - m_ray.origin[axis], -m_ray.direction[axis]);
        }
        return inside.from <= inside.to;
    }

    /// What lies on a surface, as decals and lines do, gets a lead over that surface.
    void offer(double distance, double lead, const Hit& hit) {
        if (distance < m_visible.from || distance > m_visible.to || distance - lead >= m_nearest) return;
        m_nearest = distance - lead;
        m_hit = hit;
    }

    void testTriangles(const geometry::Piece& piece) {
        const geometry::Mesh& mesh = *piece.mesh;
        const Transform toMesh = piece.toWorld.inverse();
        const Vector3 origin = toMesh * m_ray.origin;
        const Vector3 direction = toMesh.linear() * m_ray.direction;
        double nearest = infinity;
        Hit hit = m_candidate;
        for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
            // origin + t direction = a + u (b − a) + v (c − a), by Cramer's rule.
            const Vector3& a = mesh.vertices[mesh.triangles[i][0]];
            const Vector3 first = mesh.vertices[mesh.triangles[i][1]] - a;
            const Vector3 second = mesh.vertices[mesh.triangles[i][2]] - a;
            const Vector3 normal = first.cross(second);
            const double determinant = -direction.dot(normal);
            const Vector3 moment = (origin - a).cross(direction);
            const double u = second.dot(moment) / determinant;
            const double v = -first.dot(moment) / determinant;
            const double t = (origin - a).dot(normal) / determinant;
            constexpr double slack = 1e-9;
            if (!(u >= -slack && v >= -slack && u + v <= 1 + slack && t >= m_visible.from && t < nearest)) continue;
            nearest = t;
            hit.triangle = i;
            hit.normal = normal;
        }
        if (!hit.triangle) return;
        const bool leavesSolid = mesh.closed && hit.normal.dot(direction) > 0;
        hit.normal = (toMesh.linear().transpose() * hit.normal).normalized();
        if (hit.normal.dot(m_ray.direction) > 0) hit.normal = -hit.normal;
        double lead = m_lead;
        hit.isFromInside = leavesSolid && m_enteredThrough == nullptr;
        if (leavesSolid && m_enteredThrough != nullptr) {
            // Of several capped solids here, the one that ends first lies inside the others.
            lead = 1e-6 / (1 + nearest - m_visible.from);
            nearest = m_visible.from;
            hit.normal = m_enteredThrough->normal;
            hit.triangle.reset();
        }
        hit.point = m_ray.at(nearest);
        offer(nearest, lead, hit);
    }

    void testLines(const geometry::Piece& piece) {
        for (const std::vector<Vector3>& line : piece.mesh->lines) {
            for (std::size_t i = 0; i < line.size(); ++i) {
                Hit hit = m_candidate;
                hit.point = nearestOnSegment(m_ray, piece.toWorld * line[i > 0 ? i - 1 : 0], piece.toWorld * line[i]);
                const double distance = (hit.point - m_ray.origin).dot(m_ray.direction);
                const double reach = lineReachInPixels * m_camera.metresPerPixelAt(hit.point);
                if ((hit.point - m_ray.at(distance)).norm() <= reach) offer(distance, 2 * reach, hit);
            }
        }
    }

    const Camera& m_camera;
    Ray m_ray;
    Stretch m_visible;
    const Section* m_enteredThrough = nullptr;
    Hit m_candidate;
    double m_lead = 0;
    double m_nearest = infinity;
    std::optional<Hit> m_hit;
};

} // namespace

Vector3 nearestOnSegment(const Ray& ray, const Vector3& from, const Vector3& to) {
    const Vector3 across = (to - from) - (to - from).dot(ray.direction) * ray.direction;
    const double share = across.squaredNorm() > 0 ? (ray.origin - from).dot(across) / across.squaredNorm() : 0;
    return from + std::clamp(share, 0.0, 1.0) * (to - from);
}

std::optional<Hit> pick(std::span<const Part> parts, std::span<const Section> sections, const Camera& camera,
                        const Vector2& pixel, Pickable pickable) {
    Picker picker(sections, camera, pixel);
    const auto turnOf = [](const Look& look) {
        return look.mode == Look::Mode::Hidden ? -1 : look.mode == Look::Mode::Solid ? 0 : look.isSubject ? 1 : 2;
    };
    for (const int turn : {0, 1, 2}) {
        for (PartId id = 0; id < parts.size(); ++id)
            for (std::size_t piece = 0; turnOf(parts[id].look) == turn && piece < parts[id].boxes.size(); ++piece)
                picker.test(id, parts[id], piece, pickable);
        if (picker.hit()) break;
    }
    return picker.hit();
}

} // namespace soffit::render
