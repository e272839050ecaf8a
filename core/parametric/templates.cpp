#include "core/parametric/templates.h"

#include "core/parametric/draft.h"

#include <algorithm>

namespace soffit::parametric {
namespace {

using enum ConstraintKind;
using Formulas = std::initializer_list<std::pair<const char*, const char*>>;

/// A symmetrical sketch: each point on the left of the axis has its mirror image as the next point.
class Drafter {
public:
    static constexpr std::size_t origin = 0;

    Drafter() : sketch{{Vector2::Zero()}, {}, {{Fixed, {origin}}}} {}

    std::size_t pair(double y, double z) {
        sketch.points.insert(sketch.points.end(), {{y, z}, {-y, z}});
        return sketch.points.size() - 2;
    }
    std::size_t line(std::size_t from, std::size_t to, std::optional<ConstraintKind> kind = {}) {
        sketch.edges.push_back({from, to});
        if (kind) sketch.constraints.push_back({*kind, {}, {sketch.edges.size() - 1}});
        return sketch.edges.size() - 1;
    }
    /// Its mirror image is the next edge.
    std::size_t lines(std::size_t from, std::size_t to, std::optional<ConstraintKind> kind = {}) {
        line(from, to, kind);
        return line(from == origin ? origin : from + 1, to + 1, kind) - 1;
    }
    void dimension(ConstraintKind kind, std::vector<std::size_t> points, const char* formula,
                   std::vector<std::size_t> edges = {}) {
        sketch.constraints.push_back({kind, std::move(points), std::move(edges), parseFormula(formula, {})});
    }
    void spread(std::size_t pair, const char* half) {
        dimension(HorizontalDistance, {origin, pair}, half);
        dimension(HorizontalDistance, {pair + 1, origin}, half);
    }
    void sink(std::size_t pair, const char* depth, bool isLevel) {
        dimension(VerticalDistance, {pair, origin}, depth);
        if (!isLevel) sketch.constraints.push_back({Horizontal, {pair + 1, pair}});
    }

    /// The top and the cantilevers. Returns the pair of their roots.
    std::size_t deck(double rootY) {
        const std::size_t edge = pair(6, 0);
        const std::size_t tip = pair(6, -0.25);
        const std::size_t root = pair(rootY, -0.45);
        const std::size_t top = lines(origin, edge, Horizontal);
        const std::size_t face = lines(edge, tip, Vertical);
        lines(tip, root);
        sketch.constraints.insert(sketch.constraints.end(),
                                  {{EqualLength, {}, {top, top + 1}}, {Horizontal, {tip + 1, tip}}});
        dimension(HorizontalDistance, {edge + 1, edge}, "width");
        dimension(VerticalDistance, {sketch.edges[face].end, edge}, "t_tip");
        sink(root, "t_root", false);
        return root;
    }

