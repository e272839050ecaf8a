// The inspections of a bridge, and what became of each defect at one of them.
#pragma once

#include "core/damage/defects.h"

namespace soffit::damage {

/// All observations of one day make an inspection.
struct Inspection {
    Date date;
    std::string inspector;
};

/// The set of the project that names the inspector for each date.
constexpr std::string_view inspectionSetName = "Soffit_Inspections";

/// The earliest first.
[[nodiscard]] std::vector<Inspection> inspectionsOf(const ifc::Document& document, const Defects& defects);

enum class Status { NotYetThere, NotInspected, Unchanged, Changed, Repaired, New, Grown };

/// At the inspection of that date, against what was known before it.
[[nodiscard]] Status statusOf(const Defects& defects, const Defect& defect, Date date);
[[nodiscard]] Text nameOf(Status status);

/// Its own as of that date. A whole with none has its parts' lengths, areas and volumes added up, and the largest
/// of their other measurements.
[[nodiscard]] std::vector<Measurement> measurementsOf(const Defects& defects, const Defect& defect, Date date);

/// A photo, sketch, video or report that belongs to a defect.
struct DefectDocument {
    Id relation;
    /// As the file has it.
    std::string address;
    std::string title;
    /// The inspection to which it belongs, and the day on which the photo was taken.
    Date observed = undated;
    Date taken = undated;
};
[[nodiscard]] std::vector<DefectDocument> documentsOf(const ifc::Instance& defect);

/// The names of the groups that it is in.
[[nodiscard]] std::vector<std::string> groupsOf(const ifc::Instance& defect);

} // namespace soffit::damage
