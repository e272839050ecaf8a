// The diaphragms and web stiffeners in the cells of a segment.
#include "core/parametric/shapes/loft.h"
#include "core/parametric/shapes/parts.h"

#include <fmt/format.h>

#include <algorithm>

namespace soffit::parametric {
namespace {

using geometry::Polygon;

/// Equal bays, none longer than its spacing at midspan.
struct Bays {
    double ofDiaphragms = 0;
    /// In each of those, or else in the span.
    double ofStiffeners = 0;

    Bays(const Design& design, std::size_t span) {
        const double length = design.supports()[span + 1] - design.supports()[span];
        const Design::Sample middle = design.at(design.supports()[span] + length / 2, span);
        const auto count = [&](const char* name, double room) {
            const double spacing = design.setting(name, middle);
            return spacing > 0 ? std::max(std::ceil(room / spacing - 1e-9), 1.0) : 0;
        };
        ofDiaphragms = count("diaphragm_spacing", length);
        ofStiffeners = count("stiffener_spacing", length / std::max(ofDiaphragms, 1.0));
    }
    [[nodiscard]] double total() const { return std::max(ofDiaphragms, 1.0) * std::max(ofStiffeners, 1.0); }
};

/// The two faces of a plate across the girder.
struct Slot {
    Design::Sample sample;
    Transform frame;
    std::array<Section, 2> sections;
    std::array<Transform, 2> faces;

