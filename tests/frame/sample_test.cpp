#include "core/frame/staad_writer.h"
#include "core/ifc/objects.h"
#include "core/ifc/properties.h"
#include "tests/frame/sketch.h"

namespace soffit::frame::test {
namespace {

ifc::Document sample() {
    return ifc::Document::open(std::filesystem::path(SOFFIT_SAMPLES) / "three-span-bridge.ifc");
}

TEST(Sample, HasItsDefectsOnHostsAndAllItsPhotos) {
    const ifc::Document document = sample();
    EXPECT_THAT(document.problems(), IsEmpty());
    const damage::Defects defects(document);
    std::set<std::string> types;
    for (const damage::Defect& defect : defects.all()) {
        types.insert(defect.type);
        EXPECT_NE(defect.host, Id::None);
        for (const std::string& photo : ifc::documentsOf(document.find(defect.id)))
            EXPECT_THAT(document.storage().readAttachment(photo).value_or(""), testing::StartsWith("\x89PNG"));
    }
    EXPECT_THAT(types, ElementsAre("Corrosion", "Crack", "Drill hole", "Spalling"));
}

TEST(Sample, IsOneSupportedFrameWithNothingToSupply) {
    const Frame frame = buildFrame(sample());
    EXPECT_EQ(countParts(frame), 1);
    EXPECT_EQ(frame.elements.size(), 12U + 12 + 2 + 4 + 1);
    EXPECT_EQ(std::ranges::count(frame.supports, Restraint::pinned(), &Support::restraint), 8);
    EXPECT_EQ(std::ranges::count(frame.supports, Restraint::fixed(), &Support::restraint), 4);
    EXPECT_THAT(membersOf(frame, "Girder A2").at(0).startOffset, IsAt(0, 0, -0.825));
    // A cap meets the deck only through its four girders.
    const std::set<std::size_t> deck = jointsOf(frame, "Deck");
    EXPECT_EQ(
        std::ranges::count_if(jointsOf(frame, "Pier 1 cap"), [&](std::size_t joint) { return deck.contains(joint); }),
        4);
    EXPECT_THAT(writeStaad(frame), AllOf(HasSubstr("PRIS YD 1.4 ZD 0.5"), Not(HasSubstr("ASSUMED"))));
}

TEST(Sample, WeighsWhatItsSolidsWeighButForTheJoints) {
    const ifc::Document document = sample();
    const Frame frame = buildFrame(document, {damage::View::Intact});
    const damage::ViewPlanner planner(document, {damage::View::Intact});
    const geometry::ShapeBuilder builder(document);
    double solids = 0;
    for (const Element& element : frame.elements)
        solids += geometry::measure(builder.build(planner.requestFor(document.find(element.id)))).volume.value();
    // Cross beams run on to the girders' axes, and girders and deck stop at the end bearings.
    const double atJoints = 12 * 0.5 * 0.4 - 2 * 0.25 * (4 * 0.7 + 9.4 * 0.25);
    const std::vector<double> volumes = volumesOf(frame);
    EXPECT_NEAR(std::reduce(volumes.begin(), volumes.end()), solids + atJoints, 0.001 * solids);
}

TEST(Sample, ItsSpalledGirderIsReducedInTheDamagedViewOnly) {
    const Frame frame = buildFrame(sample());
    const std::vector<Member> girder = membersOf(frame, "Girder A2");
    EXPECT_TRUE(std::ranges::any_of(girder, &Member::isReduced));
    for (const Member& member : girder)
        EXPECT_EQ(member.section.area < 0.7 - 1e-6, member.isReduced);
    EXPECT_THAT(jointsOf(frame, "Girder A2"), testing::IsSubsetOf(jointsOf(frame, "Deck")));
    EXPECT_THAT(describeAll(frame.notes), HasSubstr("such as cracks and rust, change no section"));
    EXPECT_THAT(writeStaad(buildFrame(sample(), {damage::View::Intact})), Not(HasSubstr("DAMAGED")));
}

} // namespace
} // namespace soffit::frame::test
