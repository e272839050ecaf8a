// The shape of solid bodies, ready for questions: what is nearest, what is inside, and what a chord crosses.
#pragma once

#include "core/meshfree/outline.h"
#include "core/meshfree/solid/creases.h"
#include "core/meshfree/solid/patches.h"
#include "core/meshfree/solid/search_tree.h"

#include <functional>

namespace soffit::meshfree {

/// A point of the surface.
struct Foot {
    Vector3 position;
    int triangle = 0;
    /// From where it was sought.
    double distance = 0;
};

/// A patch on which a point lies.
struct Touch {
    int patch = 0;
    int triangle = 0;
};

/// Any number of threads may ask at once.
class Surface {
public:
    using Filter = std::function<bool(int triangle)>;

    /// The spacing decides which details get particles of their own.
    Surface(Skin skin, double spacing);

    [[nodiscard]] const Skin& skin() const { return m_skin; }
    [[nodiscard]] const Box3& box() const { return m_box; }
    [[nodiscard]] const std::vector<Patch>& patches() const { return m_patches; }
    [[nodiscard]] const std::vector<Crease>& creases() const { return m_creases; }
    [[nodiscard]] int patchOf(int triangle) const { return m_patchOf[triangle]; }
    [[nodiscard]] int bodyOf(int triangle) const { return m_skin.triangles[triangle].body; }
    /// Outward, of the flat triangle.
    [[nodiscard]] const Vector3& normalOf(int triangle) const { return m_normals[triangle]; }
    /// Outward, of the curved face for which the triangle stands.
    [[nodiscard]] Vector3 normalAt(const Vector3& point, int triangle) const;

    [[nodiscard]] std::optional<Foot> nearest(const Vector3& point, double reach, const Filter& counts = {}) const;
    [[nodiscard]] std::optional<Foot> nearestOn(int patch, const Vector3& point, double reach) const;
    [[nodiscard]] std::optional<Foot> firstCrossing(const Chord& chord, const Filter& counts) const;
    /// The body's number, or `outside`. A gap across which two bodies are bonded counts as inside.
    [[nodiscard]] int bodyAt(const Vector3& point) const;

    /// How far apart two bodies may be and still be bonded. The chords of curved faces need more room.
    [[nodiscard]] double bondGap(bool isCurved) const { return 3e-5 + (isCurved ? 1.2 * m_skin.deviation : 0); }
    /// For a point on this body's surface: the patches that meet there, its own first, then those of bonded bodies.
    [[nodiscard]] std::vector<Touch> touchesAt(const Vector3& point, int body) const;

private:
    void smoothNormals(const Facets& facets, double spacing);

    Skin m_skin;
    Box3 m_box;
    std::vector<double> m_volumes;
    std::vector<Patch> m_patches;
    std::vector<Crease> m_creases;
    SearchTree m_tree;
    /// These three are by triangle.
    std::vector<int> m_patchOf;
    std::vector<Vector3> m_normals;
    std::vector<Matrix3> m_cornerNormals;
};

} // namespace soffit::meshfree
