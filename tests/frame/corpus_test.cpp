// Real exporters' files, from the public corpus.
#include "core/frame/staad_writer.h"
#include "tests/frame/sketch.h"

namespace soffit::frame::test {

class RealFrame : public testing::TestWithParam<const char*> {};

TEST_P(RealFrame, IsHeldAndHasMostOfItsBeamsAndColumns) {
    const std::filesystem::path file = sharedFile(fmt::format("corpus/{}.ifc", GetParam()));
    SOFFIT_SKIP_WITHOUT(file);
    const ifc::Document document = ifc::Document::open(file);
    const Frame frame = buildFrame(document);
    std::size_t all = 0;
    std::size_t exported = 0;
    for (const char* type :
         frame.isFromAnalysisModel ? std::vector{"IfcStructuralCurveMember"} : std::vector{"IfcBeam", "IfcColumn"}) {
        for (const ifc::Instance& element : document.instancesOf(type)) {
            ++all;
            exported += std::ranges::count(frame.elements, element.id(), &Element::id);
        }
    }
    EXPECT_GE(5 * exported, 4 * all);
    // The bridge itself is in two parts. Its exporter turned the girders by the arc's first chord and back by its
    // tangent, 0.57 degrees more, so they pass a metre beside the bearings of the second pier.
    const bool isBridge = std::string_view(GetParam()).starts_with("bridges");
    EXPECT_EQ(countParts(frame), isBridge ? 2 : 1);
    EXPECT_EQ(describeAll(frame.notes).find("a girder passes beside it") != std::string::npos, isBridge);
    EXPECT_THAT(describeAll(frame.notes), testing::Not(testing::AnyOf(HasSubstr("run through the same material"),
                                                                      HasSubstr("does not carry it"))));
    EXPECT_EQ(std::ranges::count(frame.supports, Support::Source::Provisional, &Support::source), 0);
    EXPECT_THAT(staadOf(frame), HasSubstr("\nSUPPORTS\r"));
}

INSTANTIATE_TEST_SUITE_P(Corpus, RealFrame,
                         testing::Values("frames/revit-concrete-frame", "frames/tekla-small-frame",
                                         "frames/analysis-etabs-building-small", "frames/analysis-etabs-building-tall",
                                         "bridges/constructivity-steel-bridge"));

} // namespace soffit::frame::test
