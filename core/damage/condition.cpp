#include "core/damage/condition.h"
#include "core/base/unit_sizes.h"

#include "core/base/strings.h"
#include "core/ifc/material_library.h"
#include "core/ifc/objects.h"

namespace soffit::damage {
namespace {

using enum Condition;
constexpr std::array states{Good, Fair, Poor, Severe};

/// A value that was typed in another unit still counts as on the limit.
bool exceeds(double value, double limit) {
    return value > limit * (1 + 1e-9);
}

std::optional<double> lengthOf(const Observation& known, const char* name) {
    const ifc::Measure* measure = known.find(name);
    return measure != nullptr && measure->unit == "m" ? std::optional(measure->value) : std::nullopt;
}

Rating crackByWidth(double width, bool isPrestressed) {
    if (exceeds(width, (isPrestressed ? 0.009 : 0.05) * inch))
        return {Poor, isPrestressed ? Text("wider than 0.009 in (0.23 mm)") : Text("wider than 0.05 in (1.27 mm)")};
    if (exceeds((isPrestressed ? 0.004 : 0.012) * inch, width))
        return {Good,
                isPrestressed ? Text("narrower than 0.004 in (0.10 mm)") : Text("narrower than 0.012 in (0.305 mm)")};
    return {Fair, isPrestressed ? Text("0.004 to 0.009 in (0.10 to 0.23 mm) wide")
                                : Text("0.012 to 0.05 in (0.305 to 1.27 mm) wide")};
}

Rating crack(const Observation& known, bool isPrestressed) {
    const std::optional<double> width = lengthOf(known, "Width");
    Rating rating = width ? crackByWidth(*width, isPrestressed) : Rating{NotRated, Text("the width is not measured")};
    const std::optional<double> spacing = lengthOf(known, "Spacing");
    if (spacing && exceeds(12 * inch, *spacing)) return {Poor, Text("cracks less than 1 ft (0.30 m) apart")};
    if (spacing && !exceeds(*spacing, 36 * inch) && rating.condition < Fair)
        return {Fair, Text("cracks 1 to 3 ft (0.30 to 0.91 m) apart")};
    return rating;
}

bool hasLoss(const Observation& known) {
    return std::ranges::any_of(known.measurements, [](const Measurement& measurement) {
        return containsIgnoringCase(measurement.name, "loss") && measurement.measure.value > 0;
    });
}

Rating spall(const Defect& defect, const Observation& known) {
    const double depth = std::max(lengthOf(known, "Depth").value_or(0), lengthOf(known, "Thickness loss").value_or(0));
    if (containsIgnoringCase(defect.type, "delamin") && depth == 0) return {Fair, Text("delaminated")};
    const ifc::Measure* area = known.find("Area");
    double across = area != nullptr && area->unit == "m²" ? 2 * std::sqrt(area->value / std::numbers::pi) : 0;
    for (const char* name : {"Diameter", "Length", "Width", "Height"})
        across = std::max(across, lengthOf(known, name).value_or(0));
    if (exceeds(depth, inch)) return {Poor, Text("deeper than 1 in (25.4 mm)")};
    if (exceeds(across, 6 * inch)) return {Poor, Text("more than 6 in (152.4 mm) across")};
    if (depth == 0 && across == 0) return {NotRated, Text("neither depth nor size is measured")};
    return {Fair, Text("measured as no more than 1 in (25.4 mm) deep and 6 in (152.4 mm) across")};
}

Rating byRule(int aashto, const Defect& defect, const Observation& known) {
    switch (aashto) {
    case 1010: return {Poor, Text("a crack in steel that is not known to be arrested")};
    case 1020: return {Fair, Text("loose fasteners; choose CS3 if any is missing or a weld is broken")};
    case 1080: return spall(defect, known);
    case 1110: return crack(known, true);
    case 1130: return crack(known, false);
    case 1190: return {Fair, Text("aggregate exposed; choose CS3 if it is loose")};
    case 1120:
        return containsIgnoringCase(defect.type, "rust")
                   ? Rating{Poor, Text("rust stains")}
                   : Rating{Fair, Text("leaching; choose CS3 for a heavy build-up with rust stains")};
    case 1000:
    case 1090:
    case 1100:
        return hasLoss(known) ? Rating{Poor, Text("section is lost")}
                              : Rating{Fair, Text("no loss of section is measured")};
    default: return {NotRated, Text("it is rated by judgement")};
    }
}

bool isSteel(const ifc::Instance& element) {
    const std::vector<ifc::Instance> materials = ifc::materialsOf(element);
    return !materials.empty() && std::ranges::all_of(materials, [](const ifc::Instance& material) {
        return ifc::materialKindOf(ifc::nameOf(material), material["Category"].text()) == ifc::MaterialKind::Steel;
    });
}

/// Empty unless the inspector has had a say.
std::optional<Rating> ownRatingOf(const ifc::Document& document, const Defect& defect, Date date) {
    const Observation known = defect.history.asOf(date);
    bool isMeasuredSince = false;
    bool isRepairedSince = false;
    for (const Observation& observation : defect.history.observations) {
        if (observation.date > date) break;
        isMeasuredSince = !observation.state && (isMeasuredSince || !observation.measurements.empty());
        isRepairedSince = !observation.state && observation.repaired.value_or(isRepairedSince);
    }
    if (known.repaired == true && (isRepairedSince || !known.state)) return Rating{Good, Text("It is repaired.")};
    if (!known.state) return std::nullopt;
    const Rating rated{conditionNumbered(*known.state), Text("Rated by the inspector."), false};
    const Rating suggested = isMeasuredSince ? suggestionFor(document, defect, known) : Rating();
    if (suggested.condition == NotRated || suggested.condition <= rated.condition) return rated;
    return Rating{
        suggested.condition,
        Text("%1 The inspector's CS%2 is older than the measurements.").arg(suggested.reason).arg(*known.state)};
}

} // namespace

Condition conditionNumbered(int state) {
    return state >= 1 && state <= 4 ? states[state - 1] : NotRated;
}

std::optional<int> numberOf(Condition condition) {
    const auto* const found = std::ranges::find(states, condition);
    return found != states.end() ? std::optional<int>(found - states.begin() + 1) : std::nullopt;
}

Text nameOf(Condition condition) {
    switch (condition) {
    case NoDefects: return Text("No defects on record");
    case Good: return Text("CS1 Good");
    case Fair: return Text("CS2 Fair");
    case Poor: return Text("CS3 Poor");
    case Severe: return Text("CS4 Severe");
    case NotRated: break;
    }
    return Text("Not rated");
}

Rating suggestionFor(const ifc::Document& document, const Defect& defect, const Observation& known) {
    if (defect.aashto == 0) return {NotRated, Text("AASHTO has no rule for this type.")};
    const int aashto = defect.aashto == 1130 && isSteel(document.find(defect.host)) ? 1010 : defect.aashto;
    const Rating rating = byRule(aashto, defect, known);
    return {rating.condition, Text("AASHTO defect %1: %2.").arg(aashto).arg(rating.reason)};
}

Rating ratingOf(const ifc::Document& document, const Defects& defects, const Defect& defect, Date date) {
    if (!defects.existsOn(defect, date)) return {NoDefects};
    for (const Defect* rated : defects.withWholes(defect))
        if (const std::optional<Rating> own = ownRatingOf(document, *rated, date)) return *own;
    Rating worst = suggestionFor(document, defect, defect.history.asOf(date));
    if (worst.condition == NotRated && !defect.parts.empty()) worst.condition = Good;
    bool hasParts = false;
    for (const Defect* part : defects.withParts(defect)) {
        if (part == &defect || !defects.existsOn(*part, date)) continue;
        const std::optional<Rating> own = ownRatingOf(document, *part, date);
        const Rating rating = own ? *own : suggestionFor(document, *part, part->history.asOf(date));
        if (rating.condition < worst.condition || (!own && rating.condition == NotRated && !part->parts.empty()))
            continue;
        hasParts = true;
        worst = {rating.condition,
                 Text("As its part %1. %2").arg(ifc::labelOf(document.find(part->id))).arg(rating.reason),
                 rating.isSuggested};
    }
    return hasParts ? worst : suggestionFor(document, defect, defect.history.asOf(date));
}

} // namespace soffit::damage
