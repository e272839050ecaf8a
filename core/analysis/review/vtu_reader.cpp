#include "core/analysis/review/vtu_reader.h"

#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/base/packing.h"
#include "core/base/problem.h"
#include "core/base/strings.h"

#include <charconv>
#include <cstring>
#include <map>
#include <utility>

namespace soffit::analysis {
namespace {

constexpr std::string_view blanks = " \t\r\n";
constexpr std::size_t mostBytes = 1000 * megabyte;

struct Tag {
    /// With its slash, if it closes an element.
    std::string_view name;
    std::map<std::string_view, std::string_view> attributes;
    /// What follows it, up to the next tag.
    std::string_view text;

    [[nodiscard]] std::string_view operator[](std::string_view key) const {
        const auto found = attributes.find(key);
        return found != attributes.end() ? found->second : std::string_view();
    }
};

/// Empty at the end of the text.
std::optional<Tag> takeTag(std::string_view& rest) {
    const auto skipTo = [&](std::size_t at) { rest.remove_prefix(std::min(at, rest.size())); };
    for (skipTo(rest.find('<')); rest.starts_with("<!--"); skipTo(rest.find('<')))
        skipTo(rest.find("-->"));
    if (rest.size() < 2) return std::nullopt;
    Tag tag{rest.substr(1, rest.find_first_of(" \t\r\n/>", 2) - 1)};
    for (skipTo(tag.name.size() + 1); !rest.empty() && rest.front() != '>';) {
        const std::size_t quote = rest.find_first_of("\"'>");
        const std::string_view key = trimmed(rest.substr(0, std::min(quote, rest.substr(0, quote).find('='))));
        skipTo(quote);
        if (rest.empty() || rest.front() == '>') break;
        const std::string_view value = rest.substr(1, rest.find(rest.front(), 1) - 1);
        tag.attributes[key] = trimmed(value);
        skipTo(value.size() + 2);
    }
    skipTo(1);
    tag.text = rest.substr(0, rest.find('<'));
    return tag;
}

template <class Number>
void appendAs(std::string_view bytes, bool isSwapped, std::vector<double>& numbers) {
    for (std::size_t at = 0; at + sizeof(Number) <= bytes.size(); at += sizeof(Number)) {
        std::array<char, sizeof(Number)> word{};
        std::memcpy(word.data(), bytes.data() + at, word.size());
        if (isSwapped) std::ranges::reverse(word);
        numbers.push_back(static_cast<double>(std::bit_cast<Number>(word)));
    }
}

class Reader {
public:
    Reader(std::string_view text, std::string fileName) : m_text(text), m_fileName(std::move(fileName)) {}

    VtuFile read(const Progress& progress) {
        const std::vector<Tag> tags = readTags();
        std::string_view section;
        for (const Tag& tag : tags) {
            progress.report(static_cast<double>(&tag - tags.data()) / static_cast<double>(tags.size()));
            m_at = tag.name.data();
            if (tag.name == "Piece") beginPiece(tag);
            if (tag.name == "Points" || tag.name == "Cells" || tag.name.ends_with("Data")) section = tag.name;
            if (tag.name == "DataArray") addArray(tag, section);
        }
        for (const VtuArray& array : m_file.arrays)
            if ((array.section == "Points" || array.section == "PointData") &&
                array.numbers.size() != m_file.pointCount * array.components.size())
                throw faulty(Text("'%1' does not have a value for each of the %2 points")
                                 .arg(array.name)
                                 .arg(m_file.pointCount));
        return std::move(m_file);
    }

private:
    [[nodiscard]] Refusal faulty(const Text& cause) const {
        const std::size_t line = m_at != nullptr ? 1 + std::count(m_text.data(), m_at, '\n') : 0;
        return {{m_fileName, line},
                Text("This VTU file is faulty: %1.").arg(cause),
                Text("Export it again from its program.")};
    }

    [[nodiscard]] std::size_t countIn(std::string_view text) const {
        std::size_t count = 0;
        if (std::from_chars(text.data(), text.data() + text.size(), count).ec != std::errc() || count > mostBytes)
            throw faulty(Text("'%1' is no count").arg(decodeText(text.substr(0, 40))));
        return count;
    }

