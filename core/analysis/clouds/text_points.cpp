#include "core/analysis/clouds/text_points.h"

#include "core/base/problem.h"
#include "core/base/quantities.h"
#include "core/base/strings.h"

namespace soffit::analysis {
namespace {

using Fields = std::vector<std::string>;

/// No-break spaces and the true minus sign come with numbers that were pasted.
std::string plain(std::string_view line) {
    std::string text(line);
    for (const auto& [from, to] : {std::pair("\u00A0", " "), {"\u202F", " "}, {"\u2212", "-"}, {"\uFEFF", ""}})
        for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at))
            text.replace(at, std::string_view(from).size(), to);
    return text;
}

/// A space stands for any run of spaces and tabs.
Fields split(std::string_view line, char separator) {
    Fields fields(1);
    bool isQuoted = false;
    for (const char letter : line) {
        if (letter == '"')
            isQuoted = !isQuoted;
        else if (isQuoted || (letter != separator && (separator != ' ' || letter != '\t')))
            fields.back() += letter;
        else if (separator != ' ' || !fields.back().empty())
            fields.emplace_back();
    }
    for (std::string& field : fields)
        field = std::string(trimmed(field));
    while (!fields.empty() && fields.back().empty())
        fields.pop_back();
    return fields;
}

std::optional<double> numberIn(std::string field) {
    std::ranges::replace(field, ',', '.');
    return parseNumber(field);
}

/// The separator with which a line has three numbers or more.
std::optional<char> separatorOf(std::string_view line) {
    for (const char separator : {';', '\t', '|', ' ', ','}) {
        const auto isNumber = [](const std::string& field) { return !field.ends_with(',') && numberIn(field); };
        if (std::ranges::count_if(split(line, separator), isNumber) >= 3) return separator;
    }
    return std::nullopt;
}

bool isComment(std::string_view line) {
    for (const char* spreadsheetError :
         {"#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#WERT!", "#NV"})
        if (line.starts_with(spreadsheetError)) return false;
    return line.starts_with("//") || line.starts_with('%') || line.starts_with('#');
}

struct Columns {
    std::array<std::size_t, 3> indices{0, 1, 2};
    Vector3 units = Vector3::Ones();
};

class Reader {
public:
    Reader(const std::string& fileName, std::optional<double> unit) : m_place{fileName}, m_unit(unit) {}

    void read(std::string_view raw) {
        ++m_place.line;
        const std::string text = plain(raw);
        const std::string_view line = trimmed(text);
        if (line.find_first_not_of(",;|\" \t\x1A") == std::string_view::npos || line == m_headerLine) return;
        if (!m_separator && !start(line)) return;
        const Fields fields = split(*m_separator == '\t' ? text : line, *m_separator);
        // Only a row that begins with an instance's number, as Soffit's own tables do, is no comment.
        if (isComment(line) && !(m_columns && m_columns->indices[0] > 0 && numberIn(fields[0].substr(1)))) return;
        if (m_points.empty()) m_fieldCount = fields.size();
        if (!m_columns && fields.size() != m_fieldCount)
            throw Refusal(
                m_place,
                Text("This line has %1 values, but the first point has %2.").arg(fields.size()).arg(m_fieldCount),
                Text("Give each point the same values, or name the columns x, y and z in a header."));
        const auto [x, y, z] = m_columns.value_or(Columns()).indices;
        m_points.emplace_back(coordinate(fields, x), coordinate(fields, y), coordinate(fields, z));
        if (!m_columns && fields.size() > 3) m_fourth.push_back(numberIn(fields[3]).value_or(NAN));
    }

    std::vector<Vector3> finish() {
        if (isNumbered())
            for (std::size_t i = 0; i < m_points.size(); ++i)
                m_points[i] = {m_points[i].y(), m_points[i].z(), m_fourth[i]};
        for (Vector3& point : m_points)
            point.array() *= (m_unit ? Vector3::Constant(*m_unit) : m_columns.value_or(Columns()).units).array();
        return std::move(m_points);
    }

private:
    /// Passes over a title, a count or a header. Returns true at the first point.
    bool start(std::string_view line) {
        if (readHeader(line)) return false;
        if (isComment(line) && !m_columns) return false;
        m_separator = separatorOf(line);
        if (!m_separator && m_columns && split(line, m_headerSeparator).size() >= 3) m_separator = m_headerSeparator;
        if (m_separator) return true;
        for (const char separator : {';', ',', ' '}) {
            const Fields fields = split(line, separator);
            if (std::ranges::count_if(fields,
                                      [](const std::string& field) { return parseNumber(field).has_value(); }) >= 2 &&
                fields.size() <= 3 && !isComment(line))
                throw Refusal(m_place, Text("This line does not have three numbers."),
                              Text("Give x, y and z for each point, in a plane case too."));
        }
        return false;
    }

