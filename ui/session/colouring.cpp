#include "ui/session/colouring.h"

#include "core/damage/condition.h"
#include "core/ifc/materials.h"
#include "ui/common/wording.h"

#include <QCoreApplication>

#include <set>

namespace soffit::ui {
namespace {

constexpr std::size_t mostCategories = 16;

struct Words {
    Q_DECLARE_TR_FUNCTIONS(Colouring)
};

using Values = std::vector<ifc::PropertyValue>;

Values valuesOf(const Model& model, Id product, const ColourBy& by) {
    const ifc::Instance instance = model.document.find(product);
    if (by.kind == ColourBy::Kind::Class) return {classNameOf(instance).toStdString()};
    if (by.kind == ColourBy::Kind::Material)
        return ifc::materialsOf(instance).empty() ? Values() : Values{materialLabelOf(instance).toStdString()};
    // Some programs describe an assembly, and draw its parts.
    for (Id owner = product; model.document.find(owner).isA("IfcElement") || owner == product;
         owner = model.tree.parentOf(owner))
        for (const ifc::PropertySet& set : ifc::propertySetsOf(model.document, model.document.find(owner)))
            for (const ifc::Property& property : set.properties)
                if (set.name == by.set && property.name == by.property) return property.values;
    return {};
}

/// False unless they are numbers in one unit, and too many different ones to list.
bool colourOnScale(const std::map<Id, Values>& values, Colouring& colouring) {
    std::set<double> numbers;
    std::set<std::string> units;
    for (const auto& [product, own] : values) {
        const auto* measure = own.size() == 1 ? std::get_if<ifc::Measure>(own.data()) : nullptr;
        if (measure == nullptr) return false;
        numbers.insert(measure->value);
        units.insert(measure->unit);
    }
    if (numbers.size() <= mostCategories / 2 || units.size() != 1) return false;
    colouring.legend.scale = {*numbers.begin(), *numbers.rbegin()};
    colouring.legend.unit = *units.begin();
    for (const auto& [product, own] : values)
        colouring.colours[product] = colouring.legend.scale->colourOf(std::get<ifc::Measure>(own.front()).value);
    return true;
}

void colourByCategory(const std::map<Id, Values>& values, UnitSystem system, Colouring& colouring) {
    std::map<QString, std::vector<Id>> byLabel;
    for (const auto& [product, own] : values)
        byLabel[formatValues(own, system)].push_back(product);
    std::vector<std::pair<QString, std::vector<Id>>> categories(byLabel.begin(), byLabel.end());
    std::ranges::stable_sort(categories, std::greater(), [](const auto& category) { return category.second.size(); });

    constexpr ifc::Colour otherColour{0.5F, 0.5F, 0.52F};
    for (std::size_t i = 0; i < categories.size(); ++i) {
        const auto& [label, products] = categories[i];
        const ifc::Colour colour = i < mostCategories ? render::categoryColour(i) : otherColour;
        for (const Id product : products)
            colouring.colours[product] = colour;
        if (i < mostCategories)
            colouring.legend.entries.push_back(
                {QString("%1 (%2)").arg(label, QString::number(products.size())), colour});
    }
    if (categories.size() > mostCategories)
        colouring.legend.entries.push_back(
            {Words::tr("Other values (%1)").arg(categories.size() - mostCategories), otherColour});
}

} // namespace

QString materialLabelOf(const ifc::Instance& element) {
    QStringList names;
    for (const ifc::Instance& material : ifc::materialsOf(element))
        names << labelOf(material);
    return names.isEmpty() ? Words::tr("No material") : names.join(", ");
}

std::vector<ColourBy> propertiesOf(const Model& model, const std::vector<Id>& products, const Progress& progress) {
    std::set<Id> owners(products.begin(), products.end());
    for (const Id product : products)
        for (Id whole = model.tree.parentOf(product); model.document.find(whole).isA("IfcElement");
             whole = model.tree.parentOf(whole))
            owners.insert(whole);
    std::set<std::pair<std::string, std::string>> names;
    double done = 0;
    for (const Id owner : owners) {
        progress.report(++done / static_cast<double>(owners.size()));
        for (const ifc::PropertySet& set : ifc::propertySetsOf(model.document, model.document.find(owner)))
            for (const ifc::Property& property : set.properties)
                names.emplace(set.name, property.name);
    }
    std::vector<ColourBy> properties;
    properties.reserve(names.size());
    for (const auto& [set, property] : names)
        properties.push_back({ColourBy::Kind::Property, set, property});
    return properties;
}

Colouring colourProducts(const Model& model, const std::vector<Id>& products, const ColourBy& by, UnitSystem system,
                         const Progress& progress) {
    std::map<Id, Values> values;
    for (std::size_t i = 0; i < products.size(); ++i) {
        progress.report(static_cast<double>(i) / static_cast<double>(products.size()));
        if (Values own = valuesOf(model, products[i], by); !own.empty()) values[products[i]] = std::move(own);
    }
    Colouring colouring;
    colouring.legend.title = by.kind == ColourBy::Kind::Class      ? Words::tr("Class")
                             : by.kind == ColourBy::Kind::Material ? Words::tr("Material")
                                                                   : toQString(by.property);
    if (!colourOnScale(values, colouring)) colourByCategory(values, system, colouring);
    if (values.size() < products.size())
        colouring.legend.entries.push_back(
            {Words::tr("Not given (%1)").arg(products.size() - values.size()), Colouring::withoutValue});
    return colouring;
}

Colouring colourByCondition(const Model& model) {
    using enum damage::Condition;
    const std::vector<std::pair<damage::Condition, ifc::Colour>> scale{
        {Severe, {0.55F, 0.05F, 0.16F}}, {Poor, {0.93F, 0.42F, 0.13F}},     {Fair, {0.98F, 0.84F, 0.30F}},
        {Good, {0.33F, 0.72F, 0.62F}},   {NotRated, {0.58F, 0.47F, 0.78F}}, {NoDefects, Colouring::withoutValue}};
    Colouring colouring;
    colouring.legend.title = Words::tr("Condition, by the worst defect");
    std::map<Id, damage::Condition> worst;
    for (const damage::Defect& defect : model.defects.all()) {
        if (defect.host == Id::None) continue;
        for (const Id part : model.withParts({defect.host}))
            worst[part] = std::max(worst[part], damage::conditionOf(model.document, model.defects, defect));
    }
    for (const auto& [condition, colour] : scale) {
        colouring.legend.entries.push_back({toQString(damage::nameOf(condition)), colour});
        for (const auto& [component, own] : worst)
            if (own == condition) colouring.colours[component] = colour;
    }
    return colouring;
}

} // namespace soffit::ui
