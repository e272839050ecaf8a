#include "core/frame/staad/staad_sections.h"

#include <fmt/format.h>

#include <unordered_map>

namespace soffit::frame {
namespace {

using Shape = Section::Shape;

Section scaled(Section s, double unit) {
    for (double* length : {&s.depth, &s.width, &s.web, &s.topWidth, &s.topFlange, &s.bottomWidth, &s.bottomFlange})
        *length /= unit;
    s.area /= unit * unit;
    for (double* moment : {&s.iy, &s.iz, &s.torsion})
        *moment /= std::pow(unit, 4);
    return s;
}

struct TableRow {
    /// The table's type, and how the names in it start.
    const char* type;
    const char* prefix;
    std::vector<double> values;
};

/// A table takes the true area and moments beside the plates' sizes.
std::optional<TableRow> tableRowOf(const Section& s, bool hasEqualFlanges, double unit) {
    const double flanges = 4 * s.topWidth * s.topFlange / 3;
    if (s.shape == Shape::I && hasEqualFlanges)
        return TableRow{
            "WIDE FLANGE",
            "I",
            {s.area, s.depth, s.web, s.topWidth, s.topFlange, s.iz, s.iy, s.torsion, s.depth * s.web, flanges}};
    if (s.shape == Shape::Channel)
        return TableRow{"CHANNEL",
                        "C",
                        {s.area, s.depth, s.web, s.width, s.topFlange, s.iz, s.iy, s.torsion,
                         boundsOf(*s.outline).max().x() / unit, s.depth * s.web, flanges}};
    if (s.shape == Shape::Tube)
        return TableRow{
            "TUBE",
            "TUB",
            {s.area, s.depth, s.width, s.web, s.iz, s.iy, s.torsion, 2 * s.depth * s.web, 2 * s.width * s.web}};
    return std::nullopt;
}

std::string propertyOf(const Section& s) {
    std::string values = fmt::format("AX {:.5G} IX {:.5G} IY {:.5G} IZ {:.5G}", s.area, s.torsion, s.iy, s.iz);
    switch (s.shape) {
    case Shape::Rectangle: return fmt::format("PRIS YD {:.5G} ZD {:.5G}", s.depth, s.width);
    case Shape::Circle: return fmt::format("PRIS YD {:.5G}", s.depth);
    case Shape::Pipe: return fmt::format("TABLE ST PIPE OD {:.5G} ID {:.5G}", s.depth, s.depth - 2 * s.web);
    case Shape::I:
        return fmt::format("TAPERED {0:.4G} {1:.4G} {0:.4G} {2:.4G} {3:.4G} {4:.4G} {5:.4G}", s.depth, s.web,
                           s.topWidth, s.topFlange, s.bottomWidth, s.bottomFlange);
    case Shape::T: {
        const double stem = s.depth - s.topFlange;
        const bool hasFillets = std::abs(s.width * s.topFlange + stem * s.web - s.area) > 0.002 * s.area;
        return fmt::format("PRIS {}YD {:.5G} ZD {:.5G} YB {:.5G} ZB {:.5G}", hasFillets ? values + ' ' : "", s.depth,
                           s.width, stem, s.web);
    }
    default: return fmt::format("PRIS {} YD {:.5G} ZD {:.5G}", values, s.depth, s.width);
    }
}

class Tables {
public:
    explicit Tables(const StaadUnits& units) : m_unit(units.detail) {}

    std::string propertyFor(const Section& inMetres) {
        const Section section = scaled(inMetres, m_unit);
        const std::optional<TableRow> row = tableRowOf(section, inMetres.hasEqualFlanges(), m_unit);
        const double nameUnit = m_unit == 1 ? 1e-3 : 1;
        if (!row) {
            std::string property = propertyOf(section);
            if (section.shape == Shape::Angle)
                m_angles.emplace(property, fmt::format("{:.4G} x {:.4G} x {:.3G}", section.topWidth,
                                                       section.bottomWidth, section.web));
            return property;
        }
        Table& table = m_tables.try_emplace(row->type, Table{m_tables.size() + 1}).first->second;
        const std::span values(row->values);
        const std::string name = fmt::format("{}{:.0f}X{:.0f}N{}", row->prefix, section.depth / nameUnit,
                                             section.width / nameUnit, table.names.size() + 1);
        const std::vector halves{fmt::format("{:.5G}", fmt::join(values.first(5), " ")),
                                 fmt::format("{:.5G}", fmt::join(values.subspan(5), " "))};
        return fmt::format("UPTABLE {} {}", table.number, table.names.emplace(halves, name).first->second);
    }

    void write(const Lists& properties, StaadText& out) const {
        for (const auto& [property, sizes] : m_angles)
            out.comment(fmt::format("Member {} and those with its property are angles {}, on their principal axes.",
                                    properties.at(property).front(), sizes));
        if (m_tables.empty()) return;
        out.line("START USER TABLE");
        for (std::size_t number = 1; number <= m_tables.size(); ++number) {
            const auto& [type, table] =
                *std::ranges::find(m_tables, number, [](const auto& entry) { return entry.second.number; });
            out.line(fmt::format("TABLE {}", number));
            out.line(type);
            for (const auto& [halves, name] : table.names) {
                out.line(name);
                out.continued(halves);
            }
        }
        out.line("END");
    }

private:
    struct Table {
        std::size_t number = 0;
        /// By the two halves of the row, each of which fits a line.
        std::map<std::vector<std::string>, std::string> names;
    };

    double m_unit;
    std::map<std::string, Table> m_tables;
    std::map<std::string, std::string> m_angles;
};

} // namespace

Lists writeUserTables(const Frame& frame, const StaadUnits& units, StaadText& out) {
    Tables tables(units);
    Lists properties;
    std::unordered_map<const Region*, std::vector<std::size_t>*> known;
    for (std::size_t number = 0; const Member& member : frame.members) {
        std::vector<std::size_t>*& list = known[member.section.outline.get()];
        if (list == nullptr || !member.section.outline) list = &properties[tables.propertyFor(member.section)];
        list->push_back(++number);
    }
    tables.write(properties, out);
    return properties;
}

} // namespace soffit::frame
