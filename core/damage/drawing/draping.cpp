#include "core/damage/drawing/draping.h"

#include "core/geometry/meshing/polygon.h"

namespace soffit::damage {

int senseOf(const std::array<Vector2, 4>& corners) {
    int turns = 0;
    for (std::size_t i = 0; i < 4; ++i) {
        const Vector2& corner = corners[(i + 1) % 4];
        const double sine =
            geometry::cross((corner - corners[i]).normalized(), (corners[(i + 2) % 4] - corner).normalized());
        turns += sine > 0.02 ? 1 : sine < -0.02 ? -1 : 0;
    }
    return turns / 4;
}

Draping drape(const Surface& host, const std::array<Spot, 4>& spots, Projection projection) {
    constexpr double lift = 0.002;
    const Chart chart(host, spots, projection);
    Draping draping;
    Box2 box;
    for (std::size_t i = 0; i < 4; ++i)
        box.extend(draping.marks[i] = chart.flat(spots[i].point).head<2>());
    if (senseOf(draping.marks) == 0)
        throw Refusal({}, Text("The four points on the model do not go round a quadrilateral."),
                      Text("Click them in the same order as in the photo, with no three in one line."));
    draping.size = box.sizes();
    const auto inPhoto = [&](const Vector2& flat) { return Vector2((flat - box.min()).cwiseQuotient(box.sizes())); };
    for (Vector2& mark : draping.marks)
        mark = inPhoto(mark);
    draping.mesh = patchWithin(host, chart, spots).mesh;
    for (const geometry::Triangle& triangle : draping.mesh.triangles)
        for (const std::uint32_t vertex : triangle)
            draping.mesh.textureCoordinates.push_back(inPhoto(chart.flat(draping.mesh.vertices[vertex]).head<2>()));
    for (Vector3& vertex : draping.mesh.vertices)
        vertex += lift * chart.outwardAt(vertex);
    return draping;
}

} // namespace soffit::damage
