#include "resources/samples/damage.h"

#include "resources/samples/layout.h"
#include "resources/samples/patterns.h"
#include "resources/samples/photos.h"

#include <fmt/core.h>

#include <numbers>

namespace soffit::samples {
namespace {

using Corners = std::vector<std::array<int, 3>>;
constexpr int blotSides = 48;
constexpr const char* firstInspection = "2022-05-17";
constexpr const char* secondInspection = "2025-05-13";
/// Marks and photos stand this far off their surface, so that they are not lost in it from afar.
constexpr double markLift = 0.006;
constexpr double photoLift = 0.014;

/// A rectangle on an upright face, as someone who faces it sees it.
struct Patch {
    Vector3 bottomLeft;
    Vector3 across;
    double height = 0;

    [[nodiscard]] Vector3 at(const Vector2& place, double lift) const {
        const Vector3 outwards = across.cross(Vector3::UnitZ()).normalized();
        return bottomLeft + place.x() * across + place.y() * height * Vector3::UnitZ() + lift * outwards;
    }
};

struct Finding {
    std::string name;
    const char* type;
    int conditionState;
    Properties measurements;
    const char* photo = nullptr;
    const char* action = nullptr;
    /// The measurements of the first inspection, if it was there then.
    Properties earlier;
};

Vector2 blotPoint(int side) {
    // Half a step round, so that no corner lies on the blot's own axes.
    const double angle = 2 * std::numbers::pi * (side + 0.5) / blotSides;
    return blotRadius(angle) * Vector2(std::cos(angle), std::sin(angle));
}

class DamageBuilder {
public:
    DamageBuilder(Author& author, const ElementsByName& elements)
        : m_author(author), m_elements(elements), m_rust(author.style("Rust", {0.58F, 0.28F, 0.11F})),
          m_crack(author.style("Crack", {0.12F, 0.11F, 0.11F})),
          m_broken(author.style("Broken concrete", {0.50F, 0.46F, 0.41F})) {}

    void build() {
        const Id spall = addSpall();
        const Id bars = addMark({"Corroded bottom bars",
                                 "Corrosion",
                                 3,
                                 {{"Diameter loss", lengthValue(0.003)}},
                                 spallPhoto,
                                 "Clean the bars, and measure what is left"},
                                "Bottom bars of girder A2", {});
        m_author.createRooted("IfcRelAssignsToProduct",
                              {{"Name", "Cause"}, {"RelatedObjects", std::vector{spall}}, {"RelatingProduct", bars}});
        addCracks("Flexural cracks in span 3", "Girder A3", {{32.4, frontFace, girderSoffit}, {3.2, 0, 0}, 1.25},
                  0.0004, 2);
        addCracks("Cracks in the east wing wall", "Abutment east wing wall south",
                  {{41, -deckHalfWidth, 4.9}, {3.4, 0, 0}, 1.6}, 0.0015, 3);
        addRust("Rust stain at pier 2", spalledGirderName, {{25.4, frontFace, girderSoffit}, {1.9, 0, 0}, 1.2},
                rustStainPhoto, 2);
        addRust("Rust on the diaphragm", diaphragmName,
                {{midSpan + diaphragmThickness / 2, -1.08, diaphragmBottom}, {0, 0.72, 0}, 0.7}, rustedSteelPhoto, 3);
        for (int hole = 1; hole <= 3; ++hole)
            addDrillHole(hole);
        for (const auto& [name, defects] : m_byType)
            m_author.createRooted(
                "IfcRelDefinesByType",
                {{"RelatedObjects", defects},
                 {"RelatingType", m_author.createRooted("IfcTypeObject", {{"Name", "Damage type " + name}})}});
    }

private:
    void observe(Id defect, const char* date, Properties observed, bool isFirst) {
        observed.emplace_back("Date", Literal::typed("IfcDate", date));
        observed.emplace_back("Inspector", Literal::typed("IfcText", "Sample data"));
        if (isFirst) observed.emplace_back("FirstSeen", Literal::typed("IfcBoolean", true));
        m_author.addProperties(defect, fmt::format("Soffit_Observation {}", date).c_str(), observed);
    }

