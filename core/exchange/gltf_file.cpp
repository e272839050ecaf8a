#include "core/exchange/gltf_file.h"

#include "core/base/version.h"
#include "core/exchange/scene.h"

namespace soffit::exchange {
namespace {

// glTF uses OpenGL's numbers.
constexpr int unsignedInteger = 5125;
constexpr int singlePrecision = 5126;
constexpr int vertexBuffer = 34962;
constexpr int indexBuffer = 34963;

void padToWord(std::string& bytes, char filler) {
    bytes.resize((bytes.size() + 3) / 4 * 4, filler);
}

void appendChunk(std::string& file, std::string_view type, std::string_view bytes) {
    appendBinary(file, static_cast<std::uint32_t>(bytes.size()));
    file.append(type).append(bytes);
}

} // namespace

GltfFile::GltfFile() {
    m_json["asset"] = {{"version", "2.0"}, {"generator", std::string("Soffit ") + programVersion()}};
}

std::size_t GltfFile::add(const char* list, Json item) {
    m_json[list].push_back(std::move(item));
    return m_json[list].size() - 1;
}

std::size_t GltfFile::addBytes(std::string_view bytes) {
    const std::size_t offset = m_buffer.size();
    m_buffer += bytes;
    padToWord(m_buffer, '\0');
    return add("bufferViews", {{"buffer", 0}, {"byteOffset", offset}, {"byteLength", bytes.size()}});
}

std::size_t GltfFile::addArray(std::span<const std::byte> bytes, int target) {
    const std::size_t view = addBytes({reinterpret_cast<const char*>(bytes.data()), bytes.size()});
    m_json["bufferViews"][view]["target"] = target;
    return view;
}

std::size_t GltfFile::addVectors(std::span<const float> numbers, std::size_t width) {
    std::vector<float> least(numbers.data(), numbers.data() + width);
    std::vector<float> most = least;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        least[i % width] = std::min(least[i % width], numbers[i]);
        most[i % width] = std::max(most[i % width], numbers[i]);
    }
    return add("accessors", {{"bufferView", addArray(std::as_bytes(numbers), vertexBuffer)},
                             {"componentType", singlePrecision},
                             {"count", numbers.size() / width},
                             {"type", "VEC" + std::to_string(width)},
                             {"min", least},
                             {"max", most}});
}

std::size_t GltfFile::addIndices(std::span<const std::uint32_t> indices) {
    return add("accessors", {{"bufferView", addArray(std::as_bytes(indices), indexBuffer)},
                             {"componentType", unsignedInteger},
                             {"count", indices.size()},
                             {"type", "SCALAR"}});
}

std::string GltfFile::finish(std::size_t rootNode) {
    constexpr std::size_t headerBytes = 12 + 8 + 8;
    m_json["scene"] = add("scenes", {{"nodes", {rootNode}}});
    add("buffers", {{"byteLength", m_buffer.size()}});
    std::string description = m_json.dump(-1, ' ', false, Json::error_handler_t::replace);
    padToWord(description, ' ');
    const std::size_t size = headerBytes + description.size() + m_buffer.size();
    if (size > std::numeric_limits<std::uint32_t>::max())
        throw Refusal({}, Text("A .glb file cannot hold more than 4 GB."), Text("Export fewer elements at a time."));
    std::string file = "glTF";
    appendBinary(file, std::uint32_t{2});
    appendBinary(file, static_cast<std::uint32_t>(size));
    appendChunk(file, "JSON", description);
    appendChunk(file, {"BIN\0", 4}, m_buffer);
    return file;
}

} // namespace soffit::exchange