    Sketch sketch;
};

Sketch boxSketch() {
    Drafter draft;
    const std::size_t root = draft.deck(3.25);
    const std::size_t soffit = draft.pair(3.25, -3);
    const std::size_t roof = draft.pair(2.75, -0.3);
    const std::size_t floor = draft.pair(2.75, -2.7);
    const std::size_t outside = draft.lines(root, soffit);
    draft.line(soffit, soffit + 1, Horizontal);
    const std::size_t inside = draft.lines(roof, floor);
    draft.line(roof, roof + 1, Horizontal);
    draft.line(floor, floor + 1, Horizontal);
    draft.spread(root, "b_box / 2");
    draft.spread(soffit, "b_soffit / 2");
    draft.sink(soffit, "h", true);
    draft.sink(roof, "t_top", true);
    draft.dimension(VerticalDistance, {soffit, floor}, "t_bottom");
    for (const std::size_t side : {0, 1}) {
        draft.sketch.constraints.push_back({Parallel, {}, {outside + side, inside + side}});
        draft.dimension(Distance, {floor + side}, "t_web", {outside + side});
    }
    return draft.sketch;
}

Sketch twinTSketch() {
    Drafter draft;
    const std::size_t root = draft.deck(3.4);
    const std::size_t outer = draft.pair(3.4, -3);
    const std::size_t inner = draft.pair(2.6, -3);
    const std::size_t roof = draft.pair(2.6, -0.3);
    draft.lines(root, outer, Vertical);
    const std::size_t soffit = draft.lines(outer, inner, Horizontal);
    draft.lines(inner, roof, Vertical);
    draft.line(roof, roof + 1, Horizontal);
    draft.spread(root, "(web_spacing + t_web) / 2");
    draft.sink(outer, "h", false);
    draft.sink(roof, "t_top", true);
    draft.dimension(HorizontalDistance, {inner, outer}, "t_web");
    draft.sketch.constraints.push_back({EqualLength, {}, {soffit, soffit + 1}});
    return draft.sketch;
}

Definition definitionOf(Sketch sketch, Formulas own) {
    const Formulas spans{{"L1", "L2 * 0.6"}, {"L2", "50 m"},        {"L3", "L1"},         {"h_pier", "L2 / 16"},
                         {"h_mid", "2 m"},   {"haunch_power", "2"}, {"haunch_share", "1"}};
    const Formulas rest{{"haunch", "max(0, 1 - to_pier / (haunch_share * reach))^haunch_power"},
                        {"h", "h_mid + (h_pier - h_mid) * haunch"},
                        {"radius", "0 m"},
                        {"gradient", "0 %"},
                        {"origin_x", "0 m"},
                        {"origin_y", "0 m"},
                        {"heading", "0 deg"},
                        {"start", "0 m"},
                        {"offset", "0 m"},
                        {"level", "0 m"},
                        {"piers", "0"},
                        {"pier_height", "8 m"},
                        {"pier_thickness", "2 m"},
                        {"abutment_height", "3 m"},
                        {"bearing_size", "0.7 m"},
                        {"bearing_height", "0.25 m"},
                        {"tolerance", "2 mm"}};
    Definition definition{.sketch = std::move(sketch)};
    for (const Formulas& formulas : {spans, own, rest})
        for (const auto& [name, formula] : formulas)
            definition.set(name, formula);
    // The nearer the drawing is to the real sections, the fewer steps the solver takes.
    return Draft(std::move(definition), 0).definition();
}

} // namespace

const std::vector<Template>& templates() {
    // clang-format off
    static const std::vector<Template> all{
        {"box", Text("Concrete box"), false,
         definitionOf(boxSketch(), {{"width", "12 m"}, {"b_box", "width * 0.55"}, {"b_soffit", "b_box"}, {"t_top", "0.3 m"},
                                    {"t_root", "0.45 m"}, {"t_tip", "0.25 m"}, {"t_web", "0.5 m"}, {"t_bottom", "0.3 m"}})},
        {"twin-t", Text("Concrete twin-T"), false,
         definitionOf(twinTSketch(), {{"width", "12 m"}, {"web_spacing", "width / 2"}, {"t_top", "0.3 m"},
                                      {"t_root", "0.45 m"}, {"t_tip", "0.25 m"}, {"t_web", "0.8 m"}})},
        {"steel-box", Text("Steel box"), true,
         definitionOf(boxSketch(), {{"width", "8 m"}, {"b_box", "width * 0.6"}, {"b_soffit", "b_box"}, {"t_top", "25 mm"},
                                    {"t_root", "t_top"}, {"t_tip", "t_top"}, {"t_web", "20 mm"}, {"t_bottom", "30 mm"},
                                    {"diaphragm_spacing", "5 m"}, {"diaphragm_thickness", "16 mm"}, {"manhole", "0.8 m"},
                                    {"stiffener_spacing", "2.5 m"}, {"stiffener_width", "200 mm"},
                                    {"stiffener_thickness", "16 mm"}})}};
    // clang-format on
    return all;
}

const Template& templateWithKey(std::string_view key) {
    const auto found = std::ranges::find(templates(), key, &Template::key);
    if (found == templates().end())
        throw Refusal({}, Text("There is no template '%1'.").arg(key), Text("Choose box, twin-t or steel-box."));
    return *found;
}

} // namespace soffit::parametric