    Id record(const char* entity, const Finding& finding, const std::vector<Id>& representations,
              Attributes attributes) {
        attributes.push_back({"ObjectType", "Defect"});
        const Id defect = m_author.product(entity, finding.name, representations, std::move(attributes));
        m_byType[finding.type].push_back(defect);
        if (!finding.earlier.empty()) observe(defect, firstInspection, finding.earlier, true);
        Properties latest = finding.measurements;
        latest.emplace_back("ConditionState", Literal::typed("IfcInteger", finding.conditionState));
        if (finding.action != nullptr) latest.emplace_back("Action", Literal::typed("IfcText", finding.action));
        observe(defect, secondInspection, latest, finding.earlier.empty());
        if (finding.photo == nullptr) return defect;
        const Id photo = m_author.create("IfcDocumentReference",
                                         {{"Location", finding.photo}, {"Name", finding.name + " (synthetic photo)"}});
        m_author.createRooted("IfcRelAssociatesDocument", {{"Name", "Photo"},
                                                           {"Description", secondInspection},
                                                           {"RelatedObjects", std::vector{defect}},
                                                           {"RelatingDocument", photo}});
        return defect;
    }

    Id addCut(const Finding& finding, const char* host, const char* kind, const std::vector<Id>& representations) {
        const Id cut =
            record("IfcVoidingFeature", finding, representations, {{"PredefinedType", Literal::enumeration(kind)}});
        m_author.createRooted("IfcRelVoidsElement",
                              {{"RelatingBuildingElement", m_elements.at(host)}, {"RelatedOpeningElement", cut}});
        return cut;
    }

    Id addMark(const Finding& finding, const char* host, const std::vector<Id>& representations) {
        const Id mark = record("IfcSurfaceFeature", finding, representations,
                               {{"PredefinedType", Literal::enumeration("USERDEFINED")}});
        m_author.aggregate(m_elements.at(host), {mark});
        return mark;
    }

    Id tessellation(Id context, const std::vector<Vector3>& points, const Corners& corners, bool closed, Id style) {
        return m_author.representation(context, "Tessellation",
                                       {m_author.styled(m_author.triangles(points, corners, closed), style)});
    }

    Id drapedPhoto(const Patch& patch, const char* photo) {
        std::vector<Vector3> points;
        std::vector<Literal> places;
        for (const Vector2& corner : {Vector2(0, 0), Vector2(1, 0), Vector2(1, 1), Vector2(0, 1)}) {
            points.push_back(patch.at(corner, photoLift));
            places.push_back(Literal::list({corner.x(), corner.y()}));
        }
        const Id faces = m_author.triangles(points, {{0, 1, 2}, {0, 2, 3}}, false);
        const std::vector textures{
            m_author.create("IfcImageTexture", {{"RepeatS", false}, {"RepeatT", false}, {"URLReference", photo}})};
        m_author.create("IfcIndexedTriangleTextureMap",
                        {{"Maps", textures},
                         {"MappedTo", faces},
                         {"TexCoords", m_author.create("IfcTextureVertexList", {{"TexCoordsList", places}})},
                         {"TexCoordIndex", Literal::list({Literal::list({1, 2, 3}), Literal::list({1, 3, 4})})}});
        const std::vector styles{m_author.create("IfcSurfaceStyleWithTextures", {{"Textures", textures}})};
        const Id style = m_author.create(
            "IfcSurfaceStyle", {{"Name", "Photo"}, {"Side", Literal::enumeration("BOTH")}, {"Styles", styles}});
        return m_author.representation(m_author.contexts().defectPhotos, "Tessellation",
                                       {m_author.styled(faces, style)});
    }

    /// A rough bowl, centred on the girder's bottom edge, so that it breaks away both the face and the soffit.
    Id addSpall() {
        constexpr int rings = 6;
        const Vector3 centre(midSpan, frontFace, girderSoffit);
        const Vector3 size(1.5, 0.17, 0.64);
        std::vector<Vector3> points{centre + Vector3(0, size.y(), -0.01), centre + Vector3(0, -0.05, -0.01)};
        Corners corners;
        const auto index = [](int ring, int side) { return 2 + ring * blotSides + side % blotSides; };
        for (int ring = 0; ring < rings; ++ring) {
            const double share = (ring + 1.0) / rings;
            for (int side = 0; side < blotSides; ++side) {
                const Vector2 place = 1.04 * share * blotPoint(side);
                const double depth =
                    ring + 1 == rings ? -0.1 : (1 - std::pow(share, 4)) * (0.6 + 0.7 * noise(5 * place));
                points.emplace_back(centre + size.cwiseProduct(Vector3(place.x(), depth, place.y())));
                if (ring == 0) corners.push_back({0, index(0, side + 1), index(0, side)});
                if (ring + 1 == rings) {
                    corners.push_back({1, index(ring, side), index(ring, side + 1)});
                    continue;
                }
                corners.push_back({index(ring, side), index(ring, side + 1), index(ring + 1, side + 1)});
                corners.push_back({index(ring, side), index(ring + 1, side + 1), index(ring + 1, side)});
            }
        }
        Box3 box;
        for (const Vector3& point : points)
            box.extend(point);
        const Vector3 reach = photoReach * size.x() * Vector3::UnitX();
        const Id spall = addCut({"Spall at mid-span",
                                 "Spalling",
                                 4,
                                 {{"Length", lengthValue(std::round(box.sizes().x() * 10) / 10)},
                                  {"Height", lengthValue(std::round((box.max().z() - girderSoffit) * 100) / 100)},
                                  {"Depth", lengthValue(std::round((box.max().y() - frontFace) * 100) / 100)}},
                                 spallPhoto,
                                 "Review the girder's strength, and repair it"},
                                spalledGirderName, "CUTOUT",
                                {tessellation(m_author.contexts().defectGeometry, points, corners, true, m_broken)});
        m_author.addAspect(spall, "Soffit: photos",
                           drapedPhoto({centre - reach, 2 * reach, photoReach * size.z()}, spallPhoto));
        return spall;
    }

