#include "core/analysis/stored/file_unit.h"

#include <charconv>

namespace soffit::analysis {
namespace {

/// A real without its exponent, and the exponent.
std::pair<std::string_view, int> split(std::string_view written) {
    if (written.starts_with('+')) written.remove_prefix(1);
    const std::size_t mark = written.find_first_of("Ee");
    if (mark == std::string_view::npos) return {written, 0};
    std::int16_t exponent = 0;
    std::from_chars(written.data() + mark + (written[mark + 1] == '+' ? 2 : 1), written.data() + written.size(),
                    exponent);
    return {written.substr(0, mark), exponent};
}

} // namespace

FileUnit::FileUnit(double scale) : m_scale(scale) {
    const double power = std::round(std::log10(scale));
    if (std::abs(std::pow(10.0, power) / scale - 1) < 1e-14) m_powerOfTen = static_cast<int>(power);
}

ifc::Literal FileUnit::write(double value) const {
    if (value == 0) return ifc::Literal::asWritten("0.");
    if (!std::isfinite(value)) return {value};
    std::array<char, 48> text{};
    char* const limit = text.data() + text.size();
    char* const end = m_powerOfTen ? std::to_chars(text.data(), limit, value, std::chars_format::scientific).ptr
                                   : std::to_chars(text.data(), limit, static_cast<long double>(value) / m_scale,
                                                   std::chars_format::scientific, 18)
                                         .ptr;
    auto [digits, exponent] = split({text.data(), end});
    exponent -= m_powerOfTen.value_or(0);
    std::string written(digits);
    if (written.find('.') == std::string::npos) written += '.';
    if (exponent != 0) written.append("E").append(std::to_string(exponent));
    return ifc::Literal::asWritten(std::move(written));
}

double FileUnit::read(const ifc::Value& value) const {
    const double plain = value.number();
    if (m_scale == 1 || plain == 0) return plain;
    const auto [digits, exponent] = split(value.unwrapped().written());
    const std::string text = std::string(digits) + 'E' + std::to_string(exponent + m_powerOfTen.value_or(0));
    if (m_powerOfTen) {
        double shifted = plain * m_scale;
        std::from_chars(text.data(), text.data() + text.size(), shifted);
        return shifted;
    }
    long double precise = plain;
    std::from_chars(text.data(), text.data() + text.size(), precise);
    return static_cast<double>(precise * m_scale);
}

Vector3 FileUnit::readVector(const ifc::Value& list, int skipped) const {
    step::Items items = list.items();
    Vector3 vector;
    for (int i = -skipped; i < 3; ++i, ++items) {
        if (items.empty()) throw list.refusal(Text("three numbers"));
        if (i >= 0) vector[i] = read(*items);
    }
    return vector;
}

} // namespace soffit::analysis
