#include "core/ifc/objects.h"
#include "core/ifc/placements.h"
#include "core/parametric/formulas/evaluator.h"
#include "core/parametric/stored/bindings.h"
#include "core/parametric/stored/forms.h"

#include <algorithm>

namespace soffit::parametric {
using ifc::Instance;
using ifc::Literal;
namespace {

constexpr const char* relationType = "IfcRelAssociatesParametricProfile";

Instance relationOf(const Instance& girder) {
    const std::vector<Instance> relations =
        girder ? girder.referrers(relationType, "RelatedObjects") : std::vector<Instance>();
    return relations.empty() ? Instance() : relations.front();
}

template <class Item>
Literal listOrUnset(const std::vector<Item>& items) {
    return items.empty() ? Literal() : Literal(items);
}

class Reader {
public:
    explicit Reader(const ifc::Document& document) : m_document(document) {}

    Definition read(const Instance& relation, Id girder) {
        Definition definition{.sketch = sketchOf(relation["RelatingProfile"].instance())};
        for (const ifc::Value item : relation["Parameters"].items()) {
            const Instance parameter = item.instance();
            const std::string name = ifc::nameOf(parameter);
            definition.set(name, textIn(parameter["Definition"]));
            const std::string attribute = parameter["BoundAttribute"].text();
            if (const Instance bound = parameter["BoundInstance"].findInstance())
                definition.named(name).binding = {bound.id(), attribute};
            else if (!attribute.empty())
                definition.named(name).binding = bindingFromStored(m_document, attribute, girder);
        }
        return definition;
    }

private:
    /// By way of its text, so that it meets the same checks as one that is typed.
    static std::string textIn(const ifc::Value& reference) {
        std::size_t nodes = 0;
        return textOf(treeOf(reference, nodes));
    }

    static Formula treeOf(const ifc::Value& reference, std::size_t& nodes) {
        const Instance node = reference.instance();
        if (++nodes > longestFormula) throw reference.refusal(Text("a formula that is neither circular nor too long"));
        if (node.isA("IfcParametricBinding")) {
            if (!isName(ifc::nameOf(node)))
                throw node["Name"].refusal(Text("a name of letters, digits and underscores"));
            return {.op = Operator::Name, .word = ifc::nameOf(node)};
        }
        if (node.isA("IfcParametricConstant")) {
            if (findFormulaUnit(node["UnitSymbol"].text()) == nullptr)
                throw node["UnitSymbol"].refusal(Text("a unit of length or angle"));
            return {.number = node["NumericValue"].number(), .word = node["UnitSymbol"].text()};
        }
        const auto form = std::ranges::find(operatorForms(), node["Operator"].enumeration(), &OperatorForm::key);
        const std::size_t count = node["Operands"].items().size();
        if (form == operatorForms().end() || count < form->leastOperands || count > form->mostOperands)
            throw reference.refusal(Text("a formula with a known operator and its number of operands"));
        Formula formula{form->op};
        for (const ifc::Value operand : node["Operands"].items())
            formula.operands.push_back(treeOf(operand, nodes));
        return formula;
    }

    static std::size_t indexIn(const std::map<Id, std::size_t>& indices, const ifc::Value& reference) {
        const auto found = indices.find(reference.reference());
        if (found == indices.end()) throw reference.refusal(Text("a point or curve of the same profile"));
        return found->second;
    }

    Sketch sketchOf(const Instance& profile) {
        Sketch sketch;
        for (const ifc::Value item : profile["Points"].items()) {
            m_points[item.reference()] = sketch.points.size();
            sketch.points.push_back(asStored(ifc::readPoint(item.instance(), m_document.units()).head<2>()));
        }
        for (const ifc::Value item : profile["Curves"].items()) {
            const Instance curve = item.instance();
            m_edges[curve.id()] = sketch.edges.size();
            sketch.edges.push_back(
                {indexIn(m_points, curve["StartPoint"]), indexIn(m_points, curve["EndPoint"]),
                 curve.isA("IfcSketchArc") ? std::optional(indexIn(m_points, curve["Centre"])) : std::nullopt,
                 curve["IsConstruction"].booleanOr(false)});
        }
        for (const char* list : {"GeometricConstraints", "DimensionalConstraints"})
            for (const ifc::Value item : profile[list].items())
                sketch.constraints.push_back(constraintOf(item));
        return sketch;
    }

    [[nodiscard]] Constraint constraintOf(const ifc::Value& reference) const {
        const Instance instance = reference.instance();
        const auto form = std::ranges::find_if(constraintForms(),
                                               [&](const ConstraintForm& one) { return instance.isA(one.entity); });
        if (form == constraintForms().end()) throw reference.refusal(Text("a constraint"));
        Constraint constraint{form->kind};
        for (const ifc::Value point : instance["Points"].items())
            constraint.points.push_back(indexIn(m_points, point));
        for (const ifc::Value curve : instance["Curves"].items())
            constraint.edges.push_back(indexIn(m_edges, curve));
        if (constraint.isDimension()) constraint.value = parseFormula(textIn(instance["Dimension"]), form->name);
        return constraint;
    }

    const ifc::Document& m_document;
    std::map<Id, std::size_t> m_points;
    std::map<Id, std::size_t> m_edges;
};

class Writer {
public:
    explicit Writer(Rewriter& out) : m_out(out), m_edit(out.edit) {}

