// What was observed of a defect, and when.
#pragma once

#include "core/base/dates.h"
#include "core/ifc/document.h"

namespace soffit::damage {

struct Measurement {
    std::string name;
    ifc::Measure measure;
};

/// Holds only what was recorded on that day. All else stays as it was before.
struct Observation {
    /// In place of a state, it leaves that to the suggestion. In place of a mark, it withdraws the mark.
    static constexpr int withdrawn = -1;

    Date date = undated;
    std::vector<Measurement> measurements;
    /// The names of those that no longer apply.
    std::vector<std::string> dropped;
    /// The inspector's own AASHTO condition state, 1 to 4.
    std::optional<int> state;
    /// DIN 1076's S, V and D, each 0 to 4.
    std::array<std::optional<int>, 3> marks;
    std::optional<bool> repaired;
    std::optional<std::string> action;
    /// These two belong to their day alone.
    std::optional<std::string> inspector;
    std::optional<std::string> note;
    /// The defect was not on record before.
    bool isFirst = false;

    /// In any letter case.
    [[nodiscard]] const ifc::Measure* find(std::string_view measurement) const;
    [[nodiscard]] std::optional<double> valueOf(std::string_view measurement) const;
    /// Takes over all that `other` says, but its date.
    void overlay(const Observation& other);
};

struct History {
    /// One for each date, the earliest first.
    std::vector<Observation> observations;

    /// All that was known on that day, with the date of the last observation until then. Nothing in it is withdrawn.
    [[nodiscard]] Observation asOf(Date date = latestDate) const;
    [[nodiscard]] const Observation* on(Date date) const;
    /// When the defect was first seen. Undated if that is not known.
    [[nodiscard]] Date since() const;
};

/// Soffit keeps each observation in a property set of this name, followed by the date.
constexpr std::string_view observationSetPrefix = "Soffit_Observation";
[[nodiscard]] std::string observationSetName(Date date);
/// Whether a property of such a set is something other than a measurement.
[[nodiscard]] bool isObservationKey(std::string_view name);
inline constexpr std::array<const char*, 3> markKeys{"MarkS", "MarkV", "MarkD"};

/// The numbers in other programs' sets are measurements too, of the date that stands with them.
[[nodiscard]] History readHistory(const ifc::Document& document, const ifc::Instance& defect);

} // namespace soffit::damage
