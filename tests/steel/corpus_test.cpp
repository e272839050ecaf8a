// Public bridges get classes and steel data, and go to the extended dialect and back.
#include "core/conversion/dialect.h"
#include "core/damage/views.h"
#include "core/ifc/objects.h"
#include "core/steel/filling.h"
#include "core/steel/tables/inventory.h"
#include "core/steel/tables/table_import.h"
#include "tests/steel/models.h"

namespace soffit::test {
namespace {

std::vector<double> sizesIn(const ifc::Document& document) {
    const geometry::ShapeBuilder builder(document);
    std::vector<double> numbers;
    for (const geometry::ShapeRequest& request : damage::ViewPlanner(document, {}).requests()) {
        const geometry::Measures measures = geometry::measure(builder.build(request));
        numbers.insert(numbers.end(),
                       {measures.box.min().sum(), measures.box.max().sum(), measures.volume.value_or(0)});
    }
    return numbers;
}

class PublicBridge : public ::testing::TestWithParam<const char*> {};
INSTANTIATE_TEST_SUITE_P(Corpus, PublicBridge,
                         ::testing::Values("tekla-small-bridge", "revit-a99-bridge", "infra-bridge"));

} // namespace

TEST_P(PublicBridge, LosesNothingBetweenTheDialects) {
    const auto file = sharedFile(std::string("corpus/bridges/") + GetParam() + ".ifc");
    SOFFIT_SKIP_WITHOUT(file);
    const ifc::Document original = ifc::Document::open(file);
    constexpr std::array classes{"IfcSteelBoxGirder", "IfcBridgePier", "IfcCivilBearingSupport", "IfcCrossBrace",
                                 "Bolt"};
    Cells rows{{"GlobalId", "Class", "UniqueCoding", "Camber [mm]", "HoleConfiguration"}};
    for (const ifc::Instance& product : original.instancesOf("IfcProduct"))
        if (product.isA("IfcElement") || product.isA("IfcBuilding") || product.isA("IfcBridge"))
            rows.push_back({ifc::globalIdOf(product),
                            product.isA("IfcElement") ? classes.at(rows.size() % classes.size()) : "IfcSteelBridge",
                            "00" + std::to_string(rows.size()), 80.0, "Φ22@100 mm"});
    const ScratchFolder folder;
    ifc::Document standard = original;
    for (const bool fromTable : {true, false}) {
        const ifc::Changes changes = fromTable ? steel::changesInTable(standard, folder.write("rows.csv", toCsv(rows)))
                                               : steel::fillFromModel(standard, {}, {});
        EXPECT_GT(changes.assignments.size(), 2 * rows.size());
        standard.edit({}, [&](ifc::Transaction& edit) { ifc::applyChanges(edit, changes); });
    }
    const auto extended = ifc::Document::fromText(conversion::inDialect(standard, ifc::Dialect::Extended).text());
    const auto back = ifc::Document::fromText(conversion::inDialect(extended, ifc::Dialect::Standard).text());
    EXPECT_FALSE(extended.instancesOf("IfcSteelBoxGirder").empty());
    EXPECT_TRUE(toCsv(steel::propertyTable(extended)) == toCsv(steel::propertyTable(standard)));
    EXPECT_TRUE(meaningOf(back) == meaningOf(standard));
    EXPECT_EQ(sizesIn(extended), sizesIn(original));
    EXPECT_EQ(sizesIn(back), sizesIn(original));
}

} // namespace soffit::test
