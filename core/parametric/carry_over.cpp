#include "core/parametric/carry_over.h"

#include "core/geometry/shape_builder.h"
#include "core/ifc/fields.h"
#include "core/ifc/objects.h"
#include "core/ifc/properties.h"
#include "core/parametric/stored/products.h"

#include <algorithm>

namespace soffit::parametric {
using ifc::Instance;
namespace {

/// Keys, by their share of the way along the span.
using Row = std::map<double, std::string>;

/// "Span 2 diaphragm" for "Span 2 diaphragm 7".
std::string rowOf(const std::string& key) {
    return key.substr(0, key.rfind(' '));
}

double lengthOf(const Design& design, const std::string& segment) {
    for (std::size_t span = 0; span < design.spanCount(); ++span)
        if (segmentKey(span) == segment) return design.supports()[span + 1] - design.supports()[span];
    return 1;
}

/// The new key for each former one that finds a partner, the closest pairs first.
std::map<std::string, std::string> pairsOf(const Row& former, const Row& present) {
    std::multimap<double, std::pair<std::string, std::string>> offers;
    for (const auto& [share, key] : former) {
        const auto next = present.lower_bound(share);
        for (const auto partner : {next, next == present.begin() ? present.end() : std::prev(next)})
            if (partner != present.end()) offers.insert({std::abs(partner->first - share), {key, partner->second}});
    }
    std::map<std::string, std::string> pairs;
    std::set<std::string> taken;
    for (const auto& [gap, offer] : offers)
        if (!pairs.contains(offer.first) && taken.insert(offer.second).second) pairs.insert(offer);
    return pairs;
}

} // namespace

void matchPlates(ifc::Transaction& edit, const ifc::Document& document, Record& record, const std::vector<Part>& parts,
                 const Design& design) {
    // A definition that was changed elsewhere no longer tells the former spans.
    if (!record.isBuilt || record.products.empty()) return;
    std::map<std::string, Row> present;
    const Part* segment = nullptr;
    for (const Part& part : parts) {
        if (part.kind == Part::Kind::Segment) segment = &part;
        if (part.whole.empty()) continue;
        const double distance = (part.frame.translation() - segment->frame.translation()).norm();
        present[rowOf(part.key)][distance / lengthOf(design, part.whole)] = part.key;
    }
    const Design formerDesign(record.definition);
    const std::map<std::string, Id> products = productsOf(document, record);
    const geometry::ShapeBuilder builder(document);
    std::map<std::string, Row> former;
    for (const auto& [key, product] : products) {
        const std::string whole = rowOf(rowOf(key));
        if (!present.contains(rowOf(key)) || !products.contains(whole)) continue;
        const double distance =
            (builder.placementOf(product).translation() - builder.placementOf(products.at(whole)).translation()).norm();
        former[rowOf(key)][distance / lengthOf(formerDesign, whole)] = key;
    }
    std::map<std::string, std::string> matched;
    for (const auto& [name, row] : former) {
        if (row.size() == present[name].size()) continue;
        const std::map<std::string, std::string> pairs = pairsOf(row, present[name]);
        for (const auto& [share, key] : row) {
            const auto pair = pairs.find(key);
            matched[pair != pairs.end() ? pair->second : "former " + key] = record.products.extract(key).mapped();
            const std::string label = ifc::nameOf(document.find(products.at(key)));
            if (pair != pairs.end() && label.ends_with(key))
                edit.set(products.at(key), "Name", label.substr(0, label.size() - key.size()) + pair->second);
        }
    }
    for (const auto& [key, globalId] : matched)
        record.products[key] = globalId;
}

Problems findLostRecords(const ifc::Document& document, const std::set<Id>& going) {
    Problems problems;
    for (const Id id : going) {
        const Instance product = document.find(id);
        const auto isUsers = [](const ifc::PropertySet& set) { return !ifc::isSoffitsOwn(set.name); };
        if (std::ranges::any_of(ifc::propertySetsOf(document, product), isUsers) || !ifc::documentsOf(product).empty())
            problems.push_back(
                {Severity::Warning, product.place(),
                 Text("%1 is gone, and its properties and documents with it.").arg(ifc::labelOf(product)),
                 Text("If you need them, undo the change and export them first.")});
    }
    return problems;
}

} // namespace soffit::parametric
