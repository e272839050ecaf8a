#include "core/geometry/alignment/stations.h"

#include "core/geometry/alignment/alignments.h"
#include "core/geometry/reading/placements.h"
#include "core/ifc/objects.h"
#include "core/ifc/properties.h"

namespace soffit::geometry {
namespace {

/// From this distance on, stations count from this one.
struct Equation {
    double distance = 0;
    double station = 0;
    /// -1 if stations fall along the alignment.
    double sense = 1;

    [[nodiscard]] double stationAt(double along) const { return station + sense * (along - distance); }
};

std::optional<Equation> readEquation(Reader& reader, const Instance& referent) {
    const Instance placement = referent["ObjectPlacement"].findInstance();
    const Value along = placement["RelativePlacement"].findInstance()["Location"].findInstance()["DistanceAlong"];
    if (!referent.isA("IfcReferent") || !along.isSet()) return std::nullopt;
    std::optional<double> station;
    bool rises = true;
    for (const ifc::PropertySet& set : ifc::propertySetsOf(reader.document(), referent))
        for (const ifc::Property& property : set.properties) {
            if (set.name != "Pset_Stationing" || property.values.empty()) continue;
            if (property.name == "Station" && property.measure() != nullptr) station = property.measure()->value;
            if (const bool* flag = std::get_if<bool>(property.values.data());
                flag != nullptr && property.name == "HasIncreasingStation")
                rises = *flag;
        }
    return station ? std::optional(Equation{reader.length(along), *station, rises ? 1.0 : -1.0}) : std::nullopt;
}

/// By distance. The first lies at the start of the route.
std::vector<Equation> readEquations(Reader& reader, const Instance& alignment, const Route& route) {
    std::vector<Equation> equations;
    for (const Instance& part : ifc::partsOf(alignment))
        if (const std::optional<Equation> equation = readEquation(reader, part)) equations.push_back(*equation);
    std::ranges::stable_sort(equations, {}, &Equation::distance);
    const Equation first = equations.empty() ? Equation() : equations.front();
    equations.insert(equations.begin(), {route.first(), first.stationAt(route.first()), first.sense});
    std::erase_if(equations, [&](const Equation& other) {
        return other.distance < route.first() || other.distance > route.last();
    });
    return equations;
}

/// A station that an equation skips gives the nearest place, and one that it repeats gives the first.
StationFrame frameAt(const Route& route, std::span<const Equation> equations, double station) {
    double leastMiss = std::numeric_limits<double>::infinity();
    double best = route.first();
    double sense = 1;
    for (std::size_t i = 0; i < equations.size(); ++i) {
        const double wanted = equations[i].distance + equations[i].sense * (station - equations[i].station);
        const double end = i + 1 < equations.size() ? equations[i + 1].distance : route.last();
        const double distance = std::clamp(wanted, equations[i].distance, end);
        if (std::abs(distance - wanted) < leastMiss)
            leastMiss = std::abs(distance - wanted), best = distance, sense = equations[i].sense;
    }
    const Pose pose = route.at(best);
    return {pose.point, sense * pose.tangent};
}

StationedAlignment readStationed(Reader& reader, const Instance& alignment) {
    const Route route = readAxis(reader, alignment);
    // What overflows is refused now, and not when a station is asked for.
    for (const double joint : route.joints())
        std::ignore = route.at(joint);
    const Transform toWorld = readObjectPlacement(reader, alignment["ObjectPlacement"].optionalInstance());
    const std::vector<Equation> equations = readEquations(reader, alignment, route);
    const double start = equations.front().station;
    const double end = equations.back().stationAt(route.last());
    return {alignment.id(), std::min(start, end), std::max(start, end), [=](double station) {
                const StationFrame local = frameAt(route, equations, station);
                return StationFrame{toWorld * local.point, (toWorld.linear() * local.tangent).normalized()};
            }};
}

} // namespace

std::vector<StationedAlignment> alignmentsOf(const ifc::Document& document) {
    Library library(document, {});
    std::vector<StationedAlignment> alignments;
    for (const Instance& alignment : document.instancesOf("IfcLinearPositioningElement")) {
        Problems reportedWhenDrawn;
        Reader reader(library, reportedWhenDrawn);
        reader.attempt(alignment, [&] { alignments.push_back(readStationed(reader, alignment)); });
    }
    return alignments;
}

} // namespace soffit::geometry
