#include "core/frame/report.h"

#include "core/ifc/objects.h"

#include <fmt/format.h>

#include <algorithm>

namespace soffit::frame {

void Report::omit(Id element, const Text& reason, Severity severity) {
    const auto [place, isNew] = m_omissionPlaces.emplace(reason.english(), m_omissions.size());
    if (isNew) m_omissions.push_back({reason, {}, severity});
    m_omissions[place->second].elements.push_back(element);
}

void Report::flag(Id element, const Text& what, const Text& remedy, Severity severity) {
    const auto [place, isNew] = m_findingPlaces.emplace(what.english(), m_findings.size());
    if (isNew) m_findings.push_back({severity, what, remedy});
    m_findings[place->second].elements.insert(element);
}

void Report::add(const Text& what, const Text& remedy, Severity severity) {
    m_findings.push_back({severity, what, remedy});
}

Problem Report::problemOf(const Finding& finding) const {
    constexpr std::size_t mostNamed = 4;
    Problem problem{finding.severity, {m_document.store().source().fileName()}, finding.what, finding.remedy};
    if (finding.elements.empty()) return problem;
    std::vector<std::string> names;
    for (auto element = finding.elements.begin(); element != finding.elements.end() && names.size() < mostNamed;
         ++element) {
        const std::string name = ifc::nameOf(m_document.find(*element));
        names.push_back(name.empty() ? ifc::labelOf(m_document.find(*element))
                                     : fmt::format("{} (#{})", name, numberOf(*element)));
    }
    Text list = Text::verbatim(fmt::format("{}", fmt::join(names, ", ")));
    if (finding.elements.size() > names.size())
        list = Text("%1 and %2 more").arg(list).arg(finding.elements.size() - names.size());
    problem.what = Text("%1 This concerns %2.").arg(finding.what).arg(list);
    problem.product = *finding.elements.begin();
    return problem;
}

Problems Report::problems() const {
    Problems problems;
    for (const Finding& finding : m_findings)
        problems.push_back(problemOf(finding));
    for (const Omission& omission : m_omissions)
        problems.push_back(problemOf({omission.severity,
                                      Text("Left out, because %1.").arg(omission.reason),
                                      omission.severity == Severity::Note
                                          ? Text()
                                          : Text("If it carries load or weighs much, add it in STAAD.Pro."),
                                      {omission.elements.begin(), omission.elements.end()}}));
    std::ranges::stable_sort(problems, std::greater(), &Problem::severity);
    return problems;
}

} // namespace soffit::frame