    /// Up to the appended data, which is no XML.
    std::vector<Tag> readTags() {
        std::vector<Tag> tags;
        std::string_view rest = m_text;
        bool isWhole = false;
        std::optional<std::size_t> lastArray;
        while (const std::optional<Tag> tag = takeTag(rest)) {
            if (tag->name == "VTKFile") m_root = *tag;
            isWhole = isWhole || tag->name == "/UnstructuredGrid";
            if (tag->name == "AppendedData") {
                m_appended = rest.substr(std::min(rest.find('_'), rest.size() - 1) + 1);
                m_isRaw = (*tag)["encoding"] == "raw";
                break;
            }
            if (tag->name == "DataArray" && (*tag)["format"] == "appended")
                m_offsets.push_back(countIn((*tag)["offset"]));
            tags.push_back(*tag);
            // Keys of information may stand between an array's tag and its numbers.
            if (tag->name == "DataArray") lastArray = tags.size() - 1;
            if (tag->name == "/InformationKey" && lastArray && trimmed(tags[*lastArray].text).empty())
                tags[*lastArray].text = tag->text;
        }
        if (m_root["type"] != "UnstructuredGrid")
            throw Refusal({m_fileName}, Text("This is no unstructured grid in VTK's XML format."),
                          Text("In ParaView, choose Merge Blocks or Append Datasets, and save the data as .vtu."));
        if (!isWhole) throw faulty(Text("it is cut short"));
        if (const std::string_view compressor = m_root["compressor"];
            !compressor.empty() && compressor != "vtkZLibDataCompressor")
            throw Refusal(
                {m_fileName},
                Text("This file is compressed with %1, which Soffit does not read.").arg(decodeText(compressor)),
                Text("Save it with the compressor ZLib, or with none."));
        std::ranges::sort(m_offsets);
        return tags;
    }

    void beginPiece(const Tag& tag) {
        m_firstPoint = m_file.pointCount;
        m_file.pointCount += countIn(tag["NumberOfPoints"]);
        const VtuArray* connectivity = m_file.find("Cells", "connectivity");
        m_firstCorner = connectivity != nullptr ? connectivity->numbers.size() : 0;
    }

    void addArray(const Tag& tag, std::string_view section) {
        if (tag["type"] == "String" || tag["type"] == "Bit") return;
        VtuArray array{std::string(section), section == "Points" ? "Points" : decodeText(tag["Name"])};
        const std::size_t width = tag["NumberOfComponents"].empty() ? 1 : countIn(tag["NumberOfComponents"]);
        if (width == 0 || width > 1000) throw faulty(Text("'%1' has %2 components").arg(array.name).arg(width));
        for (std::size_t i = 0; i < width; ++i)
            array.components.push_back(decodeText(tag["ComponentName" + std::to_string(i)]));
        if (section != "CellData") array.numbers = numbersOf(tag);
        if (section == "Cells" && array.name != "types")
            for (double& number : array.numbers)
                number += static_cast<double>(array.name == "offsets" ? m_firstCorner : m_firstPoint);
        const auto isSame = [&](const VtuArray& other) { return other.section == section && other.name == array.name; };
        if (const auto earlier = std::ranges::find_if(m_file.arrays, isSame); earlier != m_file.arrays.end())
            earlier->numbers.insert(earlier->numbers.end(), array.numbers.begin(), array.numbers.end());
        else
            m_file.arrays.push_back(std::move(array));
    }

    [[nodiscard]] std::vector<double> numbersOf(const Tag& tag) {
        constexpr std::size_t mostNumbers = 150'000'000;
        if (tag["format"] == "ascii") return fromText(tag.text);
        const std::string bytes = bytesOf(tag);
        const std::string_view type = tag["type"];
        m_numberCount += bytes.size() / (type.ends_with("64") ? 8 : type.ends_with("32") ? 4 : 1);
        if (m_numberCount > mostNumbers)
            throw Refusal({m_fileName}, Text("The file has more than %1 numbers.").arg(mostNumbers),
                          Text("Export only the part that you want to compare."));
        return fromBytes(bytes, type);
    }

    [[nodiscard]] std::vector<double> fromText(std::string_view text) const {
        std::vector<double> numbers;
        for (std::size_t at = 0; (at = text.find_first_not_of(blanks, at)) != std::string_view::npos;) {
            const std::string_view word = text.substr(at, text.find_first_of(blanks, at) - at);
            at += word.size();
            const char* const end = word.data() + word.size();
            const auto read = std::from_chars(word.data() + (word[0] == '+' ? 1 : 0), end, numbers.emplace_back());
            if (read.ec != std::errc() || read.ptr != end)
                throw faulty(Text("'%1' is no number").arg(decodeText(word.substr(0, 40))));
        }
        return numbers;
    }