    std::vector<Id> parameters(const Definition& definition, Id girder) {
        std::vector<Id> all;
        for (const auto& [name, formula, binding] : definition.parameters) {
            const Id parameter = all.emplace_back(named(name));
            m_edit.set(parameter, "Definition", tree(formula));
            if (const std::optional<Meaning> meaning = meaningOf(name))
                m_edit.set(parameter, "Description", meaning->purpose.english());
            if (!binding) continue;
            const Instance bound = m_edit.store().find(binding->instance);
            const bool canRefer =
                std::ranges::any_of(m_edit.store().schema().type("IfcParametricBindingSelect")->members,
                                    [&](const std::string& type) { return bound.isA(type); });
            if (canRefer) m_edit.set(parameter, "BoundInstance", bound.id());
            m_edit.set(parameter, "BoundAttribute",
                       canRefer ? binding->attribute : storedFormOf(m_out.before, *binding, girder));
        }
        return all;
    }

    Id profile(const Sketch& sketch) {
        std::vector<Id> points;
        for (const Vector2& point : sketch.points) {
            const Vector2 stored = asStored(point) / m_out.before.units().length();
            points.push_back(
                m_edit.create("IfcCartesianPoint", {{"Coordinates", std::vector{stored.x(), stored.y()}}}));
        }
        std::vector<Id> curves;
        for (const Edge& edge : sketch.edges) {
            damage::Author::Values values{{"StartPoint", points.at(edge.start)},
                                          {"EndPoint", points.at(edge.end)},
                                          {"IsConstruction", edge.isConstruction}};
            if (edge.centre) values.push_back({"Centre", points.at(*edge.centre)});
            curves.push_back(m_edit.create(edge.centre ? "IfcSketchArc" : "IfcSketchLine", values));
        }
        const auto chosen = [](const std::vector<Id>& all, const std::vector<std::size_t>& indices) {
            std::vector<Id> ids;
            std::ranges::transform(indices, std::back_inserter(ids), [&](std::size_t index) { return all.at(index); });
            return listOrUnset(ids);
        };
        std::vector<Id> geometric;
        std::vector<Id> dimensional;
        for (const Constraint& constraint : sketch.constraints) {
            damage::Author::Values values{{"Points", chosen(points, constraint.points)},
                                          {"Curves", chosen(curves, constraint.edges)}};
            if (constraint.isDimension()) values.push_back({"Dimension", tree(constraint.value)});
            (constraint.isDimension() ? dimensional : geometric)
                .push_back(m_edit.create(formOf(constraint.kind).entity, values));
        }
        return m_edit.create("IfcParametricProfileDef", {{"ProfileType", Literal::enumeration("AREA")},
                                                         {"Points", points},
                                                         {"Curves", curves},
                                                         {"GeometricConstraints", listOrUnset(geometric)},
                                                         {"DimensionalConstraints", listOrUnset(dimensional)}});
    }

private:
    /// The station and the other built-in names stay without a definition.
    Id named(const std::string& name) {
        Id& binding = m_bindings[name];
        if (binding == Id::None) binding = m_edit.create("IfcParametricBinding", {{"Name", name}});
        return binding;
    }

    Id tree(const Formula& formula) {
        if (formula.op == Operator::Name) return named(formula.word);
        if (formula.op == Operator::Constant)
            return m_edit.create(
                "IfcParametricConstant",
                {{"NumericValue", formula.number}, {"UnitSymbol", formula.word.empty() ? Literal() : formula.word}});
        std::vector<Id> operands;
        std::ranges::transform(formula.operands, std::back_inserter(operands),
                               [&](const Formula& one) { return tree(one); });
        return m_edit.create("IfcParametricFormula",
                             {{"Operator", Literal::enumeration(formOf(formula.op).key)}, {"Operands", operands}});
    }

    Rewriter& m_out;
    ifc::Transaction& m_edit;
    std::map<std::string, Id> m_bindings;
};

/// Not by way of the leftovers, which would take an instance along that only a binding refers to.
void removeEntities(Rewriter& out, const Instance& relation) {
    std::set<Id> seen;
    for (std::vector<Instance> waiting{relation}; !waiting.empty();) {
        const Instance holder = waiting.back();
        waiting.pop_back();
        for (const char* attribute : {"RelatingProfile", "Parameters", "Curves", "GeometricConstraints",
                                      "DimensionalConstraints", "Dimension", "Definition", "Operands"})
            for (const Instance& part : holder[attribute].findInstances())
                if (seen.insert(part.id()).second) waiting.push_back(part);
    }
    for (const Id id : seen)
        out.edit.remove(id);
    std::ranges::transform(relation["RelatingProfile"].findInstance()["Points"].findInstances(),
                           std::back_inserter(out.leftovers), &Instance::id);
}

} // namespace

std::optional<Definition> readFromEntities(const ifc::Document& document, const Instance& girder) {
    const Instance relation = relationOf(girder);
    return relation ? std::optional(Reader(document).read(relation, girder.id())) : std::nullopt;
}

void writeToEntities(Rewriter& out, Id girder, const Definition* definition) {
    const Instance relation = relationOf(out.before.find(girder));
    if (relation) removeEntities(out, relation);
    if (definition == nullptr) return out.edit.remove(relation.id());
    Writer writer(out);
    const damage::Author::Values values{{"RelatedObjects", std::vector{girder}},
                                        {"Parameters", writer.parameters(*definition, girder)},
                                        {"RelatingProfile", writer.profile(definition->sketch)}};
    if (relation) return out.edit.reclass(relation.id(), relationType, values);
    out.author.rooted(relationType, values);
}

} // namespace soffit::parametric
