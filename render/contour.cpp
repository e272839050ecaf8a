#include "render/contour.h"

namespace soffit::render {
namespace {

using Vertex = Contour::Vertex;

Vertex crossing(const Vertex& from, const Vertex& to, const Section& section) {
    const double height = section.heightOf(from.position);
    const double share = height / (height - section.heightOf(to.position));
    return {from.position + share * (to.position - from.position), from.value + share * (to.value - from.value)};
}

std::vector<Vertex> clipped(const std::vector<Vertex>& polygon, const Section& section) {
    std::vector<Vertex> kept;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Vertex& next = polygon[(i + 1) % polygon.size()];
        const bool stays = section.heightOf(polygon[i].position) <= 0;
        if (stays) kept.push_back(polygon[i]);
        if (stays != (section.heightOf(next.position) <= 0)) kept.push_back(crossing(polygon[i], next, section));
    }
    return kept;
}

/// A triangle or a quadrilateral, for a tetrahedron with corners on both sides.
std::vector<Vertex> sliceOf(std::array<Vertex, 4> corners, const Section& section) {
    const auto below = 4 - std::ranges::partition(corners, [&](const Vertex& corner) {
                               return section.heightOf(corner.position) <= 0;
                           }).size();
    std::vector<Vertex> polygon;
    for (std::size_t from = 0; from < below; ++from)
        for (std::size_t to = below; to < 4; ++to)
            polygon.push_back(crossing(corners[from], corners[to], section));
    if (polygon.size() == 4) std::swap(polygon[2], polygon[3]);
    return polygon;
}

} // namespace

bool isCutAway(const Vector3& point, std::span<const Section> sections) {
    return std::ranges::any_of(sections, [&](const Section& section) { return section.heightOf(point) > 0; });
}

bool clipLine(Vector3& from, Vector3& to, std::span<const Section> sections) {
    for (const Section& section : sections) {
        const bool losesStart = section.heightOf(from) > 0;
        const bool losesEnd = section.heightOf(to) > 0;
        if (losesStart && losesEnd) return false;
        if (losesStart || losesEnd) (losesStart ? from : to) = crossing({from}, {to}, section).position;
    }
    return true;
}

Contour::Contour(const Field& field, std::span<const Section> sections) {
    std::vector<std::uint8_t> cutBy(field.positions.size());
    for (std::size_t i = 0; i < field.positions.size(); ++i) {
        m_vertices.push_back({field.positions[i], field.values.empty() ? 0 : field.values[i]});
        for (std::size_t k = 0; k < sections.size(); ++k)
            if (sections[k].heightOf(field.positions[i]) > 0) cutBy[i] |= 1U << k;
    }
    for (std::size_t i = 0; i + 2 < field.surface.size(); i += 3) {
        const auto [a, b, c] = std::array{field.surface[i], field.surface[i + 1], field.surface[i + 2]};
        if ((cutBy[a] | cutBy[b] | cutBy[c]) == 0)
            m_triangles.insert(m_triangles.end(), {a, b, c});
        else if ((cutBy[a] & cutBy[b] & cutBy[c]) == 0)
            add({m_vertices[a], m_vertices[b], m_vertices[c]}, sections);
    }
    for (std::size_t i = 0; i + 3 < field.tetrahedra.size() && !sections.empty(); i += 4) {
        const std::span<const std::uint32_t> n = field.tetrahedra.subspan(i, 4);
        const unsigned some = cutBy[n[0]] | cutBy[n[1]] | cutBy[n[2]] | cutBy[n[3]];
        if ((cutBy[n[0]] & cutBy[n[1]] & cutBy[n[2]] & cutBy[n[3]]) != 0) continue;
        for (std::size_t k = 0; k < sections.size(); ++k)
            if ((some >> k & 1U) != 0)
                add(sliceOf({m_vertices[n[0]], m_vertices[n[1]], m_vertices[n[2]], m_vertices[n[3]]}, sections[k]),
                    sections, &sections[k]);
    }
}

void Contour::add(std::vector<Vertex> polygon, std::span<const Section> sections, const Section* own) {
    for (const Section& section : sections)
        if (&section != own) polygon = clipped(polygon, section);
    const auto first = static_cast<std::uint32_t>(m_vertices.size());
    m_vertices.insert(m_vertices.end(), polygon.begin(), polygon.end());
    for (std::uint32_t i = 1; i + 1 < polygon.size(); ++i)
        m_triangles.insert(m_triangles.end(), {first, first + i, first + i + 1});
}

std::optional<Vertex> Contour::pick(const Ray& ray) const {
    std::optional<Vertex> found;
    double nearest = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < m_triangles.size(); i += 3) {
        const Vertex& a = m_vertices[m_triangles[i]];
        const Vertex& b = m_vertices[m_triangles[i + 1]];
        const Vertex& c = m_vertices[m_triangles[i + 2]];
        const Vector3 normal = (b.position - a.position).cross(c.position - a.position);
        const double determinant = -ray.direction.dot(normal);
        const Vector3 turned = (ray.origin - a.position).cross(ray.direction);
        const double u = (c.position - a.position).dot(turned) / determinant;
        const double v = -(b.position - a.position).dot(turned) / determinant;
        const double distance = (ray.origin - a.position).dot(normal) / determinant;
        if (!(u >= 0 && v >= 0 && u + v <= 1 && distance < nearest)) continue;
        nearest = distance;
        found = {ray.at(distance), a.value + u * (b.value - a.value) + v * (c.value - a.value)};
    }
    return found;
}

} // namespace soffit::render
