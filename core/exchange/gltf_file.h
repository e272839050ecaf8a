// The container of binary glTF 2.0: a JSON description, and one buffer.
#pragma once

#include <nlohmann/json.hpp>

#include <span>

namespace soffit::exchange {

class GltfFile {
public:
    using Json = nlohmann::json;

    GltfFile();

    /// Appends to a top-level list such as "nodes". These all return the index of what they add.
    std::size_t add(const char* list, Json item);
    std::size_t addBytes(std::string_view bytes);
    /// An accessor for vectors of two to four numbers.
    std::size_t addVectors(std::span<const float> numbers, std::size_t width);
    std::size_t addIndices(std::span<const std::uint32_t> indices);

    /// Refuses more than the 4 GB that the format can count.
    [[nodiscard]] std::string finish(std::size_t rootNode);

private:
    std::size_t addArray(std::span<const std::byte> bytes, int target);

    Json m_json;
    std::string m_buffer;
};

} // namespace soffit::exchange
