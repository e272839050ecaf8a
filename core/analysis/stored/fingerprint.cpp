#include "core/analysis/stored/fingerprint.h"

#include "core/analysis/case_text.h"
#include "core/analysis/materials.h"
#include "core/analysis/stored/digest.h"
#include "core/analysis/stored/notes.h"
#include "core/base/strings.h"
#include "core/ifc/objects.h"

#include <nlohmann/json.hpp>

namespace soffit::analysis {
using ifc::Instance;
using ifc::Value;
namespace {

/// Digests instances and all that they refer to. Each is numbered as it is first met, so that neither its own number
/// counts, nor a cycle or a long chain does harm.
class GraphDigest {
public:
    void add(const Value& root) {
        addValue(root, 0);
        while (m_done < m_met.size()) {
            const Instance instance = m_met[m_done++];
            m_digest.add(upperCase(instance.typeName()));
            addValue(instance.arguments(), 0);
        }
    }
    [[nodiscard]] Digest& digest() { return m_digest; }

private:
    void addValue(const Value& value, int depth) {
        constexpr int deepest = 8;
        switch (depth < deepest ? value.kind() : Value::Kind::Invalid) {
        case Value::Kind::Number: m_digest.add(value.findNumber().value_or(0)); break;
        case Value::Kind::Enumeration: m_digest.add(value.enumeration()); break;
        case Value::Kind::Reference: addReference(value.findInstance()); break;
        case Value::Kind::Typed:
            m_digest.add(upperCase(value.typeName()));
            addValue(value.unwrapped(), depth + 1);
            break;
        case Value::Kind::List:
            for (const Value item : value.items())
                addValue(item, depth + 1);
            m_digest.addWord(1);
            break;
        // Strings are only names, and count as much as none.
        default: m_digest.addWord(0);
        }
    }

    void addReference(const Instance& target) {
        if (!target || target.isA("IfcRoot") || target.isA("IfcRepresentationContext")) return;
        const auto [entry, isNew] = m_places.emplace(target.id(), m_met.size());
        if (isNew) m_met.push_back(target);
        m_digest.addWord(entry->second);
    }

    Digest m_digest;
    std::vector<Instance> m_met;
    std::size_t m_done = 0;
    std::unordered_map<Id, std::size_t> m_places;
};

std::uint64_t digestOf(const ifc::Document& document, const geometry::ShapeBuilder& builder,
                       const geometry::Represented& shape) {
    GraphDigest graph;
    for (const Id representation : shape.representations)
        graph.add(document.find(representation)["Items"]);
    Digest& digest = graph.digest().addRoughly(std::array{document.units().length(), document.units().angle()});
    try {
        // Rounded, since systems differ in the last bits of sines and cosines.
        const Transform toWorld = builder.placementOf(shape.product);
        for (const double number : toWorld.linear().reshaped())
            digest.add(std::round(number * 1e9));
        for (const double number : toWorld.translation())
            digest.add(std::round(number * 1e6));
    } catch (const Refusal&) {
        return 0;
    }
    return digest.value();
}

std::string materialOf(const ifc::Document& document, const Case& setup, const Instance& element) {
    const std::vector<Instance> materials = ifc::materialsOf(element);
    const ifc::MaterialValues inModel =
        materials.empty() ? ifc::MaterialValues() : ifc::valuesOf(document, materials.front());
    ifc::MaterialValues inCase;
    for (const auto& [key, values] : setup.materials)
        if (key == ifc::globalIdOf(element) || key == ifc::nameOf(element)) inCase = values;
    const auto valueOf = [&](std::optional<double> ifc::MaterialValues::*member) {
        return (inCase.*member).value_or((inModel.*member).value_or(-1));
    };
    return Digest()
        .addRoughly(std::array{valueOf(&ifc::MaterialValues::youngsModulus),
                               valueOf(&ifc::MaterialValues::poissonsRatio),
                               setup.gravity.isZero(0) ? 0 : valueOf(&ifc::MaterialValues::density)})
        .text();
}

} // namespace

Fingerprint fingerprintOf(const ifc::Document& document, const Case& setup) {
    const damage::ViewPlanner planner(document, {.view = setup.view, .date = setup.date});
    const geometry::ShapeBuilder builder(document);
    // Such a load takes its area from the intact body, which may be a shape of its own.
    std::optional<damage::ViewPlanner> intact;
    if (std::ranges::any_of(setup.loads, isAsIntact, &Load::place))
        intact.emplace(document, damage::ViewSettings{damage::View::Intact});
    Fingerprint fingerprint;
    Case bare = setup;
    bare.elements.clear();
    bare.materials.clear();
    for (const Instance& element : elementsOf(document, setup)) {
        bare.elements.push_back(ifc::globalIdOf(element));
        const geometry::ShapeRequest request = planner.requestFor(element);
        // A sum, since their order does not matter.
        std::uint64_t cuts = 0;
        for (const geometry::Represented& cut : request.cuts)
            cuts += digestOf(document, builder, cut);
        if (const geometry::Represented whole = intact ? intact->requestFor(element).body : request.body;
            whole != request.body)
            cuts += digestOf(document, builder, whole);
        fingerprint.elements.push_back({element.id(),
                                        Digest().addWord(digestOf(document, builder, request.body)).text(),
                                        Digest().addWord(cuts).text(), materialOf(document, setup, element)});
    }
    fingerprint.setup = Digest().add(compactText(jsonOf(bare, CaseForm::Stored))).text();
    return fingerprint;
}

} // namespace soffit::analysis