    /// Each crack is a line, and also a ribbon far wider than itself, which shows on the damaged bridge.
    void addCracks(const char* name, const char* host, const Patch& patch, double width, int conditionState) {
        std::vector<Id> lines;
        std::vector<Vector3> ribbons;
        Corners corners;
        double longest = 0;
        for (const std::vector<Vector2>& line : crackLines()) {
            std::vector<Id> points;
            for (const Vector2& place : line) {
                const Vector3 point = patch.at(place, markLift);
                const Vector3 half = 0.025 * (1.2 - place.y() / line.back().y()) * patch.across.normalized();
                const int left = static_cast<int>(ribbons.size());
                ribbons.insert(ribbons.end(), {point - half, point + half});
                if (!points.empty())
                    corners.insert(corners.end(), {{left - 2, left - 1, left + 1}, {left - 2, left + 1, left}});
                points.push_back(m_author.point(point));
            }
            lines.push_back(m_author.create("IfcPolyline", {{"Points", points}}));
            longest = std::max(longest, line.back().y() * patch.height);
        }
        addMark({name,
                 "Crack",
                 conditionState,
                 {{"Width", lengthValue(width)}, {"Length", lengthValue(longest)}},
                 crackPhoto,
                 conditionState > 2 ? "Inject" : "Measure again at the next inspection",
                 {{"Width", lengthValue(width / 2)}, {"Length", lengthValue(longest)}}},
                host,
                {tessellation(m_author.contexts().body, ribbons, corners, false, m_crack),
                 m_author.representation(m_author.contexts().defectGeometry, "Curve3D", lines),
                 drapedPhoto(patch, crackPhoto)});
    }

    void addRust(const char* name, const char* host, const Patch& patch, const char* photo, int conditionState) {
        const Vector2 middle(0.5, 0.5);
        std::vector<Vector3> points{patch.at(middle, markLift)};
        Corners corners;
        for (int side = 0; side < blotSides; ++side) {
            points.push_back(patch.at(middle + blotPoint(side) / (2 * photoReach), markLift));
            corners.push_back({0, 1 + side, 1 + (side + 1) % blotSides});
        }
        const auto extent = [](double ofPhoto) { return lengthValue(std::round(10 * ofPhoto / photoReach) / 10); };
        const Properties size{{"Length", extent(patch.across.norm())}, {"Height", extent(patch.height)}};
        addMark({name, "Corrosion", conditionState, size, photo, nullptr, size}, host,
                {tessellation(m_author.contexts().body, points, corners, false, m_rust), drapedPhoto(patch, photo)});
    }

    void addDrillHole(int number) {
        constexpr double diameter = 0.15;
        constexpr double depth = 0.25;
        const Vector3 mouth(5 + 0.6 * number, frontFace, girderSoffit + 0.5);
        const Id core = m_author.extrusion(m_author.circle(diameter), mouth - 0.02 * Vector3::UnitY(),
                                           mouth + depth * Vector3::UnitY(), Vector3::UnitX());
        addCut({fmt::format("Drill hole {}", number),
                "Drill hole",
                1,
                {{"Diameter", lengthValue(diameter)}, {"Depth", lengthValue(depth)}}},
               "Girder A1", "HOLE",
               {m_author.representation(m_author.contexts().defectGeometry, "SweptSolid",
                                        {m_author.styled(core, m_broken)})});
    }

    Author& m_author;
    const ElementsByName& m_elements;
    Id m_rust;
    Id m_crack;
    Id m_broken;
    std::map<std::string, std::vector<Id>> m_byType;
};

} // namespace

void addDamage(Author& author, const ElementsByName& elements) {
    DamageBuilder(author, elements).build();
}

} // namespace soffit::samples
