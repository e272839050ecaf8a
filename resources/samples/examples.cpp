#include "resources/samples/examples.h"

#include "core/ifc/material_editing.h"
#include "resources/samples/author.h"
#include "resources/samples/cases.h"

namespace soffit::samples {
namespace {

struct Material {
    const char* name;
    ifc::MaterialValues values;
    ifc::Colour colour;
};

const Material concrete{"Concrete", {31e9, 0.3, {}, 2500}, {0.71F, 0.70F, 0.67F}};
const Material steel{"Steel", {205.8e9, 0.3, {}, 7850}, {0.36F, 0.48F, 0.60F}};

class ExampleWriter {
public:
    ExampleWriter(ifc::Transaction& edit, const ifc::Document& document, const char* description)
        : m_edit(edit), m_document(document), m_author(edit, description) {}

    Id circle(const Vector2& centre, double radius) {
        const Id position = m_author.create("IfcAxis2Placement2D", {{"Location", m_author.flatPoint(centre)}});
        return m_author.create("IfcCircle", {{"Position", position}, {"Radius", radius}});
    }

    Id rectangle(const Vector2& size) { return m_author.loop({{0, 0}, {size.x(), 0}, size, {0, size.y()}}); }

    Id roundedRectangle(const Vector2& centre, const Vector2& size, double radius) {
        std::vector<Vector2> points;
        std::vector<Literal> segments;
        const auto join = [&](const char* type, const std::vector<Literal>& indices) {
            segments.push_back(Literal::typed(type, indices));
        };
        for (int corner = 0; corner < 4; ++corner) {
            const Vector2 side(corner == 0 || corner == 3 ? 1 : -1, corner < 2 ? 1 : -1);
            const Vector2 pivot = centre + side.cwiseProduct(size / 2 - Vector2::Constant(radius));
            for (int step = 0; step < 3; ++step) {
                const double angle = (2 * corner + step) * std::numbers::pi / 4;
                const Vector2 point = pivot + radius * Vector2(std::cos(angle), std::sin(angle));
                // The arcs of a slot's round end meet with no line between them.
                if (step == 0 && corner > 0 && (point - points.back()).norm() < 1e-9) continue;
                points.push_back(point);
                if (step == 0 && corner > 0) join("IfcLineIndex", {std::ssize(points) - 1, std::ssize(points)});
            }
            join("IfcArcIndex", {std::ssize(points) - 2, std::ssize(points) - 1, std::ssize(points)});
        }
        join("IfcLineIndex", {std::ssize(points), 1});
        std::vector<Literal> coordinates;
        coordinates.reserve(points.size());
        for (const Vector2& point : points)
            coordinates.push_back(Literal::list({point.x(), point.y()}));
        return m_author.create("IfcIndexedPolyCurve",
                               {{"Points", m_author.create("IfcCartesianPointList2D", {{"CoordList", coordinates}})},
                                {"Segments", segments}});
    }

    /// The outline lies in the plane through the origin across `depth`, with its X axis along the world's.
    void addElement(const char* type, const char* name, const Material& material, Id outline,
                    const std::vector<Id>& holes, const Vector3& depth) {
        Attributes profile{{"ProfileType", Literal::enumeration("AREA")}, {"OuterCurve", outline}};
        if (!holes.empty()) profile.push_back({"InnerCurves", holes});
        const Id solid = m_author.extrusion(
            m_author.create(holes.empty() ? "IfcArbitraryClosedProfileDef" : "IfcArbitraryProfileDefWithVoids",
                            profile),
            Vector3::Zero(), depth, Vector3::UnitX());
        m_author.styled(solid, m_author.style(material.name, material.colour));
        m_elements.push_back(
            m_author.product(type, name, {m_author.representation(m_author.contexts().body, "SweptSolid", {solid})}));
        const Id stored = m_author.addMaterial(material.name, {m_elements.back()});
        ifc::storeMaterialValues(m_edit, m_document, stored, material.values);
    }

    void addSite() {
        const Id site = m_author.product("IfcSite", "Site", {});
        m_author.aggregate(m_author.project(), {site});
        m_author.createRooted("IfcRelContainedInSpatialStructure",
                              {{"RelatedElements", m_elements}, {"RelatingStructure", site}});
    }

private:
    ifc::Transaction& m_edit;
    const ifc::Document& m_document;
    Author m_author;
    std::vector<Id> m_elements;
};

} // namespace

void addInclusion(ifc::Document& document) {
    document.edit({}, [&](ifc::Transaction& edit) {
        ExampleWriter writer(edit, document, "A concrete block with a steel core, after Park et al. (2020)");
        const Vector3 depth(0, 0, 0.25);
        const Id core = writer.circle({0.5, 0.5}, 0.2);
        writer.addElement("IfcBuildingElementProxy", "Concrete block", concrete, writer.rectangle({1, 1}), {core},
                          depth);
        writer.addElement("IfcBuildingElementProxy", "Steel core", steel, core, {}, depth);
        writer.addSite();
    });
    storeCase(document, "Tension", R"({
        "elements": ["Concrete block", "Steel core"], "kind": "plane-stress", "particles": {"count": 3000},
        "supports": [{"face": [0, 0.3, 0.125], "fix": "x"}, {"point": [0, 0.5, 0.125], "fix": "y"}],
        "loads": [{"face": [1, 0.5, 0.125], "traction": [12.7e6, 0, 0]}],
        "probes": [[1, 1, 0.125], [1, 0.5, 0.125], [0.5, 1, 0.125], [0.5, 0.5, 0.125], [0.75, 0.5, 0.125]]})");
}

void addDiaphragm(ifc::Document& document) {
    document.edit({}, [&](ifc::Transaction& edit) {
        ExampleWriter writer(edit, document, "A steel box girder's diaphragm, after Park et al. (2020)");
        writer.addElement("IfcPlate", "Diaphragm", steel, writer.rectangle({3, 2.5}),
                          {writer.roundedRectangle({1.5, 1.3}, {0.8, 1}, 0.2),
                           writer.roundedRectangle({0.5, 1.3}, {0.2, 0.6}, 0.1),
                           writer.roundedRectangle({2.5, 1.3}, {0.2, 0.6}, 0.1)},
                          {0, -0.016, 0});
        writer.addSite();
    });
    storeCase(document, "Deck load", R"({
        "elements": ["Diaphragm"], "kind": "plane-stress", "particles": {"count": 12000},
        "supports": [{"box": [[0.3, -0.016, 0], [0.8, 0, 0]], "fix": "xz"},
                     {"box": [[2.2, -0.016, 0], [2.7, 0, 0]], "fix": "z"}],
        "loads": [{"face": [1.5, -0.008, 2.5], "traction": [0, 0, -60e6]}],
        "probes": [[1.5, -0.008, 2.5], [0, -0.008, 2.5], [1.5, -0.008, 1.8], [1.1, -0.008, 1.3], [1.5, -0.008, 0],
                   [0.6, -0.008, 1.3]]})");
}

} // namespace soffit::samples
