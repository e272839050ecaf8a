#include "core/frame/signatures.h"

#include "core/base/strings.h"
#include "core/frame/choices.h"
#include "core/frame/idealised/analysis_model.h"
#include "core/frame/parts/candidates.h"
#include "core/frame/parts/element_materials.h"
#include "core/ifc/objects.h"

#include <fmt/format.h>

#include <algorithm>

namespace soffit::frame {
namespace {

/// Of an outline: its straight sides, its arcs, and the corners where two of those meet.
struct Sides {
    int straight = 0;
    int curved = 0;
    int corners = 0;
};

/// Chords of like length that turn gently are one arc, however finely the file divides it.
Sides sidesOf(const Loop& loop) {
    const std::vector<Segment> edges = edgesOf({loop});
    const auto runsOn = [&](std::size_t i) {
        const Segment& before = edges[(i + edges.size() - 1) % edges.size()];
        const Segment& after = edges[i % edges.size()];
        const auto [shorter, longer] = std::minmax({before.length(), after.length()});
        return before.direction().dot(after.direction()) > 0.85 && longer < 1.5 * shorter;
    };
    Sides sides;
    for (std::size_t i = 0; i < edges.size(); ++i)
        if (!runsOn(i)) ++(runsOn(i + 1) ? sides.curved : sides.straight);
    sides.corners = sides.straight + sides.curved;
    if (sides.corners == 0) sides.curved = 1;
    return sides;
}

/// Of the body that the profile sweeps.
void countFacesAndEdges(Signature& signature, const Region& profile, bool isCurved) {
    signature.parts = 0;
    for (const Loop& loop : profile) {
        const Sides sides = sidesOf(loop);
        signature.parts += momentsOf({loop}).area > 0 ? 1 : 0;
        signature.faces += sides.straight + sides.curved;
        signature.straightEdges += 2 * sides.straight + (isCurved ? 0 : sides.corners);
        signature.curvedEdges += 2 * sides.curved + (isCurved ? sides.corners : 0);
    }
    signature.faces += 2 * signature.parts;
}

void describe(const std::vector<Bar>& bars, Signature& signature) {
    const Bar& middle = bars[bars.size() / 2];
    for (const Bar& bar : bars)
        signature.length += bar.length;
    Section& section = signature.section = middle.section;
    signature.origin = bars.front().start;
    signature.xAxis = signature.extrusion = middle.axis;
    signature.zAxis = middle.up;
    // Which side of these is the depth would otherwise go by how the member is turned.
    const bool hasWeb = section.shape == Section::Shape::I || section.shape == Section::Shape::T ||
                        section.shape == Section::Shape::Channel;
    if (!hasWeb && section.iy > (1 + 1e-6) * section.iz) {
        std::swap(section.depth, section.width);
        std::swap(section.iy, section.iz);
        signature.zAxis = tidied(middle.across());
    }
    countFacesAndEdges(signature, *section.outline,
                       bars.back().continues && bars.front().axis.dot(bars.back().axis) < 0.999);
}

void describe(const Panel& panel, Signature& signature) {
    Region outline = panel.outline;
    std::erase_if(outline, [](const Loop& loop) { return momentsOf({loop}).area < 0; });
    Loop corners;
    for (const Loop& loop : outline)
        corners.insert(corners.end(), loop.begin(), loop.end());
    const Plane& plane = panel.plane;
    signature.xAxis = tidied((plane.placed(lengthwiseOf(corners)) - plane.origin).normalized());
    signature.zAxis = signature.extrusion = tidied(plane.normal);
    const Plane own{plane.origin, signature.xAxis, plane.normal.cross(signature.xAxis), plane.normal};
    outline = mapped(outline, [&](const Vector2& corner) { return own.flat(plane.placed(corner)); });
    const Box2 bounds = boundsOf(outline);
    signature.length = bounds.sizes().x();
    signature.origin = own.placed({bounds.min().x(), bounds.center().y()});
    const auto rectangle = [](double x, double y) { return Region{{{0, 0}, {x, 0}, {x, y}, {0, y}}}; };
    signature.section =
        SectionGauge().measure(rectangle(bounds.sizes().y(), panel.thickness)).value_or(PlacedSection()).section;
    // Notches take little from a rectangle, and leave it the rest of its four sides.
    const auto isSquare = [](const Segment& edge) { return edge.direction().cwiseAbs().minCoeff() < 1e-3; };
    const bool isNotched =
        momentsOf(outline).area > 0.85 * bounds.volume() && std::ranges::all_of(edgesOf(outline), isSquare);
    countFacesAndEdges(signature, isNotched ? rectangle(1, 1) : outline, false);
}

std::optional<Signature> signatureOf(const ifc::Document& document, Candidate candidate, Report& report) {
    const ifc::Instance& element = candidate.element;
    if (candidate.purpose.role == Role::Footing && candidate.solid) {
        const Vector3 sizes = candidate.solid->fittedBox().halfSizes;
        if (sizes[0] > 3 * sizes[1]) candidate.bars = barsOf(*candidate.solid, Role::Brace, SectionGauge());
        if (candidate.bars.empty()) candidate.panel = panelOf(candidate.solid);
    }
    if (candidate.bars.empty() && !candidate.panel) return std::nullopt;
    Signature signature{element.id(),           ifc::globalIdOf(element),
                        ifc::nameOf(element),   std::string(element.typeName()),
                        candidate.purpose.role, candidate.purpose.basis == Purpose::Basis::Shape};
    if (candidate.panel)
        describe(*candidate.panel, signature);
    else
        describe(candidate.bars, signature);
    signature.material = ownMaterialOf(document, element, report);
    return signature;
}

std::vector<Candidate> idealisedCandidates(const ifc::Document& document, Report& report, const Progress& progress) {
    const AnalysisModel model = readAnalysisModel(document, {}, report, progress);
    std::vector<Candidate> candidates;
    candidates.reserve(model.pieces.size());
    for (const AnalysisModel::Piece& piece : model.pieces)
        candidates.push_back({.element = piece.instance,
                              .purpose = {piece.role},
                              .bars = piece.bars,
                              .panel = piece.panels.empty() ? nullptr : std::make_unique<Panel>(piece.panels.front())});
    return candidates;
}

/// To seven digits, or to a step of `finest`: beyond that there is only the noise of the placement.
Cell tidy(double value, double finest = 0) {
    if (finest > 0) value = std::round(value / finest) * finest;
    return parseNumber(fmt::format("{:.{}g}", value, finest > 0 ? 15 : 7)).value_or(value) + 0.0;
}

} // namespace

std::vector<Signature> signaturesOf(const ifc::Document& document, Problems& problems, const Progress& progress) {
    Report report;
    std::vector<Signature> signatures;
    const auto addAll = [&](std::vector<Candidate> candidates) {
        for (Candidate& candidate : candidates) {
            progress.throwIfCancelled();
            const Id id = candidate.element.id();
            if (candidate.purpose.role == Role::LeftOut) report.omit(id, candidate.purpose.reason, Severity::Note);
            if (candidate.purpose.role == Role::Bearing)
                report.omit(id, Text("a bearing becomes a joint, a link or a support"), Severity::Note);
            if (candidate.purpose.role > Role::Footing) continue;
            if (std::optional<Signature> signature = signatureOf(document, std::move(candidate), report))
                signatures.push_back(std::move(*signature));
            else
                report.flag(id, Text("An element has no signature, because it has no solid shape."),
                            Text("Check its geometry."));
        }
    };
    addAll(recogniseElements(document, damage::ViewPlanner(document, {damage::View::Intact}),
                             readChoices(document).roles, progress));
    if (signatures.empty() && hasAnalysisModel(document)) addAll(idealisedCandidates(document, report, progress));
    Frame nothing{.modelName = document.store().source().fileName()};
    for (const Finding& finding : report.findings())
        nothing.notes.push_back(summaryOf(finding, document));
    if (signatures.empty()) requireStructure(nothing);
    problems.insert(problems.end(), nothing.notes.begin(), nothing.notes.end());
    return signatures;
}

std::optional<Signature> signatureOf(const ifc::Document& document, Id element, Role role, const Progress& progress) {
    Report unheard;
    const damage::ViewPlanner intact(document, {damage::View::Intact});
    for (Candidate& candidate : document.find(element).isA("IfcStructuralMember")
                                    ? idealisedCandidates(document, unheard, progress)
                                    : recogniseElements(document, intact, {{element, role}}, progress, element))
        if (candidate.element.id() == element) return signatureOf(document, std::move(candidate), unheard);
    return std::nullopt;
}

Cells tableOf(const std::vector<Signature>& signatures) {
    Cells rows(1);
    for (const char* title : {"GlobalId",       "Name",         "Class",        "Role",         "Guessed",
                              "Length [m]",     "Depth [m]",    "Width [m]",    "Length/Depth", "Length/Width",
                              "Depth/Width",    "Shape",        "Web [m]",      "Flange [m]",   "Area [m2]",
                              "Iz [m4]",        "Iy [m4]",      "J [m4]",       "Parts",        "Faces",
                              "Straight edges", "Curved edges", "Origin x [m]", "Origin y [m]", "Origin z [m]",
                              "Extrusion x",    "Extrusion y",  "Extrusion z",  "X axis x",     "X axis y",
                              "X axis z",       "Z axis x",     "Z axis y",     "Z axis z",     "Material",
                              "Kind",           "E [Pa]",       "nu",           "G [Pa]",       "density [kg/m3]",
                              "alpha [1/K]",    "fc [Pa]",      "fy [Pa]",      "fu [Pa]"})
        rows.front().emplace_back(title);
    constexpr std::array kinds{"", "concrete", "steel", "timber"};
    for (const Signature& one : signatures) {
        const Section& s = one.section;
        const auto ifAny = [](double size) { return size > 0 ? tidy(size) : Cell(); };
        std::vector<Cell>& row = rows.emplace_back(
            std::vector<Cell>{one.globalId, one.name, one.type, keyOf(one.role), one.isGuessed ? "yes" : "no",
                              tidy(one.length), tidy(s.depth), tidy(s.width), tidy(one.length / s.depth),
                              tidy(one.length / s.width), tidy(s.depth / s.width), keyOf(s.shape), ifAny(s.web),
                              ifAny(s.topFlange), tidy(s.area), tidy(s.iz), tidy(s.iy), tidy(s.torsion)});
        for (const int count : {one.parts, one.faces, one.straightEdges, one.curvedEdges})
            row.emplace_back(static_cast<double>(count));
        for (const Vector3& vector : {one.origin, one.extrusion, one.xAxis, one.zAxis})
            for (const double value : vector)
                row.push_back(tidy(value, 1e-6));
        row.insert(row.end(), {one.material.name, kinds.at(static_cast<std::size_t>(one.material.kind))});
        for (const ifc::MaterialField& field : ifc::materialFields())
            row.push_back(ifAny((one.material.values.*field.member).value_or(0)));
    }
    return rows;
}

} // namespace soffit::frame
