// One shape in the scene, and how it is shown just now.
#pragma once

#include "core/geometry/shape.h"
#include "core/ifc/document.h"
#include "render/drawn_mesh.h"

#include <QImage>

#include <map>
#include <mutex>

namespace soffit::render {

using ifc::Colour;
/// Chosen by whoever adds the part: small, and never used twice.
using PartId = std::size_t;

constexpr Colour selectionColour{0.10F, 0.50F, 1.0F};

struct Look {
    enum class Mode { Hidden, Ghost, Solid };
    Mode mode = Mode::Hidden;
    bool selected = false;
    /// A ghost for which something else is drawn, such as a result. It is picked before other ghosts.
    bool isSubject = false;
    /// In place of all the part's own colours. It tints a picture.
    std::optional<Colour> colour;
    /// For faces and lines that have no colour of their own.
    Colour fallback{0.78F, 0.78F, 0.76F};
    Colour lineFallback{0.30F, 0.33F, 0.38F};

    bool operator==(const Look&) const = default;
    [[nodiscard]] Colour over(const std::optional<Colour>& own) const {
        return colour.value_or(own.value_or(fallback));
    }
};

struct Part {
    geometry::Shape shape;
    /// It lies on the surface of another, as a photo does, and is drawn in front of that.
    bool isDecal = false;
    /// For each piece, in the world frame.
    std::vector<Box3> boxes;
    Look look;
};

/// A part with all the work done that needs no graphics card.
struct PreparedPart {
    Part part;
    /// For each piece. A picture is null if the piece has none, or it cannot be read.
    std::vector<std::shared_ptr<const DrawnMesh>> meshes;
    std::vector<QImage> pictures;
    PartId id = 0;
};

/// Prepares each shared mesh and picture once. Any number of threads may use it.
class PartPreparer {
public:
    explicit PartPreparer(const ifc::Document& document);

    /// A picture that cannot be read is added to the shape's problems. For one that is missing, see
    /// ifc::missingAttachmentProblems.
    [[nodiscard]] PreparedPart prepare(geometry::Shape shape, bool isDecal);

private:
    [[nodiscard]] std::shared_ptr<const DrawnMesh> drawn(const std::shared_ptr<const geometry::Mesh>& mesh);
    [[nodiscard]] QImage picture(const ifc::Texture& texture);

    const ifc::Document& m_document;
    int m_longestSide;
    std::mutex m_mutex;
    std::map<std::shared_ptr<const geometry::Mesh>, std::shared_ptr<const DrawnMesh>> m_meshes;
    std::map<Id, QImage> m_pictures;
};

} // namespace soffit::render
