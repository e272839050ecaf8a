#include "core/geometry/shape_builder.h"

#include "core/base/parallel.h"
#include "core/geometry/booleans/booleans.h"
#include "core/geometry/limits.h"
#include "core/geometry/mesher.h"
#include "core/geometry/meshing/mesh_edits.h"
#include "core/geometry/reading/items.h"
#include "core/geometry/reading/placements.h"
#include "core/geometry/reading/textures.h"

#include <set>
#include <thread>

namespace soffit::geometry {
namespace {

/// The bytes of meshes that are kept for later products although no shape holds them.
constexpr std::size_t cachedBytes = 4'000'000;

/// What all uses of an item share.
struct BuiltItem {
    Mesh mesh;
    Transform placement = Transform::Identity();
    /// In the mesh's frame.
    std::optional<Vector3> extrusion;
    ifc::Appearance appearance;
    Problems problems;
};

std::size_t bytesOf(const Mesh& mesh) {
    std::size_t bytes = std::span(mesh.vertices).size_bytes() + std::span(mesh.triangles).size_bytes() +
                        std::span(mesh.textureCoordinates).size_bytes();
    for (const std::vector<Vector3>& line : mesh.lines)
        bytes += std::span(line).size_bytes();
    return bytes;
}

std::optional<Vector3> extrusionOf(const Form& form) {
    if (const auto* extrusion = std::get_if<Extrusion>(&form.kind)) return extrusion->along;
    const auto* boolean = std::get_if<Boolean>(&form.kind);
    if (boolean == nullptr || boolean->operation != Operation::Difference || boolean->operands.empty()) return {};
    const Form& host = boolean->operands.front();
    const std::optional<Vector3> along = extrusionOf(host);
    return along ? std::optional<Vector3>(host.placement.linear() * *along) : std::nullopt;
}

void checkMesh(Reader& reader, const Instance& item, const Mesh& mesh) {
    if (mesh.triangles.empty() && mesh.lines.empty()) {
        reader.note(Severity::Warning, item, Text("Nothing is left to draw of this %1.").arg(item.typeName()),
                    Text("Check it in the program that made the model."));
    } else if (!mesh.closed && (item.isA("IfcSolidModel") || item["Closed"].enumeration() == "T")) {
        reader.note(Severity::Warning, item, Text("The faces of this solid leave gaps, so it has no volume."),
                    Text("Repair it in the program that made the model."));
    }
}

void buildItem(Reader& reader, const Instance& item, BuiltItem& built) {
    Form form = readItem(reader, item);
    built.placement = form.placement;
    built.extrusion = extrusionOf(form);
    Mesh mesh = meshOf(std::move(form), reader.fineness(), reader.problems());
    checkMesh(reader, item, mesh);
    built.mesh = std::move(mesh);
    built.appearance = readAppearance(reader, item);
    if (built.mesh.textureCoordinates.empty() || built.appearance.texture) return;
    if (const Instance texture = mappedTextureOf(item)) built.appearance.texture = reader.styles().texture(texture);
}

/// In the piece's own frame, where map coordinates cost no digits.
void cut(Piece& piece, std::span<const Piece> cutters, Problems& problems) {
    const Transform fromWorld = piece.toWorld.inverse();
    const Box3 reach = boundsOf(*piece.mesh);
    std::vector<Mesh> tools;
    std::vector<Id> items;
    std::size_t vertices = 0;
    for (const Piece& cutter : cutters) {
        const Transform toPiece = fromWorld * cutter.toWorld;
        if (cutter.mesh->triangles.empty() || !reach.intersects(boundsOf(*cutter.mesh).transformed(toPiece))) continue;
        checkVertexCount(vertices += cutter.mesh->vertices.size());
        transform(tools.emplace_back(*cutter.mesh), toPiece);
        items.push_back(cutter.item);
    }
    if (tools.empty()) return;
    Combination result = combine(Operation::Difference, *piece.mesh, tools);
    for (const std::size_t index : result.failed)
        problems.push_back(failedCut(items[index]));
    piece.mesh = std::make_shared<Mesh>(std::move(result.mesh));
}

/// Gives each problem its line and product, and drops repeats.
void completeProblems(const ifc::Document& document, Shape& shape) {
    constexpr std::size_t mostProblems = 100;
    std::set<std::pair<Id, std::string>> seen;
    std::ranges::stable_sort(shape.problems, std::greater(), &Problem::severity);
    std::erase_if(shape.problems, [&](const Problem& problem) {
        const Id instance = problem.severity == Severity::Note ? Id::None : problem.where.instance;
        return seen.size() == mostProblems || !seen.emplace(instance, problem.what.english()).second;
    });
    for (Problem& problem : shape.problems) {
        if (problem.where.line == 0) problem.where = document.store().placeOf(problem.where.instance);
        problem.product = shape.product;
    }
}

} // namespace

struct ShapeBuilder::Workshop {
    Workshop(const ifc::Document& document, Fineness fineness, Progress handle)
        : library(document, fineness), progress(std::move(handle)) {}

