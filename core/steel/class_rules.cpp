#include "core/steel/class_rules.h"

#include "core/base/strings.h"
#include "core/base/table_cells.h"
#include "core/damage/defects.h"
#include "core/ifc/objects.h"

#include <algorithm>

namespace soffit::steel {
using Subject = ClassRule::Subject;
namespace {

bool fits(std::u32string_view pattern, std::u32string_view text) {
    std::size_t star = std::u32string_view::npos;
    std::size_t resume = 0;
    std::size_t at = 0;
    for (std::size_t i = 0; i < text.size();) {
        if (at < pattern.size() && pattern[at] == U'*') {
            star = at++;
            resume = i;
        } else if (at < pattern.size() && (pattern[at] == U'?' || pattern[at] == text[i])) {
            ++at;
            ++i;
        } else if (star != std::u32string_view::npos) {
            at = star + 1;
            i = ++resume;
        } else {
            return false;
        }
    }
    return pattern.find_first_not_of(U'*', at) == std::u32string_view::npos;
}

std::u32string wholePatternOf(const ClassRule& rule) {
    std::u32string pattern = foldedCase(rule.pattern);
    if (pattern.find_first_of(U"*?") != std::u32string::npos || rule.subject == Subject::Class) return pattern;
    return (rule.subject == Subject::Name ? U"*" : U"") + pattern + U"*";
}

std::vector<std::string> textsOf(const ifc::Instance& object, Subject subject) {
    if (subject == Subject::Name) return {ifc::nameOf(object)};
    if (subject == Subject::Code) return classificationCodesOf(object);
    const std::string name = ifc::classOf(object);
    const ifc::ObjectClass* const known = ifc::findBuiltInClass(name);
    return {name, name.substr(std::min<std::size_t>(3, name.size())), known != nullptr ? known->title.english() : name};
}

} // namespace

std::vector<std::string> classificationCodesOf(const ifc::Instance& object) {
    std::vector<std::string> codes;
    for (const ifc::Instance& owner : {object, ifc::typeOf(object)}) {
        for (const ifc::Instance& reference :
             ifc::related(owner, "IfcRelAssociatesClassification", "RelatedObjects", "RelatingClassification")) {
            codes.push_back(reference["Identification"].text() + reference["ItemReference"].text());
            for (const ifc::Instance& facet : reference["NotationFacets"].findInstances())
                codes.push_back(facet["NotationValue"].text());
        }
    }
    std::erase(codes, "");
    return codes;
}

ifc::Changes classifyByRules(const ifc::Document& document, const std::vector<Id>& objects,
                             const std::vector<ClassRule>& rules, const Progress& progress) {
    const ifc::Classes classes(document.store());
    const damage::Defects defects(document);
    std::vector<std::pair<std::u32string, ifc::ObjectClass>> prepared;
    for (const ClassRule& rule : rules) {
        if (trimmed(rule.pattern).empty())
            throw Refusal({}, Text("Rule %1 has no pattern.").arg(prepared.size() + 1),
                          Text("Type one, or * for all."));
        prepared.emplace_back(wholePatternOf(rule), classes.named(rule.className));
    }
    std::vector<Id> candidates = objects;
    if (objects.empty())
        std::ranges::transform(document.instancesOf("IfcProduct"), std::back_inserter(candidates), &ifc::Instance::id);
    ifc::Changes changes;
    std::vector<bool> isUsed(rules.size());
    for (double done = 0; const Id id : candidates) {
        progress.report(++done / static_cast<double>(candidates.size()));
        const ifc::Instance object = document.find(id);
        for (std::size_t i = 0; i < rules.size() && defects.find(id) == nullptr; ++i) {
            const auto isFit = [&](const std::string& text) { return fits(prepared[i].first, foldedCase(text)); };
            const ifc::ObjectClass& target = prepared[i].second;
            if (std::ranges::none_of(textsOf(object, rules[i].subject), isFit) || ifc::objectionTo(object, target))
                continue;
            isUsed[i] = true;
            if (ifc::classOf(object) != target.name) changes.classes.push_back({id, target.name});
            break;
        }
    }
    for (std::size_t i = 0; i < rules.size(); ++i)
        if (!isUsed[i])
            changes.problems.push_back({Severity::Warning,
                                        {},
                                        Text("Rule %1, '%2', fits nothing that is left and can take its class.")
                                            .arg(i + 1)
                                            .arg(rules[i].pattern),
                                        Text("Check its pattern, and the rules above it.")});
    return changes;
}

} // namespace soffit::steel
