#include "core/step/literal.h"

#include "core/base/strings.h"
#include "core/step/strings.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace soffit::step {

Literal::Literal(double real) : m_written(upperCase(fmt::format("{}", real + 0.0))) {
    if (!std::isfinite(real))
        throw Refusal({}, Text("The number %1 cannot be stored.").arg(real), Text("Enter a finite number."));
    if (m_written.find('.') == std::string::npos) m_written.insert(std::ranges::find(m_written, 'E'), '.');
}

Literal::Literal(std::string_view text) : m_written(encodeString(text)) {}

Literal::Literal(Id reference)
    : m_written(reference == Id::None ? "$" : '#' + fmt::format_int(numberOf(reference)).str()) {}

Literal Literal::asWritten(std::string written) {
    Literal literal;
    literal.m_written = std::move(written);
    return literal;
}

Literal Literal::list(const std::vector<Literal>& items) {
    std::string written = "(";
    for (const Literal& item : items) {
        if (written.size() > 1) written += ',';
        written += item.m_written;
    }
    return asWritten(std::move(written += ')'));
}

Literal Literal::enumeration(std::string_view name) {
    return asWritten(fmt::format(".{}.", upperCase(name)));
}

Literal Literal::typed(std::string_view type, const Literal& value) {
    std::string written;
    written.reserve(type.size() + value.m_written.size() + 2);
    for (const char letter : type)
        written += upperCase(letter);
    written.append(1, '(').append(value.m_written).append(1, ')');
    return asWritten(std::move(written));
}

} // namespace soffit::step
