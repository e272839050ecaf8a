// The triangles that show a field of values: a body's outside, and its inside where sections cut it.
#pragma once

#include "render/camera.h"
#include "render/section.h"

namespace soffit::render {

/// Values at nodes, and the cells between them.
struct Field {
    std::span<const Vector3> positions;
    /// NaN where there is none.
    std::span<const double> values;
    /// Three and four nodes for each.
    std::span<const std::uint32_t> surface;
    std::span<const std::uint32_t> tetrahedra;
};

[[nodiscard]] bool isCutAway(const Vector3& point, std::span<const Section> sections);
/// Shortens a line to what the sections leave of it. False if that is nothing.
[[nodiscard]] bool clipLine(Vector3& from, Vector3& to, std::span<const Section> sections);

class Contour {
public:
    struct Vertex {
        Vector3 position;
        double value = 0;
    };

    Contour() = default;
    Contour(const Field& field, std::span<const Section> sections);

    [[nodiscard]] const std::vector<Vertex>& vertices() const { return m_vertices; }
    [[nodiscard]] const std::vector<std::uint32_t>& triangles() const { return m_triangles; }
    /// The first point on the ray's line, with the value there.
    [[nodiscard]] std::optional<Vertex> pick(const Ray& ray) const;

private:
    /// Adds what the sections leave of a convex polygon, which may lie in one of them.
    void add(std::vector<Vertex> polygon, std::span<const Section> sections, const Section* own = nullptr);

    std::vector<Vertex> m_vertices;
    std::vector<std::uint32_t> m_triangles;
};

} // namespace soffit::render
