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

int run(const Arguments& arguments) {
    const ifc::Document document = openModel(arguments);
    const std::vector<geometry::ShapeRequest> requests =
        damage::ViewPlanner(document, viewSettings(arguments, document)).requests();
    std::vector<std::string> rows(requests.size());
    std::vector<Problems> problems(requests.size());
    geometry::ShapeBuilder(document).buildEach(requests, [&](std::size_t index, geometry::Shape shape) {
        rows[index] = rowFor(document.find(shape.product), geometry::measure(shape));
        problems[index] = std::move(shape.problems);
    });
    std::fputs("id\tguid\ttype\txmin\tymin\tzmin\txmax\tymax\tzmax\tvolume\ttriangles\n", stdout);
    for (std::size_t index = 0; index < requests.size(); ++index) {
        std::fputs(rows[index].c_str(), stdout);
        for (Problem& problem : problems[index])
            problem.what = Text("%1: %2").arg(ifc::labelOf(document.find(problem.product))).arg(problem.what);
        printProblems(problems[index]);
    }
    return 0;
}

} // namespace

Command shapesCommand() {
    return {"shapes",
            "List the box, volume and triangles of each product that is drawn with faces",
            {modelOption(), viewOption(), contextOption()},
            run};
}

} // namespace soffit::cli
