// Collects what the user should know about a frame, one finding for all the elements that share a cause.
#pragma once

#include "core/frame/frame.h"

namespace soffit::frame {

class Report {
public:
    /// `reason` continues "Left out, because".
    void omit(Id element, const Text& reason, Severity severity = Severity::Warning,
              Finding::Topic topic = Finding::Topic::Omitted);
    /// `what` is a whole sentence, after which the elements are listed.
    void flag(Id element, const Text& what, const Text& remedy, Severity severity = Severity::Warning);
    void flag(Finding::Topic topic, const Finding::Item& item, const Text& what, const Text& remedy,
              Severity severity = Severity::Warning);
    void add(const Text& what, const Text& remedy, Severity severity = Severity::Warning);

    /// The gravest first.
    [[nodiscard]] std::vector<Finding> findings() const;

private:
    std::vector<Finding> m_findings;
    /// Places in that list, by the English text.
    std::map<std::string, std::size_t> m_places;
};

/// It names the first few elements.
[[nodiscard]] Problem summaryOf(const Finding& finding, const ifc::Document& document);
/// In English: the finding, and then a line for each of its elements.
[[nodiscard]] std::string describe(const Finding& finding, const ifc::Document& document);

} // namespace soffit::frame
