// Collects what the user should know about a frame, one line for all the elements that share a cause.
#pragma once

#include "core/frame/frame.h"

namespace soffit::frame {

class Report {
public:
    explicit Report(const ifc::Document& document) : m_document(document) {}

    /// `reason` continues "Left out, because".
    void omit(Id element, const Text& reason, Severity severity = Severity::Warning);
    /// `what` is a whole sentence, after which the elements are listed.
    void flag(Id element, const Text& what, const Text& remedy, Severity severity = Severity::Warning);
    void add(const Text& what, const Text& remedy, Severity severity = Severity::Warning);

    [[nodiscard]] const std::vector<Omission>& omissions() const { return m_omissions; }
    /// The gravest first.
    [[nodiscard]] Problems problems() const;

private:
    struct Finding {
        Severity severity;
        Text what;
        Text remedy;
        std::set<Id> elements;
    };
    [[nodiscard]] Problem problemOf(const Finding& finding) const;

    const ifc::Document& m_document;
    std::vector<Omission> m_omissions;
    std::vector<Finding> m_findings;
    /// Places in those two lists, by the English text.
    std::map<std::string, std::size_t> m_omissionPlaces;
    std::map<std::string, std::size_t> m_findingPlaces;
};

} // namespace soffit::frame