    [[nodiscard]] std::vector<double> fromBytes(std::string_view bytes, std::string_view type) const {
        static const std::map<std::string_view, void (*)(std::string_view, bool, std::vector<double>&)> readers{
            {"Float32", appendAs<float>},      {"Float64", appendAs<double>},
            {"Int8", appendAs<std::int8_t>},   {"UInt8", appendAs<std::uint8_t>},
            {"Int16", appendAs<std::int16_t>}, {"UInt16", appendAs<std::uint16_t>},
            {"Int32", appendAs<std::int32_t>}, {"UInt32", appendAs<std::uint32_t>},
            {"Int64", appendAs<std::int64_t>}, {"UInt64", appendAs<std::uint64_t>}};
        const auto reader = readers.find(type);
        if (reader == readers.end()) throw faulty(Text("the type '%1' is unknown").arg(decodeText(type.substr(0, 40))));
        std::vector<double> numbers;
        reader->second(bytes, m_root["byte_order"] == "BigEndian", numbers);
        return numbers;
    }

    std::string_view take(std::string_view& bytes, std::size_t count) const {
        if (count > bytes.size()) throw faulty(Text("it is cut short"));
        return std::exchange(bytes, bytes.substr(count)).substr(0, count);
    }

    std::size_t takeSize(std::string_view& bytes) const {
        const bool isWide = m_root["header_type"] == "UInt64";
        const double size = fromBytes(take(bytes, isWide ? 8 : 4), isWide ? "UInt64" : "UInt32").front();
        if (size > mostBytes) throw faulty(Text("an array has more than 1,000 MB"));
        return static_cast<std::size_t>(size);
    }

    /// An array has its size in front, or if it is compressed, those of its blocks.
    [[nodiscard]] std::string bytesOf(const Tag& tag) const {
        std::string_view data = tag.text;
        const bool isAppended = tag["format"] == "appended";
        if (isAppended) {
            const std::size_t offset = countIn(tag["offset"]);
            const auto next = std::ranges::upper_bound(m_offsets, offset);
            data = m_appended.substr(0, next != m_offsets.end() ? *next
                                        : m_isRaw               ? m_appended.size()
                                                                : m_appended.find('<'));
            take(data, offset);
        }
        std::optional<std::string> decoded;
        if (!isAppended || !m_isRaw) {
            decoded = fromBase64(data);
            if (!decoded) throw faulty(Text("an array is not in base64"));
            data = *decoded;
        }
        if (data.empty()) return {};
        const std::size_t first = takeSize(data);
        if (m_root["compressor"].empty()) return std::string(take(data, first));
        const std::size_t blockSize = takeSize(data);
        const std::size_t lastSize = takeSize(data);
        std::vector<std::size_t> sizes;
        while (sizes.size() < first)
            sizes.push_back(takeSize(data));
        std::string bytes;
        for (const std::size_t& size : sizes) {
            const auto block =
                inflated(take(data, size), &size == &sizes.back() && lastSize != 0 ? lastSize : blockSize);
            if (!block || bytes.size() > mostBytes) throw faulty(Text("an array cannot be unpacked"));
            bytes += *block;
        }
        return bytes;
    }

    std::string_view m_text;
    std::string m_fileName;
    const char* m_at = nullptr;
    Tag m_root;
    std::string_view m_appended;
    bool m_isRaw = false;
    std::vector<std::size_t> m_offsets;
    /// Of the piece that is being read.
    std::size_t m_firstPoint = 0;
    std::size_t m_firstCorner = 0;
    std::size_t m_numberCount = 0;
    VtuFile m_file;
};

} // namespace

const VtuArray* VtuFile::find(std::string_view section, std::string_view name) const {
    const auto found = std::ranges::find_if(arrays, [&](const VtuArray& array) {
        return array.section == section && (name.empty() || array.name == name);
    });
    return found != arrays.end() ? &*found : nullptr;
}

VtuFile readVtu(const std::filesystem::path& path, const Progress& progress) {
    std::string text = readFile(path, mostBytes);
    if (detectEncoding(text) != Encoding::EightBit) text = decodeText(text);
    return Reader(text, toUtf8(path)).read(progress);
}

} // namespace soffit::analysis
