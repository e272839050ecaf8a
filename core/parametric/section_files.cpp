#include "core/parametric/section_files.h"

#include "core/base/strings.h"
#include "core/base/tables.h"

#include <fmt/format.h>

#include <numbers>

namespace soffit::parametric {
namespace {

Refusal tooMany() {
    return {{}, Text("That would be more than %1 sections.").arg(mostExportedSections), Text("Choose fewer stations.")};
}

class DxfWriter {
public:
    template <class Value>
    DxfWriter& add(int code, const Value& value) {
        text += fmt::format("{:3}\r\n{}\r\n", code, value);
        return *this;
    }
    DxfWriter& add(int code, double value) { return add(code, fmt::format("{:.9f}", tidied(value))); }
    DxfWriter& at(const Vector2& point) { return add(10, point.x()).add(20, point.y()).add(30, 0.0); }

    void polyline(const Contour& contour, const Vector2& origin, const std::string& layer) {
        add(0, "POLYLINE").add(8, layer).add(66, 1).at(Vector2::Zero()).add(70, 1);
        for (const Corner& corner : contour) {
            add(0, "VERTEX").add(8, layer).at(origin + corner.point);
            if (corner.sweep != 0) add(42, std::tan(corner.sweep / 4));
        }
        add(0, "SEQEND").add(8, layer);
    }

    std::string text;
};

} // namespace

double tidied(double value) {
    return std::abs(value) < 1e-10 ? 0 : parseNumber(fmt::format("{:.10g}", value)).value_or(value);
}

std::vector<double> stationsEvery(const Design& design, double interval) {
    if (!(interval > 0))
        throw Refusal({}, Text("The interval is %1 m.").arg(interval), Text("Give a positive length."));
    if (design.length() / interval > mostExportedSections) throw tooMany();
    std::vector<double> stations = design.supports();
    for (int i = 1; i * interval < design.length(); ++i)
        stations.push_back(tidied(i * interval));
    std::ranges::sort(stations);
    stations.erase(std::ranges::unique(stations, [](double a, double b) { return b - a < 1e-6; }).begin(),
                   stations.end());
    return stations;
}

std::vector<StationSection> sectionsAt(const Girder& girder, const std::vector<double>& stations,
                                       const Progress& progress) {
    if (stations.size() > mostExportedSections + mostSpans + 1) throw tooMany();
    std::vector<StationSection> sections;
    for (const double station : stations) {
        progress.report(static_cast<double>(sections.size()) / static_cast<double>(stations.size()));
        sections.push_back({station, girder.design().spanAt(station), girder.sectionAt(station)});
    }
    return sections;
}

std::string propertiesCsv(const std::vector<StationSection>& sections) {
    Cells rows{{"Station [m]", "Span", "Area [m2]", "Depth [m]", "Width [m]", "Centroid y [m]", "Centroid z [m]",
                "Iy [m4]", "Iz [m4]", "Iyz [m4]"}};
    for (const auto& [station, span, section] : sections) {
        const SectionProperties of = propertiesOf(section);
        rows.emplace_back();
        for (const double value : {station, static_cast<double>(span + 1), of.area, of.depth(), of.width(),
                                   of.centroid.x(), of.centroid.y(), of.iy, of.iz, of.iyz})
            rows.back().emplace_back(tidied(value));
    }
    return toCsv(rows);
}

std::string cornersCsv(const std::vector<StationSection>& sections) {
    Cells rows{{"Station [m]", "Loop", "y [m]", "z [m]", "Arc to next [deg]"}};
    for (const auto& [station, span, section] : sections)
        for (std::size_t loop = 0; loop < section.size(); ++loop)
            for (const auto& [point, sweep] : section[loop])
                rows.push_back({station, loop == 0 ? "Outline" : fmt::format("Hole {}", loop), tidied(point.x()),
                                tidied(point.y()), tidied(sweep * 180 / std::numbers::pi)});
    return toCsv(rows);
}

std::string sectionsDxf(const std::vector<StationSection>& sections) {
    constexpr int metres = 6;
    Box2 bounds;
    for (const StationSection& one : sections)
        bounds.extend(propertiesOf(one.section).bounds);
    const double letters = bounds.sizes().maxCoeff() / 40;
    const double pitch = std::ceil(bounds.sizes().y() + 5 * letters);
    DxfWriter dxf;
    dxf.add(0, "SECTION").add(2, "HEADER").add(9, "$ACADVER").add(1, "AC1009").add(9, "$INSUNITS").add(70, metres);
    dxf.add(0, "ENDSEC").add(0, "SECTION").add(2, "ENTITIES");
    Vector2 origin = Vector2::Zero();
    for (const auto& [station, span, section] : sections) {
        std::string layer = fmt::format("STATION_{:.3f}", station + 0.0);
        std::ranges::replace(layer, '.', '_');
        for (const Contour& contour : section)
            dxf.polyline(contour, origin, layer);
        dxf.add(0, "POINT").add(8, layer).at(origin);
        dxf.add(0, "TEXT").add(8, layer).at(origin + Vector2(bounds.min().x(), bounds.max().y() + letters));
        dxf.add(40, letters).add(1, fmt::format("{:.3f} m", station + 0.0));
        origin.y() -= pitch;
    }
    return dxf.add(0, "ENDSEC").add(0, "EOF").text;
}

} // namespace soffit::parametric
