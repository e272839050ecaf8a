// Files that a release saved. Every later one must open them whole, so they are never written again.
#include "core/analysis/stored/stored_cases.h"
#include "core/damage/defects.h"
#include "core/frame/choices.h"
#include "core/ifc/classes.h"
#include "core/ifc/objects.h"
#include "core/ifc/schema_check.h"
#include "core/parametric/design.h"
#include "core/parametric/stored/record.h"
#include "core/steel/property_sets.h"
#include "tests/support/support.h"

namespace soffit::test {
namespace {

class KeptFile : public ::testing::TestWithParam<const char*> {};
INSTANTIATE_TEST_SUITE_P(Releases, KeptFile, ::testing::Values("format-1-standard.ifczip", "format-1-extended.ifczip"));

} // namespace

TEST_P(KeptFile, OpensWhole) {
    const ifc::Document document = ifc::Document::open(testFile(std::string("releases/data/") + GetParam()));
    EXPECT_THAT(describeAll(document.problems()) + describeAll(ifc::checkSchema(document)), IsEmpty());
    EXPECT_EQ(damage::Defects(document).all().size(), 7);
    EXPECT_TRUE(document.storage().readAttachment("photos/rust.png"));

    const ifc::ObjectFields beam(document, ifc::findElement(document, "Upper beam").id());
    EXPECT_EQ(ifc::classOf(beam.object()), "IfcSteelGirder");
    for (const auto& [name, text] :
         {std::pair("UniqueCoding", "007"), {"Length", "2.4"}, {"DesignDeflection", "L/600"}})
        EXPECT_EQ(steel::textIn(beam, steel::definitionOf(name)), text);

    Problems problems;
    const std::vector<analysis::StoredCase> cases = analysis::storedCases(document, problems);
    ASSERT_EQ(cases.size(), 1);
    EXPECT_FALSE(analysis::whyOutOfDate(document, cases[0]));
    EXPECT_EQ(analysis::readParticles(document, cases[0].id)->size(), 299);
    EXPECT_EQ(analysis::readResult(document, cases[0].id)->probes.at(0).displacement.z(), -0.00011949638790805382);

    const frame::Choices choices = frame::readChoices(document);
    EXPECT_DOUBLE_EQ(choices.joiningTolerance, 0.08);
    EXPECT_EQ(choices.supports.size(), 4);

    const parametric::Record girder = parametric::readRecord(document, parametric::findGirder(document).id());
    EXPECT_TRUE(girder.isBuilt);
    EXPECT_THAT(parametric::Design(girder.definition).supports(), ElementsAre(0, 24, 64, 88));
}

} // namespace soffit::test
