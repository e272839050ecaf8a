#include "core/exchange/step_writer.h"

#include "core/exchange/step_job.h"
#include "core/geometry/reading/items.h"
#include "core/ifc/objects.h"
#include "core/step/strings.h"

#include <charconv>

namespace soffit::exchange {
using namespace geometry;
namespace {

/// OpenCASCADE does not escape all that STEP needs escaped. It is given this and a number in place of each name.
constexpr std::string_view namePrefix = "soffit-name-";

struct Flatness {
    bool operator()(const Form& form) const { return std::visit(*this, form.kind); }
    bool operator()(const Mesh&) const { return true; }
    bool operator()(const Curve& curve) const { return std::ranges::all_of(curve, &Segment::isStraight); }
    bool operator()(const Region& region) const { return (*this)(region.outer) && all(region.holes); }
    bool operator()(const Extrusion& extrusion) const { return all(extrusion.profile); }
    bool operator()(const HalfSpace& half) const { return !half.boundary || all(half.boundary->profile); }
    bool operator()(const Boolean& boolean) const { return all(boolean.operands); }
    bool operator()(const Group& group) const { return all(group.members); }
    bool operator()(const auto& /*curved*/) const { return false; }

    [[nodiscard]] bool all(const auto& parts) const { return std::ranges::all_of(parts, *this); }
};

std::vector<Form> readCutters(Reader& reader, const ShapeRequest& request, const Transform& fromWorld) {
    std::vector<Form> cutters;
    for (const Represented& cut : request.cuts)
        forEachItem(reader, cut, [&](const Instance& item, const Transform& toWorld, const ifc::Appearance&) {
            Form& cutter = cutters.emplace_back(readItem(reader, item));
            cutter.placement = fromWorld * toWorld * cutter.placement;
        });
    return cutters;
}

std::optional<Form> readForm(Reader& reader, const Piece& piece, std::vector<Form> cutters,
                             const Transform& fromWorld) {
    Form form = readItem(reader, reader.document().find(piece.item));
    form.placement = fromWorld * piece.toWorld;
    cutters.insert(cutters.begin(), std::move(form));
    if (std::ranges::all_of(cutters, [](const Form& other) { return std::holds_alternative<Mesh>(other.kind); }))
        return {};
    if (cutters.size() == 1) return std::move(cutters.front());
    return Form{Boolean{Operation::Difference, std::move(cutters)}};
}

StepProduct productOf(Library& library, const Scene& scene, std::size_t index) {
    Problems reportedWithTheShape;
    Reader reader(library, reportedWithTheShape);
    const Transform fromWorld(Eigen::Translation3d(-scene.origin));
    const std::vector<Form> cutters = readCutters(reader, scene.requests[index], fromWorld);
    StepProduct product{scene.shapes[index].product};
    product.name = std::string(namePrefix) + std::to_string(numberOf(product.id));
    for (const Piece& piece : scene.shapes[index].pieces) {
        if (piece.mesh->triangles.empty()) continue;
        StepBody& body =
            product.bodies.emplace_back(StepBody{placedMesh(piece, scene.origin), {}, piece.appearance.colour});
        Reader ownReader(library, reportedWithTheShape);
        ownReader.attempt(scene.document.find(piece.item),
                          [&] { body.form = readForm(ownReader, piece, cutters, fromWorld); });
    }
    return product;
}

void report(const ifc::Document& document, const StepProduct& product, Problems& problems) {
    const auto add = [&](Severity severity, const Text& what, Text remedy) {
        const Instance instance = document.find(product.id);
        problems.push_back(
            {severity, instance.place(), what.arg(ifc::labelOf(instance)), std::move(remedy), product.id});
    };
    if (std::ranges::count(product.bodies, StepBody::Outcome::Failed, &StepBody::outcome) != 0)
        add(Severity::Error, Text("Faces of '%1' could not be written as STEP, so it is not whole."),
            Text("Export it as .glb or .stl."));
    if (std::ranges::count(product.bodies, StepBody::Outcome::Faulty, &StepBody::outcome) != 0)
        add(Severity::Warning, Text("The faces of '%1' do not make a valid solid in STEP."),
            Text("Heal it in the program that reads it, or export it as .stl."));
    if (std::ranges::any_of(product.bodies, [](const StepBody& body) {
            return body.outcome == StepBody::Outcome::Faceted && body.form && !Flatness()(*body.form);
        }))
        add(Severity::Note, Text("No exact solid could be made of '%1', so it is written with flat faces."),
            Text("Allow for the chords, which lie up to 2 mm from the curved surfaces."));
}

std::string withNames(std::string_view text, const ifc::Document& document) {
    const std::string opening = "'" + std::string(namePrefix);
    std::string named;
    for (std::size_t at = text.find(opening); at != std::string_view::npos; at = text.find(opening)) {
        std::uint32_t number = 0;
        std::from_chars(text.data() + at + opening.size(), text.data() + text.size(), number);
        named.append(text.substr(0, at)).append(step::encodeString(ifc::labelOf(document.find(Id{number}))));
        text.remove_prefix(text.find('\'', at + 1) + 1);
    }
    return named.append(text);
}

} // namespace

std::string stepOf(const Scene& scene, Problems& problems, const Progress& progress) {
    WriteStep& write = loadStepModule();
    Library library(scene.document, {});
    StepJob job{.origin = scene.origin};
    for (std::size_t index = 0; index < scene.shapes.size(); ++index) {
        progress.throwIfCancelled();
        job.products.push_back(productOf(library, scene, index));
    }
    write(job, progress);
    if (job.text.empty())
        throw Refusal({scene.document.store().source().fileName()},
                      Text("OpenCASCADE could not write these shapes as STEP."),
                      Text("Export fewer elements at a time, or choose .glb or .stl."));
    noteProductsWithoutFaces(scene, problems);
    for (const StepProduct& product : job.products)
        report(scene.document, product, problems);
    return withNames(job.text, scene.document);
}

} // namespace soffit::exchange
