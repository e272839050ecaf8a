#include "core/geometry/reading/placements.h"
#include "core/ifc/objects.h"
#include "tests/alignment/models.h"

namespace soffit::test {
namespace {

std::map<std::string, geometry::Measures> measuresByGlobalId(const std::filesystem::path& file) {
    const ifc::Document document = ifc::Document::open(file);
    std::map<std::string, geometry::Measures> measures;
    for (const ifc::Instance& element : document.instancesOf("IfcElement"))
        if (const auto found = geometry::measure(shapeOf(document, numberOf(element.id()))); found.triangles > 0)
            measures[ifc::globalIdOf(element)] = found;
    return measures;
}

TEST(AlignmentCorpus, OneBridgeIsTheSameInTwoSchemas) {
    SOFFIT_SKIP_WITHOUT(sharedFile("corpus"));
    const auto older = measuresByGlobalId(sharedFile("corpus/bridges/beam-bridge-4x1.ifc"));
    const auto newer = measuresByGlobalId(sharedFile("corpus/bridges/beam-bridge-4x3rc1.ifc"));
    ASSERT_EQ(older.size(), 13U);
    for (const auto& [globalId, measures] : older) {
        EXPECT_THAT(newer.at(globalId).box.min(), IsNear(measures.box.min(), 1e-6)) << globalId;
        EXPECT_NEAR(newer.at(globalId).volume.value(), measures.volume.value(), 1e-6) << globalId;
    }
}

TEST(AlignmentCorpus, LinearPlacementsMeetTheirCartesianPositions) {
    SOFFIT_SKIP_WITHOUT(sharedFile("corpus"));
    const ifc::Document document = ifc::Document::open(sharedFile("corpus/spec/linear-placement-of-signal.ifc"));
    geometry::Library library(document, {});
    Problems problems;
    geometry::Reader reader(library, problems);
    ASSERT_EQ(document.instancesOf("IfcLinearPlacement").size(), 25U);
    for (const ifc::Instance& placement : document.instancesOf("IfcLinearPlacement"))
        EXPECT_THAT(geometry::readObjectPlacement(reader, placement).matrix(),
                    IsNear(reader.frame(placement["CartesianPosition"]).matrix(), 1e-4));
    EXPECT_EQ(describeAll(problems), "");
}

} // namespace
} // namespace soffit::test
