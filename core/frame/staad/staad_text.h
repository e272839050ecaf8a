// The lines of a STAAD.Pro input file: plain ASCII, at most 79 characters, ending in CRLF.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace soffit::frame {

/// The numbers of the members, plates or joints that share a text.
using Lists = std::map<std::string, std::vector<std::size_t>>;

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
    /// The heading and a list for each text. Nothing if there are none.
    void lists(std::string_view heading, Lists lists);
    /// A list that is one statement however long it is, as a group's must be.
    void group(std::string_view name, const std::vector<std::size_t>& numbers);
    /// One statement of these items, continued over lines.
    void continued(const std::vector<std::string>& items);

    [[nodiscard]] const std::string& text() const { return m_text; }

private:
    std::string m_text;
};

/// A name of capitals, digits and underscores that starts with a letter, and is no word of STAAD's.
[[nodiscard]] std::string staadName(std::string_view name, std::size_t number, std::size_t longest = 20);
/// Words of capitals and digits, for the end of a line.
[[nodiscard]] std::string staadTitle(std::string_view name);

} // namespace soffit::frame
