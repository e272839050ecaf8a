#include "app/cli/commands.h"
#include "core/ifc/objects.h"

#include <fmt/format.h>

namespace soffit::cli {
namespace {

/// Empty for a product without faces.
std::string rowFor(const ifc::Instance& product, const geometry::Measures& measures) {
    if (measures.triangles == 0) return {};
    std::string guid = ifc::globalIdOf(product);
    std::erase_if(guid, [](char letter) { return letter == '"' || (letter >= 0 && letter < ' '); });
    // To a nanometre, which is all that a double holds at map coordinates. Adding zero turns -0 into 0.
    const auto rounded = [](const Vector3& point) { return Vector3((point * 1e9).array().round() / 1e9 + 0.0); };
    const Vector3 low = rounded(measures.box.min());
    const Vector3 high = rounded(measures.box.max());
    return fmt::format("{}\t{}\t{}\t{}\t{}\t{}\t{}\t{}\t{}\t{}\t{}\n", numberOf(product.id()), guid, product.typeName(),
                       low.x(), low.y(), low.z(), high.x(), high.y(), high.z(),
                       measures.volume ? fmt::format("{:.10g}", *measures.volume) : "", measures.triangles);
}

Problem nothingToDraw(const ifc::Document& document) {
    const std::size_t types = document.instancesOf("IfcTypeProduct").size();
    const bool onlyTypes = types > 0 && document.instancesOf("IfcElement").empty();
    return {Severity::Note,
            {document.store().source().fileName()},
            onlyTypes
                ? Text("The file holds only types (%1), and no elements that use them, so there is nothing to draw.")
                      .arg(types)
                : Text("No product has a shape in this view.")};
}

/// In large blocks: standard error has no buffer of its own.
void printAll(std::FILE* stream, const std::vector<std::string>& lines) {
    constexpr std::size_t blockBytes = 1 << 16;
    std::string block;
    for (const std::string& line : lines) {
        block += line;
        if (block.size() < blockBytes && &line != &lines.back()) continue;
        std::fwrite(block.data(), 1, block.size(), stream);
        block.clear();
    }
}

int run(const Arguments& arguments) {
    const ifc::Document document = openModel(arguments);
    const std::vector<geometry::ShapeRequest> requests =
        damage::ViewPlanner(document, viewSettings(arguments, document)).requests();
    std::vector<std::string> rows(requests.size());
    std::vector<std::string> messages(requests.size());
    geometry::ShapeBuilder(document).buildEach(requests, [&](std::size_t index, geometry::Shape shape) {
        const ifc::Instance product = document.find(shape.product);
        rows[index] = rowFor(product, geometry::measure(shape));
        for (Problem& problem : shape.problems) {
            problem.what = Text("%1: %2").arg(ifc::labelOf(product)).arg(problem.what);
            messages[index] += describe(problem) + '\n';
        }
    });
    if (requests.empty()) printProblems({nothingToDraw(document)});
    printAll(stderr, messages);
    std::fputs("id\tguid\ttype\txmin\tymin\tzmin\txmax\tymax\tzmax\tvolume\ttriangles\n", stdout);
    printAll(stdout, rows);
    return 0;
}

} // namespace

Command shapesCommand() {
    return {"shapes",
            "List the box, volume and triangles of each product that is drawn with faces",
            {modelOption(), viewOption(), contextOption()},
            run,
            {"bridge.ifc --view intact > shapes.tsv"}};
}

} // namespace soffit::cli
