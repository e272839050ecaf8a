#include "core/step/writer.h"

#include "core/step/store.h"

#include <algorithm>

namespace soffit::step {
namespace {

struct Patch {
    Span replaced;
    std::string text;
};

std::string lineEndOf(std::string_view text) {
    const std::size_t first = text.find_first_of("\r\n");
    if (first == std::string_view::npos) return "\n";
    return std::string(text.substr(first, text.substr(first, 2) == "\r\n" ? 2 : 1));
}

void patchHeader(const Store& store, const std::string& lineEnd, std::vector<Patch>& patches) {
    const Source& source = store.source();
    for (const auto& [keyword, statement] : store.headerEdits()) {
        if (const auto original = source.header().find(keyword); original != source.header().end())
            patches.push_back({original->second, statement});
        else
            patches.push_back({{source.headerBegin(), source.headerBegin()}, lineEnd + statement});
    }
}

void patchInstances(const Store& store, const std::string& lineEnd, std::vector<Patch>& patches) {
    const Source& source = store.source();
    for (const Record& record : source.records()) {
        const EditPointer& edit = store.edits().find(record.id);
        if (!edit) continue;
        // An earlier instance with the same number would come back to life once the later one is removed.
        const bool removed = edit->statement.empty();
        if (!removed && source.find(record.id) != &record) continue;
        Patch patch{record.span, edit->statement};
        if (removed && source.text().substr(0, record.span.begin).ends_with(";" + lineEnd))
            patch.replaced.begin -= lineEnd.size();
        patches.push_back(std::move(patch));
    }
}

Patch newInstances(const Store& store, const std::string& lineEnd) {
    std::vector<Id> ids;
    for (const Id id : store.edits().ids())
        if (!store.statementOf(id).empty() && store.source().find(id) == nullptr) ids.push_back(id);
    std::sort(ids.begin(), ids.end());
    Patch patch{{store.source().dataEnd(), store.source().dataEnd()}};
    for (const Id id : ids)
        patch.text.append(lineEnd).append(store.statementOf(id));
    return patch;
}

} // namespace

std::string writeText(const Store& store) {
    const std::string_view original = store.source().text();
    const std::string lineEnd = lineEndOf(original);
    std::vector<Patch> patches;
    patchHeader(store, lineEnd, patches);
    patchInstances(store, lineEnd, patches);
    patches.push_back(newInstances(store, lineEnd));
    std::stable_sort(patches.begin(), patches.end(),
                     [](const Patch& a, const Patch& b) { return a.replaced.begin < b.replaced.begin; });

    std::size_t size = original.size();
    for (const Patch& patch : patches)
        size += patch.text.size();
    std::string text;
    text.reserve(size);
    std::size_t copied = 0;
    for (const Patch& patch : patches) {
        text.append(original.substr(copied, patch.replaced.begin - copied)).append(patch.text);
        copied = patch.replaced.end;
    }
    return std::move(text.append(original.substr(copied)));
}

} // namespace soffit::step
