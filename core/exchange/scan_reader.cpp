#include "core/exchange/scan_reader.h"

#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/base/problem.h"
#include "core/base/strings.h"
#include "core/geometry/meshing/polygon.h"

#include <bit>
#include <cstring>

namespace soffit::exchange {
namespace {

using Words = std::vector<std::string_view>;

/// A number in a binary file.
struct Scalar {
    std::size_t bytes = 0;
    bool isReal = false;
    bool isSigned = false;
};

Scalar scalarNamed(std::string_view name) {
    const auto isAny = [&](std::string_view names) { return containsWord(names, name); };
    return {isAny("char uchar int8 uint8")                 ? 1U
            : isAny("short ushort int16 uint16")           ? 2U
            : isAny("int uint int32 uint32 float float32") ? 4U
            : isAny("double float64")                      ? 8U
                                                           : 0U,
            isAny("float float32 double float64"), !name.starts_with('u')};
}

struct PlyElement {
    struct Property {
        std::string name;
        Scalar value;
        /// Of a list.
        Scalar count;
    };
    std::string name;
    double count = 0;
    std::vector<Property> properties;
};

class ScanReader {
public:
    ScanReader(const std::filesystem::path& path, Progress progress)
        : m_file(toUtf8(path)), m_bytes(readFile(path, 200 * megabyte)), m_progress(std::move(progress)) {}

    geometry::Mesh read(const std::string& extension) {
        constexpr std::size_t stlHeader = 84;
        m_at = 80;
        const bool isBinaryStl =
            extension == ".stl" && m_bytes.size() >= stlHeader &&
            (static_cast<double>(m_bytes.size() - stlHeader) == 50 * binary({4}) ||
             (detectEncoding(m_bytes) == Encoding::EightBit && m_bytes.find('\0') != std::string::npos) ||
             m_bytes.starts_with('\0'));
        if (isBinaryStl) {
            readBinaryStl();
        } else {
            m_at = 0;
            if (m_bytes.substr(0, 100).find("format binary") == std::string::npos) m_bytes = decodeText(m_bytes);
            extension == ".ply" ? readPly() : readText();
        }
        for (const auto& [line, corners] : m_faces)
            addFace(line, corners);
        if (m_mesh.triangles.empty())
            throw Refusal({m_file}, Text("The scan has no faces."),
                          Text("If it is a point cloud, make a mesh of it in your scanning program."));
        return std::move(m_mesh);
    }

private:
    [[nodiscard]] Refusal faulty(const Text& what) const {
        return {{m_file, m_line}, what, Text("Export the scan again as STL, OBJ or PLY.")};
    }

    Words nextLine() {
        const std::size_t end = std::min(m_bytes.find_first_of("\r\n", m_at), m_bytes.size());
        const std::string_view line = std::string_view(m_bytes).substr(m_at, end - m_at);
        m_at = end + (m_bytes.compare(end, 2, "\r\n") == 0 ? 2 : 1);
        if (++m_line % 4096 == 0) m_progress.report(static_cast<double>(end) / static_cast<double>(m_bytes.size()));
        Words words;
        for (std::size_t at = 0, stop = 0;
             (at = line.find_first_not_of(" \t", stop)) < line.size() && line[at] != '#';) {
            stop = line.find_first_of(" \t", at);
            words.push_back(line.substr(at, stop - at));
        }
        return words;
    }

    /// A program that follows its user's locale writes decimal commas.
    [[nodiscard]] double numberIn(std::string_view word) const {
        std::string digits(word);
        std::ranges::replace(digits, ',', '.');
        if (const std::optional<double> number = parseNumber(digits)) return *number;
        throw faulty(Text("'%1' is no number.").arg(word.substr(0, 40)));
    }

    double binary(const Scalar& type) {
        if (m_at + type.bytes > m_bytes.size()) throw faulty(Text("The file is cut short."));
        std::uint64_t bits = 0;
        for (std::size_t i = 0; i < type.bytes; ++i)
            bits = bits << 8 | static_cast<unsigned char>(m_bytes[m_at + (m_isBigEndian ? i : type.bytes - 1 - i)]);
        m_at += type.bytes;
        if (type.isReal)
            return type.bytes == 8 ? std::bit_cast<double>(bits)
                                   : std::bit_cast<float>(static_cast<std::uint32_t>(bits));
        const double range = std::ldexp(1, 8 * static_cast<int>(type.bytes));
        const auto value = static_cast<double>(bits);
        return type.isSigned && value >= range / 2 ? value - range : value;
    }

    void addVertex(const Vector3& vertex) {
        if (!(vertex.array().abs() < 1e12).all()) throw faulty(Text("A coordinate is not a usable number."));
        m_mesh.vertices.push_back(vertex);
    }

    /// Faces may come before their vertices.
    void noteFace(std::vector<double> corners) {
        // One with too few corners counts too, since it is kept.
        m_triangles += std::max<std::size_t>(corners.size(), 3) - 2;
        if (m_triangles > mostScanTriangles)
            throw Refusal({m_file}, Text("The scan has more than %1 triangles.").arg(mostScanTriangles),
                          Text("Trim it to the defect, or reduce it in your scanning program."));
        m_faces.emplace_back(m_line, std::move(corners));
    }

    void noteLastCorners(std::size_t count) {
        std::vector<double> corners(count);
        std::iota(corners.begin(), corners.end(), static_cast<double>(m_mesh.vertices.size() - count));
        noteFace(std::move(corners));
    }

