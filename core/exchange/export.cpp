#include "core/exchange/export.h"

#include "core/base/files.h"
#include "core/exchange/gltf_writer.h"
#include "core/exchange/step_writer.h"
#include "core/exchange/stl_writer.h"

namespace soffit::exchange {
namespace {

using Writer = std::string (*)(const Scene&, Problems&, const Progress&);

Writer writerFor(const std::filesystem::path& path) {
    const std::string extension = extensionOf(path);
    if (extension == ".step" || extension == ".stp") return stepOf;
    if (extension == ".glb") return gltfOf;
    if (extension == ".stl") return stlOf;
    return nullptr;
}

Box3 boundsOfLines(std::span<const geometry::Shape> shapes) {
    Box3 box;
    for (const geometry::Shape& shape : shapes)
        for (const geometry::Piece& piece : shape.pieces)
            for (const std::vector<Vector3>& line : piece.mesh->lines)
                for (const Vector3& point : line)
                    box.extend(piece.toWorld * point);
    return box;
}

Vector3 originFor(const Box3& box) {
    // Single precision resolves 0.06 mm there.
    constexpr double farOut = 1000;
    return box.center().cwiseAbs().maxCoeff() > farOut ? Vector3(box.center().array().round()) : Vector3::Zero();
}

} // namespace

bool isShapeFormat(const std::filesystem::path& path) {
    return writerFor(path) != nullptr;
}

Problems exportShapes(const ifc::Document& document, std::span<const geometry::ShapeRequest> requests,
                      const std::filesystem::path& out, const Progress& progress) {
    const Writer write = writerFor(out);
    if (write == nullptr)
        throw Refusal({toUtf8(out)}, Text("Shapes cannot be written in this format."),
                      Text("Choose a name that ends in .step, .glb or .stl."));
    Scene scene{document, requests, std::vector<geometry::Shape>(requests.size())};
    geometry::ShapeBuilder(document, {}, progress.part(0, 0.3))
        .buildEach(requests, [&](std::size_t index, geometry::Shape shape) { scene.shapes[index] = std::move(shape); });

    Problems problems;
    Box3 box;
    for (const geometry::Shape& shape : scene.shapes) {
        problems.insert(problems.end(), shape.problems.begin(), shape.problems.end());
        box.extend(geometry::measure(shape).box);
    }
    if (box.isEmpty() && write == gltfOf) box = boundsOfLines(scene.shapes);
    if (box.isEmpty()) {
        problems.push_back({Severity::Error,
                            {document.store().source().fileName()},
                            Text("There is nothing to export: none of these products has faces."),
                            Text("Choose elements that have a body.")});
        throw Refusal(std::move(problems));
    }
    scene.origin = originFor(box);
    progress.beginStage(Text("Writing %1").arg(out.filename()));
    const std::string bytes = write(scene, problems, progress.part(0.3, 1));
    progress.throwIfCancelled();
    writeFileAtomically(out, bytes);
    return problems;
}

} // namespace soffit::exchange