    bool readHeader(std::string_view line) {
        const std::string names = lowerCase(line.substr(std::min(line.find_first_not_of("#/% "), line.size())));
        for (const char separator : {';', '\t', '|', ',', ' '}) {
            Fields fields = split(names, separator);
            for (std::size_t i = 1; separator == ' ' && i < fields.size(); ++i) {
                if (fields[i].find_first_of("[(") != 0) continue;
                fields[i - 1] += fields[i];
                fields.erase(fields.begin() + static_cast<int>(i));
            }
            Columns columns;
            if (fields.size() < 3 || !findColumn(fields, 0, columns) || !findColumn(fields, 1, columns) ||
                !findColumn(fields, 2, columns))
                continue;
            m_columns = columns;
            m_headerLine = line;
            m_headerSeparator = separator;
            return true;
        }
        return false;
    }

    /// Such as "x", "x [mm]", "x_mm" or "easting (m)".
    bool findColumn(const Fields& fields, int axis, Columns& columns) const {
        constexpr std::array<std::array<std::string_view, 4>, 3> names{{{"x", "easting", "east", "rechtswert"},
                                                                        {"y", "northing", "north", "hochwert"},
                                                                        {"z", "elevation", "height", "h\u00F6he"}}};
        for (const std::string_view name : names[axis]) {
            for (std::size_t i = 0; i < fields.size(); ++i) {
                const std::string& field = fields[i];
                if (field.substr(0, field.find_first_of(" [(_/")) != name) continue;
                std::string unit = field.substr(name.size());
                const bool isBracketed = unit.find_first_of("[(") != std::string::npos;
                std::erase_if(
                    unit, [](char letter) { return std::string_view(" []()_/").find(letter) != std::string::npos; });
                const std::optional<double> scale = parseQuantity("1 " + unit, "m", {"m"}, false);
                if (!scale && isBracketed && !m_unit)
                    throw Refusal(m_place, Text("The unit of the column \"%1\" is unknown.").arg(field),
                                  Text("Use a unit of length, such as m or mm."));
                columns.indices[axis] = i;
                columns.units[axis] = scale.value_or(1);
                return true;
            }
        }
        return false;
    }

    double coordinate(const Fields& fields, std::size_t index) {
        const std::string field = index < fields.size() ? fields[index] : std::string();
        const std::optional<double> number = numberIn(field);
        if (!number || std::abs(*number) > 1e12)
            throw Refusal(m_place,
                          Text("\"%1\" in column %2 is not a coordinate.").arg(field.substr(0, 40)).arg(index + 1),
                          Text("Give a number without a unit or a thousands separator, or remove the line."));
        if (const std::size_t mark = field.find_first_of(".,"); mark != std::string::npos) {
            if (m_decimalMark.value_or(field[mark]) != field[mark])
                throw Refusal(m_place, Text("%1 has another decimal mark than the numbers before it.").arg(field),
                              Text("Use one decimal mark throughout, and no thousands separators."));
            m_decimalMark = field[mark];
        }
        return *number;
    }

    /// Whether the first of four or more unnamed columns counts the points.
    [[nodiscard]] bool isNumbered() const {
        if (m_fourth.size() != m_points.size() || m_points.size() < 3) return false;
        for (std::size_t i = 0; i < m_points.size(); ++i)
            if (!std::isfinite(m_fourth[i]) || m_points[i].x() != std::floor(m_points[i].x()) ||
                (i > 0 && m_points[i].x() <= m_points[i - 1].x()))
                return false;
        if (m_points.back().x() - m_points.front().x() == static_cast<double>(m_points.size() - 1)) return true;
        throw Refusal({m_place.file}, Text("The first column may be the points' numbers, or their x."),
                      Text("Name the columns in a first line, such as: number x y z."));
    }

    Place m_place;
    std::optional<double> m_unit;
    std::optional<char> m_separator;
    std::optional<char> m_decimalMark;
    std::optional<Columns> m_columns;
    std::string m_headerLine;
    char m_headerSeparator = ',';
    std::size_t m_fieldCount = 0;
    std::vector<Vector3> m_points;
    std::vector<double> m_fourth;
};

} // namespace

std::string_view takeLine(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    text.remove_prefix(line.size());
    text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));
    return line;
}

std::vector<Vector3> readTextPoints(std::string_view text, const std::string& fileName, std::optional<double> unit) {
    Reader reader(fileName, unit);
    while (!text.empty())
        reader.read(takeLine(text));
    return reader.finish();
}

} // namespace soffit::analysis
