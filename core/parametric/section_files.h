// A girder's sections at chosen stations, as tables and as a drawing. In metres.
#pragma once

#include "core/parametric/girder.h"

namespace soffit::parametric {

struct StationSection {
    double station;
    /// From 0.
    std::size_t span;
    Section section;
};

constexpr std::size_t mostExportedSections = 10'000;

/// At every support, and in steps of `interval` from station 0.
[[nodiscard]] std::vector<double> stationsEvery(const Design& design, double interval);
[[nodiscard]] std::vector<StationSection> sectionsAt(const Girder& girder, const std::vector<double>& stations,
                                                     const Progress& progress = {});

/// A row for each section.
[[nodiscard]] std::string propertiesCsv(const std::vector<StationSection>& sections);
/// A row for each corner.
[[nodiscard]] std::string cornersCsv(const std::vector<StationSection>& sections);
/// AutoCAD R12: closed polylines with true arcs, one section under the other, each on a layer of its own.
[[nodiscard]] std::string sectionsDxf(const std::vector<StationSection>& sections);

/// Without the last digits' noise, and with no minus before a zero.
[[nodiscard]] double tidied(double value);

} // namespace soffit::parametric
