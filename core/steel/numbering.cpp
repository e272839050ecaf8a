#include "core/ifc/hierarchy.h"
#include "core/ifc/objects.h"
#include "core/steel/components.h"
#include "core/steel/field_editor.h"
#include "core/steel/filling.h"

#include <unordered_set>

namespace soffit::steel {
namespace {

/// Users' words go in once, and are never searched for placeholders themselves.
std::string filledIn(std::string_view pattern, const ifc::ObjectFields& component) {
    std::string text;
    for (std::size_t open = 0; (open = pattern.find('{')) != std::string_view::npos;) {
        const std::string_view word =
            pattern.substr(open, std::min(pattern.find('}', open), pattern.size() - 1) - open + 1);
        if (word != "{name}" && word != "{whole}" && word != "{code}")
            throw Refusal({}, Text("The pattern has the unknown part %1.").arg(word),
                          Text("Use {name}, {whole} or {code}."));
        const std::string value =
            word == "{code}" ? textIn(component, definitionOf("UniqueCoding"))
                             : ifc::nameOf(word == "{name}" ? component.object() : ifc::holderOf(component.object()));
        if (value.empty())
            throw Refusal(component.object().place(),
                          Text("'%1' has nothing for %2.").arg(ifc::labelOf(component.object())).arg(word),
                          Text("Fill that in first, or change the pattern."));
        text.append(pattern.substr(0, open)).append(value);
        pattern.remove_prefix(open + word.size());
    }
    return text.append(pattern);
}

} // namespace

ifc::Changes numberPieces(const ifc::Document& document, const std::vector<Id>& objects, const Numbering& numbering,
                          const Progress& progress) {
    const std::string_view pattern = numbering.pattern;
    const std::size_t last = pattern.rfind('#');
    if (last == std::string_view::npos && pattern.find("{code}") == std::string_view::npos)
        throw Refusal({}, Text("The pattern has no place for the number."), Text("Put # where it goes, as in G-###."));
    const std::size_t end = last != std::string_view::npos ? last + 1 : pattern.size();
    const std::size_t begin = last != std::string_view::npos ? pattern.find_last_not_of('#', last) + 1 : end;

    const Definition& definition = definitionOf(numbering.property);
    const FieldEditor editor(document, definition.field);
    const std::unordered_set<Id> chosen(objects.begin(), objects.end());
    std::vector<ifc::ObjectFields> waiting;
    std::unordered_set<std::string> taken;
    for (const Id id : componentsAmong(document)) {
        progress.throwIfCancelled();
        ifc::ObjectFields component(document, id);
        const std::string present = textIn(component, definition);
        if ((chosen.empty() || chosen.contains(id)) && (present.empty() || numbering.overwrites))
            waiting.push_back(std::move(component));
        else
            taken.insert(present);
    }
    ifc::Changes changes{{definition.field}};
    std::map<std::pair<std::string, std::string>, std::int64_t> counters;
    for (const ifc::ObjectFields& component : waiting) {
        const std::pair around(filledIn(pattern.substr(0, begin), component), filledIn(pattern.substr(end), component));
        std::int64_t& counter = counters.try_emplace(around, numbering.first).first->second;
        std::string mark = around.first;
        if (begin != end) {
            do
                mark = fmt::format("{}{:0{}}{}", around.first, counter++, end - begin, around.second);
            while (!taken.insert(mark).second);
        }
        if (std::optional<ifc::Changes::Assignment> assignment = editor.assign(component, {mark}))
            changes.assignments.push_back(std::move(*assignment));
    }
    return changes;
}

} // namespace soffit::steel