    void addFace(std::size_t line, const std::vector<double>& corners) {
        m_line = line;
        geometry::FaceLoops face;
        for (const double corner : corners) {
            if (!(corner >= 0 && corner < static_cast<double>(m_vertexCount.value_or(m_mesh.vertices.size()))))
                throw faulty(Text("A face uses a vertex that the file does not have."));
            face.items.push_back(static_cast<std::uint32_t>(corner));
        }
        if (!m_vertexCount) m_vertexCount = m_mesh.vertices.size();
        face.endLoop();
        if (face.size() != 0) geometry::addFace(m_mesh, face);
    }

    void readBinaryStl() {
        m_at = 80;
        for (auto left = static_cast<std::size_t>(binary({4})); left > 0; --left) {
            m_at += 12;
            for (int corner = 0; corner < 3; ++corner) {
                Vector3 vertex;
                for (double& coordinate : vertex)
                    coordinate = binary({4, true});
                addVertex(vertex);
            }
            m_at += 2;
            noteLastCorners(3);
        }
    }

    /// OBJ and STL, whose words do not clash.
    void readText() {
        std::size_t loopStart = 0;
        bool isInSolid = false;
        while (m_at < m_bytes.size()) {
            const Words words = nextLine();
            const std::string key = words.empty() ? "" : lowerCase(words[0]);
            if (key == "v" || key == "vertex") {
                if (words.size() < 4) throw faulty(Text("A vertex needs three coordinates."));
                addVertex({numberIn(words[1]), numberIn(words[2]), numberIn(words[3])});
            }
            if (key == "solid" || key == "endsolid") isInSolid = key == "solid";
            if (key == "outer") loopStart = m_mesh.vertices.size();
            if (key == "endloop") noteLastCorners(m_mesh.vertices.size() - loopStart);
            if (key != "f") continue;
            std::vector<double> corners;
            for (const std::string_view word : std::span(words).subspan(1)) {
                const double index = numberIn(word.substr(0, word.find('/')));
                corners.push_back(index + (index < 0 ? static_cast<double>(m_mesh.vertices.size()) : -1));
            }
            if (corners.size() < 3) throw faulty(Text("A face needs three vertices."));
            noteFace(std::move(corners));
        }
        if (isInSolid) throw faulty(Text("The file is cut short."));
    }

    std::vector<PlyElement> readPlyHeader() {
        std::vector<PlyElement> elements;
        while (m_at < m_bytes.size()) {
            const Words words = nextLine();
            const std::string key = words.empty() ? "" : lowerCase(words[0]);
            if (key == "end_header") return elements;
            if (words.size() < 3) continue;
            if (key == "format") m_isBinary = words[1].starts_with("binary");
            if (key == "format") m_isBigEndian = words[1] == "binary_big_endian";
            if (key == "element") elements.push_back({lowerCase(words[1]), numberIn(words[2])});
            if (key != "property" || elements.empty()) continue;
            const bool isList = words.size() >= 5;
            const PlyElement::Property property{lowerCase(words.back()), scalarNamed(words[words.size() - 2]),
                                                isList ? scalarNamed(words[2]) : Scalar()};
            if (property.value.bytes == 0 || (isList && property.count.bytes == 0))
                throw faulty(Text("This property has a type that PLY does not define."));
            elements.back().properties.push_back(property);
        }
        throw faulty(Text("The PLY header never ends."));
    }

    double plyValue(const Scalar& type) {
        if (m_isBinary) return binary(type);
        while (m_waiting.empty()) {
            if (m_at >= m_bytes.size()) throw faulty(Text("The file is cut short."));
            m_waiting = nextLine();
            std::ranges::reverse(m_waiting);
        }
        const double value = numberIn(m_waiting.back());
        m_waiting.pop_back();
        return value;
    }

    void readPly() {
        for (const PlyElement& element : readPlyHeader()) {
            for (std::size_t row = 0; static_cast<double>(row) < element.count && !element.properties.empty(); ++row) {
                Vector3 vertex = Vector3::Constant(std::nan(""));
                for (const PlyElement::Property& property : element.properties) {
                    const double count = property.count.bytes != 0 ? plyValue(property.count) : 1;
                    std::vector<double> values;
                    while (static_cast<double>(values.size()) < count)
                        values.push_back(plyValue(property.value));
                    const std::size_t axis = property.name.size() == 1 ? property.name[0] - 'x' : 3;
                    if (axis < 3 && !values.empty()) vertex[static_cast<int>(axis)] = values[0];
                    if (element.name == "face" && property.name.starts_with("vertex_ind")) noteFace(std::move(values));
                }
                if (element.name == "vertex") addVertex(vertex);
            }
        }
    }

    std::string m_file;
    std::string m_bytes;
    Progress m_progress;
    std::size_t m_at = 0;
    std::size_t m_line = 0;
    bool m_isBinary = false;
    bool m_isBigEndian = false;
    /// The rest of the line, last word first.
    Words m_waiting;
    geometry::Mesh m_mesh;
    std::optional<std::size_t> m_vertexCount;
    std::vector<std::pair<std::size_t, std::vector<double>>> m_faces;
    std::size_t m_triangles = 0;
};

} // namespace

geometry::Mesh readScan(const std::filesystem::path& path, const Progress& progress) {
    const std::string extension = extensionOf(path);
    if (extension != ".stl" && extension != ".obj" && extension != ".ply")
        throw Refusal({toUtf8(path)}, Text("A scan's name must end in .stl, .obj or .ply."),
                      Text("Export the scan again as STL, OBJ or PLY."));
    return ScanReader(path, progress).read(extension);
}

} // namespace soffit::exchange
