// Many pieces merged into a few actors. Each piece takes its colour from a texel of a small palette,
// so selecting, hiding and recolouring change the palettes and never the geometry.
#pragma once

#include "render/part.h"
#include "render/vtk_data.h"

class vtkPlaneCollection;
class vtkRenderer;

namespace soffit::render {

class Chunk {
public:
    struct Source {
        const PreparedPart* prepared;
        std::size_t piece;
    };

    /// The sources are all decals or none. One with a picture has a chunk to itself.
    Chunk(std::span<const Source> sources, vtkRenderer& scene, vtkRenderer& foreground, vtkPlaneCollection& sections);
    ~Chunk();
    Chunk(const Chunk&) = delete;
    Chunk& operator=(const Chunk&) = delete;

    /// `parts` is indexed by PartId.
    void applyLooks(std::span<const Part> parts);
    /// Leaves the chunk out of the picture for now, to keep the view moving.
    void setSkipped(bool skipped);

    [[nodiscard]] bool holdsAny(const std::function<bool(PartId)>& test) const;
    [[nodiscard]] std::size_t shownTriangles() const {
        return m_passes[Opaque].used || m_passes[Translucent].used ? m_triangles : 0;
    }
    /// The mean area of its triangles: how much of the picture it gives for what it costs.
    [[nodiscard]] double coarseness() const { return m_area / static_cast<double>(m_triangles + 1); }

private:
    enum PassKind { Opaque, Translucent, Edges, Curves, SelectedEdges, PassCount };
    struct Pass {
        vtkSmartPointer<vtkActor> actor;
        vtkRenderer* renderer = nullptr;
        std::vector<Rgba> palette;
        bool used = false;
    };
    /// What one texel colours.
    struct Slot {
        PartId part;
        std::optional<Colour> colour;
    };
    struct Arrays;

    void addSurface(const Source& source, Arrays& arrays);
    void addCurves(const Source& source, Arrays& arrays);
    std::uint32_t slotFor(PartId part, const std::optional<Colour>& colour);
    void createActors(const Arrays& arrays, const Source& first);
    void setPalette(Pass& pass, std::vector<Rgba> palette, bool isPicture) const;

    std::array<Pass, PassCount> m_passes;
    std::vector<Slot> m_slots;
    Vector3 m_origin;
    std::size_t m_triangles = 0;
    double m_area = 0;
    bool m_hasPicture = false;
    bool m_skipped = false;
};

} // namespace soffit::render
