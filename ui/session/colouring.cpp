#include "ui/session/colouring.h"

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

    const auto numberOf = [&](const auto& category) {
        const auto* measure = std::get_if<ifc::Measure>(values.at(category.second.front()).data());
        return measure != nullptr ? measure->value : std::numeric_limits<double>::infinity();
    };
    std::ranges::stable_sort(categories.begin(),
                             categories.begin() + std::min<std::ptrdiff_t>(std::ssize(categories), mostCategories), {},
                             numberOf);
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
    if (by.kind == ColourBy::Kind::Findings) return *by.findings;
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

ifc::Colour colourOf(damage::Condition condition) {
    switch (condition) {
    case damage::Condition::Severe: return {0.55F, 0.05F, 0.16F};
    case damage::Condition::Poor: return {0.93F, 0.42F, 0.13F};
    case damage::Condition::Fair: return {0.98F, 0.84F, 0.30F};
    case damage::Condition::Good: return {0.33F, 0.72F, 0.62F};
    case damage::Condition::NotRated: return {0.58F, 0.47F, 0.78F};
    case damage::Condition::NoDefects: break;
    }
    return Colouring::withoutValue;
}

Colouring colourByCondition(const Model& model, Date date) {
    using enum damage::Condition;
    std::map<Id, damage::Condition> ofHosts;
    for (const damage::Defect& defect : model.defects.all())
        if (defect.host != Id::None)
            ofHosts[defect.host] =
                std::max(ofHosts[defect.host], ratingOf(model.document, model.defects, defect, date).condition);
    std::map<Id, damage::Condition> worst;
    for (const auto& [host, condition] : ofHosts)
        for (const Id part : model.withParts({host}))
            worst[part] = std::max(worst[part], condition);
    Colouring colouring;
    for (const auto& [component, condition] : worst)
        colouring.colours[component] = colourOf(condition);
    colouring.legend.title = Words::tr("Condition, by the worst defect");
    for (const damage::Condition condition : {Severe, Poor, Fair, Good, NotRated, NoDefects})
        colouring.legend.entries.push_back({toQString(damage::nameOf(condition)), colourOf(condition)});
    return colouring;
}

} // namespace soffit::ui