    std::shared_ptr<const BuiltItem> builtItem(const Instance& item) {
        if (auto known = items.find(item.id())) return known;
        auto built = std::make_shared<BuiltItem>();
        Reader reader(library, built->problems);
        reader.attempt(item, [&] { buildItem(reader, item, *built); });
        for (Problem& problem : built->problems)
            if (problem.where.instance == Id::None) problem.where.instance = item.id();
        const std::size_t bytes = sizeof(BuiltItem) + bytesOf(built->mesh);
        return items.insert(item.id(), std::move(built), bytes);
    }

    /// Charges the product for the time that each piece takes, and for the memory of each large mesh once.
    static void charge(Reader& reader, const Instance& item, const Mesh& mesh, std::set<const Mesh*>& charged) {
        constexpr std::size_t bytesPerUnit = 256;
        const std::size_t units = bytesOf(mesh) / bytesPerUnit;
        reader.spend(units > 100 && charged.insert(&mesh).second ? units : units / 10, item);
    }

    void addPieces(Reader& reader, const Represented& product, std::vector<Piece>& pieces) {
        std::set<const Mesh*> charged;
        const auto add = [&](const Instance& item, const Transform& toWorld, const ifc::Appearance& inherited) {
            progress.throwIfCancelled();
            const std::shared_ptr<const BuiltItem> built = builtItem(item);
            reader.spend(100 * built->problems.size(), item);
            reader.problems().insert(reader.problems().end(), built->problems.begin(), built->problems.end());
            if (built->mesh.triangles.empty() && built->mesh.lines.empty()) return;
            Piece& piece = pieces.emplace_back(Piece{{built, &built->mesh},
                                                     toWorld * built->placement,
                                                     ifc::overlaid(built->appearance, inherited),
                                                     item.id()});
            if (built->extrusion) piece.extrusion = piece.toWorld.linear() * *built->extrusion;
            if (const auto& texture = piece.appearance.texture)
                if (auto laid = withTextureLaid(reader, *piece.mesh, reader.document().find(texture->id)))
                    piece.mesh = std::make_shared<Mesh>(std::move(*laid));
            charge(reader, item, *piece.mesh, charged);
        };
        forEachItem(reader, product, std::cref(add));
    }

    Library library;
    Progress progress;
    Cache<BuiltItem> items{cachedBytes};
};

ShapeBuilder::ShapeBuilder(const ifc::Document& document, Fineness fineness, Progress progress)
    : m_workshop(std::make_unique<Workshop>(document, fineness, std::move(progress))) {}

ShapeBuilder::~ShapeBuilder() = default;

Shape ShapeBuilder::build(const ShapeRequest& request) const {
    Shape shape{.product = request.body.product};
    Reader reader(m_workshop->library, shape.problems);
    m_workshop->addPieces(reader, request.body, shape.pieces);
    std::vector<Piece> cutters;
    for (const Represented& cutter : request.cuts)
        m_workshop->addPieces(reader, cutter, cutters);
    for (Piece& piece : shape.pieces) {
        if (cutters.empty() || piece.mesh->triangles.empty()) continue;
        m_workshop->progress.throwIfCancelled();
        reader.attempt(reader.document().find(piece.item), [&] { cut(piece, cutters, shape.problems); });
    }
    const std::size_t removed = std::erase_if(
        shape.pieces, [](const Piece& piece) { return piece.mesh->triangles.empty() && piece.mesh->lines.empty(); });
    if (removed > 0 && shape.pieces.empty())
        reader.note(Severity::Warning, reader.document().find(shape.product),
                    Text("Its openings leave nothing of this product."),
                    Text("Check it in the program that made the model."));
    if (!shape.problems.empty()) completeProblems(reader.document(), shape);
    return shape;
}

void ShapeBuilder::buildEach(std::span<const ShapeRequest> requests,
                             const std::function<void(std::size_t index, Shape shape)>& deliver) const {
    // One at a time, since in a share fixed beforehand the products behind a slow one would wait for it.
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> done = 0;
    parallelFor(std::max(std::thread::hardware_concurrency(), 1U), [&](std::size_t /*worker*/) {
        for (std::size_t index = next++; index < requests.size(); index = next++) {
            deliver(index, build(requests[index]));
            m_workshop->progress.report(static_cast<double>(++done) / static_cast<double>(requests.size()));
        }
    });
}

Transform ShapeBuilder::placementOf(Id product) const {
    Problems ignored;
    Reader reader(m_workshop->library, ignored);
    return readObjectPlacement(reader, reader.document().find(product)["ObjectPlacement"].optionalInstance());
}

} // namespace soffit::geometry