    Slot(const Girder& girder, const Axis& axis, std::size_t span, double station, const char* thickness, double bay)
        : sample(girder.design().at(station, span)) {
        const std::vector<double>& supports = girder.design().supports();
        const double half = girder.design().setting(thickness, sample) / 2;
        if (4 * half > bay)
            throw Refusal({},
                          Text("%1 is %2 m at station %3 m, where the plates are only %4 m apart.")
                              .arg(thickness)
                              .arg(2 * half)
                              .arg(station)
                              .arg(bay),
                          Text("Make the plates thinner, or their spacing wider."));
        station = std::clamp(station, supports[span] + half, supports[span + 1] - half);
        frame = axis.frameAt(station);
        for (const std::size_t side : {0, 1}) {
            const double face = side == 0 ? station - half : station + half;
            sections[side] = girder.sectionFor(girder.design().at(face, span));
            faces[side] = frame.inverse() * axis.frameAt(face);
        }
        if (sections[0].size() < 2)
            throw Refusal({}, Text("The section has no hole in which a diaphragm or stiffener could stand."),
                          Text("Set diaphragm_spacing and stiffener_spacing to 0."));
    }
};

std::vector<geometry::Mesh> diaphragmsIn(const Slot& slot, const Design& design) {
    std::vector<geometry::Mesh> meshes;
    for (std::size_t cell = 1; cell < slot.sections[0].size(); ++cell) {
        const ChordCounts counts = chordCountsFor({slot.sections[0][cell]}, design.setting("tolerance"));
        const Vector2 centre = propertiesOf({slot.sections[0][cell]}).centroid;
        const Vector2 half = Vector2::Constant(design.setting("manhole", slot.sample) / 2);
        std::vector<Ring> whole;
        std::vector<Ring> pierced;
        bool hasRoom = half.x() > 0;
        for (const std::size_t side : {0, 1}) {
            Polygon polygon;
            addLoop(polygon, polygonOf({slot.sections[side][cell]}, counts).items, false);
            whole.push_back({polygon, slot.faces[side]});
            addLoop(polygon, rectangle(centre - half, centre + half), true);
            pierced.push_back({polygon, slot.faces[side]});
            Polygon distinct = polygonOf({slot.sections[side][cell]}, design.setting("tolerance"));
            addLoop(distinct, rectangle(centre - half, centre + half), false);
            hasRoom = hasRoom && encloses(distinct[0], centre + half) && !findCrossing(distinct);
        }
        meshes.push_back(loft(hasRoom ? pierced : whole));
    }
    return meshes;
}

/// On the cell's edge from corner `i`. Its ends follow the flanges.
Polygon stiffenerOn(const Contour& cell, std::size_t i, double width) {
    const auto corner = [&](std::size_t ahead) { return cell[(i + ahead) % cell.size()].point; };
    // A hole runs clockwise, so its inside is on the right.
    const double inwards = corner(1).y() > corner(0).y() ? width : -width;
    const auto tip = [&](const Vector2& root, const Vector2& neighbour) {
        const Vector2 flange = neighbour - root;
        const bool follows = flange.x() * inwards > 0 && std::abs(flange.y()) <= 1.01 * std::abs(flange.x());
        return Vector2(root + Vector2(inwards, follows ? inwards * flange.y() / flange.x() : 0));
    };
    Polygon polygon;
    addLoop(polygon, {corner(0), corner(1), tip(corner(1), corner(2)), tip(corner(0), corner(cell.size() - 1))}, false);
    return polygon;
}

std::vector<geometry::Mesh> stiffenersIn(const Slot& slot, const Design& design) {
    const double width = design.setting("stiffener_width", slot.sample);
    std::vector<geometry::Mesh> meshes;
    for (std::size_t cell = 1; cell < slot.sections[0].size(); ++cell) {
        const Contour& contour = slot.sections[0][cell];
        const Vector2 room = propertiesOf({contour}).bounds.sizes();
        if (2 * width >= room.x())
            throw Refusal({},
                          Text("stiffener_width is %1 m at station %2 m, where the cell is only %3 m wide.")
                              .arg(width)
                              .arg(slot.sample.station)
                              .arg(room.x()),
                          Text("Make the stiffeners narrower."));
        for (std::size_t i = 0; i < contour.size(); ++i) {
            const Vector2 edge = (contour[(i + 1) % contour.size()].point - contour[i].point).cwiseAbs();
            if (contour[i].sweep == 0 && 2 * edge.y() > edge.x() && 3 * edge.y() > room.y())
                meshes.push_back(loft({{stiffenerOn(contour, i, width), slot.faces[0]},
                                       {stiffenerOn(slot.sections[1][cell], i, width), slot.faces[1]}}));
        }
    }
    return meshes;
}

} // namespace

void checkPlateCount(const Design& design) {
    double count = 0;
    for (std::size_t span = 0; span < design.spanCount(); ++span) {
        count += Bays(design, span).total();
        if (count > mostParts)
            throw Refusal({},
                          Text("There would be more than %1 diaphragms and stiffeners, by station %2 m.")
                              .arg(mostParts)
                              .arg(design.supports()[span + 1]),
                          Text("Raise diaphragm_spacing or stiffener_spacing."));
    }
}

void addPlates(const Girder& girder, const Axis& axis, std::size_t span, std::vector<Part>& parts) {
    const Design& design = girder.design();
    const Bays bays(design, span);
    const int total = static_cast<int>(bays.total());
    const int perDiaphragm = std::max(static_cast<int>(bays.ofStiffeners), 1);
    const double bay = (design.supports()[span + 1] - design.supports()[span]) / total;
    const std::string whole = segmentKey(span);
    int diaphragms = 0;
    int stiffeners = 0;
    // The plate over a pier belongs to the span that begins there.
    for (int i = 0; i < total + int{span + 1 == design.spanCount()}; ++i) {
        const double station = design.supports()[span] + i * bay;
        if (bays.ofDiaphragms > 0 && i % perDiaphragm == 0) {
            const Slot slot(girder, axis, span, station, "diaphragm_thickness", bay);
            parts.push_back({Part::Kind::Diaphragm, fmt::format("{} diaphragm {}", whole, ++diaphragms), whole,
                             slot.frame, diaphragmsIn(slot, design)});
        } else if (bays.ofStiffeners > 0) {
            const Slot slot(girder, axis, span, station, "stiffener_thickness", bay);
            if (std::vector<geometry::Mesh> meshes = stiffenersIn(slot, design); !meshes.empty())
                parts.push_back({Part::Kind::Stiffener, fmt::format("{} stiffener {}", whole, ++stiffeners), whole,
                                 slot.frame, std::move(meshes)});
        }
    }
}

} // namespace soffit::parametric
