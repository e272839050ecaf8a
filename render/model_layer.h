// The parts of the open models: drawn, cut by sections, and picked.
#pragma once

#include "render/cap_layer.h"
#include "render/chunk.h"
#include "render/picking.h"

namespace soffit::render {

class ModelLayer {
public:
    ModelLayer(vtkRenderer& scene, vtkRenderer& foreground);
    ~ModelLayer();

    /// They stay hidden until setLooks.
    void add(std::vector<PreparedPart> prepared);
    void remove(const std::function<bool(PartId)>& isRemoved);
    void clear();
    void setLooks(const std::function<Look(PartId)>& lookOf);
    void setSections(std::vector<Section> sections);
    /// Skips the finest chunks beyond so many triangles.
    void setTriangleBudget(std::size_t triangles);

    /// By PartId. One that was never added, or is removed, has no pieces.
    [[nodiscard]] std::span<const Part> parts() const { return m_parts; }
    [[nodiscard]] const std::vector<Section>& sections() const { return m_sections; }
    [[nodiscard]] std::optional<Hit> pick(const Camera& camera, const Vector2& pixel) const {
        return render::pick(m_parts, m_sections, camera, pixel);
    }
    /// Around all parts that are not hidden.
    [[nodiscard]] const Box3& bounds() const { return m_bounds; }
    /// The boxes of solid-looking faces. Lines, which may run on for kilometres, and ghosts count only if there are
    /// none.
    [[nodiscard]] std::vector<Box3> boxesWorthFitting() const;
    [[nodiscard]] std::size_t shownTriangles() const;
    /// How many chunks have been built so far. Only new geometry raises it.
    [[nodiscard]] std::size_t chunksBuilt() const { return m_chunksBuilt; }

private:
    vtkRenderer& m_scene;
    vtkRenderer& m_foreground;
    vtkSmartPointer<vtkPlaneCollection> m_planes;
    std::vector<Section> m_sections;
    std::vector<Part> m_parts;
    /// The coarsest first.
    std::vector<std::unique_ptr<Chunk>> m_chunks;
    CapLayer m_caps;
    Box3 m_bounds;
    std::size_t m_chunksBuilt = 0;
};

} // namespace soffit::render
