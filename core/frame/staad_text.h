// The lines of a STAAD.Pro input file: plain ASCII, at most 79 characters, ending in CRLF.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace soffit::frame {

class StaadText {
public:
    /// For what is known to be short and legal.
    void line(std::string_view text);
    /// Takes any text. It is wrapped, and can neither end the comment nor continue into the next line.
    void comment(std::string_view text);
    /// Short records, several to a line.
    void records(const std::vector<std::string>& records);
    /// `before`, the ascending numbers as a list, and `after`: continued over lines, and repeated if that gets long.
    /// Nothing if there are no numbers.
    void list(std::string_view before, const std::vector<std::size_t>& numbers, std::string_view after);
    /// One statement of these items, continued over lines.
    void continued(const std::vector<std::string>& items);

    [[nodiscard]] const std::string& text() const { return m_text; }

private:
    std::string m_text;
};

/// A name of at most 20 capitals, digits and underscores that starts with a letter, and is no word of STAAD's.
[[nodiscard]] std::string staadName(std::string_view name, std::size_t number);

} // namespace soffit::frame
