#include "tests/parametric/bridge.h"
#include "core/conversion/girder_change.h"

#include "core/conversion/dialect.h"
#include "core/damage/views.h"
#include "core/ifc/schema_check.h"
#include "core/parametric/stored/products.h"

namespace soffit::test {
using namespace parametric;

Bridge::Bridge(std::string_view key, const Formulas& formulas, ifc::Document model) : document(std::move(model)) {
    Definition definition = templateWithKey(key).definition;
    for (const Formulas& list :
         {Formulas{{"L2", "50"}, {"L1", "L2*0.6"}, {"L3", "L1"}, {"h_pier", "L2/12.5"}, {"h_mid", "2"}}, formulas})
        for (const auto& [name, formula] : list)
            definition.set(name, formula);
    document.edit({}, [&](ifc::Transaction& edit) {
        girder = addGirder(edit, document, templateWithKey(key), definition).girder;
    });
}

std::string Bridge::change(const std::function<void(Definition&)>& work) {
    Definition changed = definition();
    work(changed);
    Problems warnings;
    document.edit({}, [&](ifc::Transaction& edit) {
        warnings = conversion::changeGirder(edit, document, girder, changed).warnings;
    });
    return describeAll(warnings);
}

std::string Bridge::set(const Formulas& formulas) {
    return change([&](Definition& changed) {
        for (const auto& [name, formula] : formulas)
            changed.set(name, formula);
    });
}

void Bridge::reopen(ifc::Dialect dialect) {
    document = ifc::Document::fromText(conversion::inDialect(document, dialect).text());
}

Definition Bridge::definition() const {
    return readRecord(document, girder).definition;
}

SectionProperties Bridge::at(double station) const {
    return propertiesOf(Girder(definition()).sectionAt(station));
}

Id Bridge::product(const std::string& key) const {
    return productsOf(document, readRecord(document, girder))[key];
}

geometry::Shape Bridge::shapeOf(const std::string& key) const {
    geometry::Shape shape = geometry::ShapeBuilder(document).build(
        damage::ViewPlanner(document, {}).requestFor(document.find(product(key))));
    EXPECT_THAT(describeAll(shape.problems), IsEmpty());
    return shape;
}

double Bridge::volume() const {
    double sum = 0;
    for (std::size_t span = 0; span < definition().spanCount(); ++span)
        sum += geometry::measure(shapeOf(segmentKey(span))).volume.value();
    return sum;
}

std::string Bridge::departures() const {
    return describeAll(ifc::checkSchema(ifc::Document::fromText(document.text())));
}

} // namespace soffit::test
