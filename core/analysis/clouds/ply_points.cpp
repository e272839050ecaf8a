#include "core/analysis/clouds/ply_points.h"

#include "core/analysis/clouds/text_points.h"
#include "core/base/problem.h"
#include "core/base/strings.h"

#include <bit>

namespace soffit::analysis {
namespace {

constexpr std::string_view blanks = " \t\r\n";

std::string_view takeWord(std::string_view& text) {
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    const std::string_view word = text.substr(0, text.find_first_of(blanks));
    text.remove_prefix(word.size());
    return word;
}

struct Type {
    enum class Kind { Signed, Unsigned, Real };
    std::array<std::string_view, 2> names;
    std::size_t size;
    Kind kind;
};

constexpr std::array<Type, 8> types{{{{"char", "int8"}, 1, Type::Kind::Signed},
                                     {{"uchar", "uint8"}, 1, Type::Kind::Unsigned},
                                     {{"short", "int16"}, 2, Type::Kind::Signed},
                                     {{"ushort", "uint16"}, 2, Type::Kind::Unsigned},
                                     {{"int", "int32"}, 4, Type::Kind::Signed},
                                     {{"uint", "uint32"}, 4, Type::Kind::Unsigned},
                                     {{"float", "float32"}, 4, Type::Kind::Real},
                                     {{"double", "float64"}, 8, Type::Kind::Real}}};

struct Property {
    /// Of a list's length. Null for a single value.
    const Type* count = nullptr;
    const Type* type = nullptr;
    std::string name;
};

struct Element {
    std::string name;
    std::size_t count = 0;
    std::vector<Property> properties;
};

class Reader {
public:
    Reader(std::string_view bytes, const std::string& fileName) : m_rest(bytes), m_place{fileName} {}

    std::vector<Vector3> points() {
        for (const Element& element : readHeader()) {
            if (element.name == "vertex") return readVertices(element);
            for (std::size_t i = 0; i < element.count && !element.properties.empty(); ++i)
                (void)readRow(element);
        }
        return {};
    }

private:
    [[nodiscard]] Refusal faulty(Text what) const { return {m_place, std::move(what), Text("Export it again.")}; }

    std::string_view nextLine() {
        std::string_view line;
        while (trimmed(line).empty()) {
            if (m_rest.empty()) throw faulty(Text("This PLY file ends too early."));
            ++m_place.line;
            line = takeLine(m_rest);
        }
        return line;
    }

    [[nodiscard]] const Type* typeNamed(std::string_view name) const {
        for (const Type& type : types)
            if (std::ranges::count(type.names, name) != 0) return &type;
        throw faulty(Text("The PLY type \"%1\" is unknown.").arg(name));
    }

    std::vector<Element> readHeader() {
        std::vector<Element> elements;
        for (;;) {
            const std::string text = lowerCase(nextLine());
            std::string_view line = text;
            const std::string_view keyword = takeWord(line);
            if (keyword == "end_header") break;
            if (keyword == "format") m_format = takeWord(line);
            if (keyword == "element") {
                const std::string name(takeWord(line));
                const double count = parseNumber(takeWord(line)).value_or(-1);
                if (count < 0 || count > 1e12) throw faulty(Text("This PLY element has no count."));
                elements.push_back({name, static_cast<std::size_t>(count)});
            }
            if (keyword != "property" || elements.empty()) continue;
            Property& property = elements.back().properties.emplace_back();
            std::string_view type = takeWord(line);
            if (type == "list") {
                property.count = typeNamed(takeWord(line));
                type = takeWord(line);
            }
            property.type = typeNamed(type);
            property.name = takeWord(line);
        }
        if (m_format != "ascii" && m_format != "binary_little_endian" && m_format != "binary_big_endian")
            throw faulty(Text("The PLY format \"%1\" is unknown.").arg(m_format));
        if (m_format != "ascii") m_place.line = 0;
        return elements;
    }

    double binaryValue(const Type& type) {
        if (m_rest.size() < type.size) throw faulty(Text("This PLY file ends too early."));
        const bool isBigEndian = m_format == "binary_big_endian";
        std::uint64_t bits = 0;
        for (std::size_t i = 0; i < type.size; ++i)
            bits = bits << 8U | static_cast<unsigned char>(m_rest[isBigEndian ? i : type.size - 1 - i]);
        m_rest.remove_prefix(type.size);
        if (type.kind == Type::Kind::Real)
            return type.size == 8 ? std::bit_cast<double>(bits)
                                  : std::bit_cast<float>(static_cast<std::uint32_t>(bits));
        const double range = std::ldexp(1, 8 * static_cast<int>(type.size));
        const auto value = static_cast<double>(bits);
        return type.kind == Type::Kind::Signed && value >= range / 2 ? value - range : value;
    }

    /// A value for each property. One that is no number, as a scanner's missing intensity, is NaN.
    std::vector<double> readRow(const Element& element) {
        const bool isText = m_format == "ascii";
        std::string_view line = isText ? nextLine() : std::string_view();
        const auto next = [&](const Type& type) {
            if (!isText) return binaryValue(type);
            const std::string_view word = takeWord(line);
            if (word.empty()) throw faulty(Text("This line has fewer values than the PLY header names."));
            return parseNumber(word).value_or(NAN);
        };
        std::vector<double> values;
        for (const Property& property : element.properties) {
            values.push_back(next(property.count != nullptr ? *property.count : *property.type));
            for (std::int64_t i = 0; property.count != nullptr && static_cast<double>(i) < values.back(); ++i)
                (void)next(*property.type);
        }
        return values;
    }

    std::vector<Vector3> readVertices(const Element& element) {
        const auto columnOf = [&](const char* name) {
            const auto found = std::ranges::find(element.properties, name, &Property::name);
            if (found == element.properties.end())
                throw faulty(Text("The vertices of this PLY file have no %1.").arg(name));
            return found - element.properties.begin();
        };
        const std::array columns{columnOf("x"), columnOf("y"), columnOf("z")};
        std::vector<Vector3> found;
        while (found.size() < element.count) {
            const std::vector<double> values = readRow(element);
            found.emplace_back(values[columns[0]], values[columns[1]], values[columns[2]]);
            if (!(found.back().array().abs() < 1e12).all())
                throw faulty(Text("Vertex %1 has a coordinate that is not a number.").arg(found.size()));
        }
        return found;
    }

    std::string_view m_rest;
    Place m_place;
    std::string m_format;
};

} // namespace

bool isPly(std::string_view bytes) {
    return equalsIgnoringCase(takeWord(bytes), "ply");
}

std::vector<Vector3> readPlyPoints(std::string_view bytes, const std::string& fileName) {
    return Reader(bytes, fileName).points();
}

} // namespace soffit::analysis
