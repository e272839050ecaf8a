#include "core/frame/choices.h"
#include "tests/frame/sketch.h"

namespace soffit::frame::test {
namespace {

/// A portal whose beam stops 0.4 m short of the right column, in millimetres.
class Choosing : public testing::Test {
protected:
    void choose(const std::function<void(ifc::Transaction&)>& work) { document.edit(Text("Choose"), work); }
    /// Of the model as it is saved and opened again.
    [[nodiscard]] Frame frame() const { return buildFrame(ifc::Document::fromText(document.text())); }
    [[nodiscard]] Spot on(const char* name, const Vector3& position) const { return {idOf(document, name), position}; }

    ifc::Document document = Sketch({.unit = 0.001})
                                 .column("Left", 0, 0, 4)
                                 .column("Right", 6, 0, 4)
                                 .bar("IFCBEAM", "Beam", rectangle(0.3, 0.6), {0.2, 0, 3.7}, {5.4, 0, 3.7})
                                 .document();
};

} // namespace

TEST_F(Choosing, AWiderToleranceClosesTheGapUntilItIsUndone) {
    const std::string before = document.text();
    EXPECT_EQ(countParts(frame()), 2);
    choose([&](ifc::Transaction& edit) { chooseJoiningTolerance(edit, document, 0.45); });
    EXPECT_NEAR(readChoices(document).joiningTolerance, 0.45, 1e-12);
    EXPECT_EQ(countParts(frame()), 1);
    document.undo();
    EXPECT_EQ(document.text(), before);
    EXPECT_THAT(refusalOf([&] { choose([&](ifc::Transaction& edit) { chooseJoiningTolerance(edit, document, 50); }); }),
                HasSubstr("out of range"));
}

TEST(Review, ABeamThatMissesItsSlabIsReported) {
    for (const double soffit : {4.0, 4.2, 4.5}) {
        const Frame frame = Sketch()
                                .bar("IFCBEAM", "Beam", rectangle(0.3, 0.6), {0, 0, 3.7}, {6, 0, 3.7})
                                .block("IFCSLAB", "Deck", {0, -2, soffit}, {6, 2, soffit + 0.2})
                                .frame();
        const std::string notes = describeAll(frame.notes);
        EXPECT_EQ(notes.find("is taken to carry the slab") != std::string::npos, soffit == 4.2) << soffit;
        EXPECT_EQ(notes.find("does not carry it") != std::string::npos, soffit == 4.5) << soffit;
        EXPECT_EQ(countParts(frame), soffit == 4.5 ? 2 : 1) << soffit;
    }
}

TEST_F(Choosing, AHingeAtTheOnlySupportIsReported) {
    document = Sketch().column("Post", 0, 0, 4).document();
    EXPECT_THAT(describeAll(frame().notes), testing::Not(HasSubstr("slide or turn")));
    choose([&](ifc::Transaction& edit) { chooseEnd(edit, idOf(document, "Post"), End::Start, Restraint::hinged()); });
    EXPECT_THAT(describeAll(frame().notes), HasSubstr("slide or turn"));
}

TEST_F(Choosing, AnEndIsJoinedToAPointOfAColumnAndRunsOnToIt) {
    choose([&](ifc::Transaction& edit) { chooseJoin(edit, on("Beam", {5.4, 0, 3.7}), on("Right", {6, 0, 3.7})); });
    const Frame joined = frame();
    EXPECT_EQ(countParts(joined), 1);
    EXPECT_THAT(joined.endOf(membersOf(joined, "Beam").at(0)), IsAt(6, 0, 3.7));
    EXPECT_NEAR(volumeOf(joined, "Right"), 0.16 * 4, 1e-9);
    choose([&](ifc::Transaction& edit) { takeBack(edit, readChoices(document).entries.at(0)); });
    EXPECT_EQ(countParts(frame()), 2);
}

TEST_F(Choosing, SupportsAreWrittenAlongStaadsAxes) {
    constexpr double held = Restraint::rigid;
    choose([&](ifc::Transaction& edit) {
        chooseSupport(edit, on("Beam", {4, 0, 3.7}), Restraint{{held, 0, held, 0, 0, held}});
        chooseSupport(edit, on("Left", {0, 0, 0}), Restraint::pinned());
    });
    const Frame chosen = frame();
    EXPECT_EQ(membersOf(chosen, "Beam").size(), 2U);
    EXPECT_THAT(staadOf(chosen), AllOf(HasSubstr("\n1 PINNED\r"), HasSubstr(" FIXED BUT FZ MX MZ\r")));
}

TEST_F(Choosing, APartWithNothingUnderItLosesItsProvisionalSupportsToTheUsers) {
    choose([&](ifc::Transaction& edit) { chooseRole(edit, idOf(document, "Left"), Role::LeftOut); });
    EXPECT_EQ(std::ranges::count(frame().supports, Support::Source::Provisional, &Support::source), 2);
    choose([&](ifc::Transaction& edit) { chooseSupport(edit, on("Beam", {0.2, 0, 3.7}), Restraint::pinned()); });
    EXPECT_THAT(describeAll(frame().notes), HasSubstr("slide or turn as a whole"));
    choose([&](ifc::Transaction& edit) { chooseSupport(edit, on("Beam", {0.2, 0, 3.7}), Restraint::fixed()); });
    EXPECT_EQ(frame().supports.size(), 2U);
    EXPECT_EQ(std::ranges::count(frame().findings, Finding::Topic::Unsupported, &Finding::topic), 0);
}

TEST_F(Choosing, AReleaseGoesToItsEnd) {
    choose([&](ifc::Transaction& edit) { chooseEnd(edit, idOf(document, "Beam"), End::Start, Restraint::hinged()); });
    EXPECT_THAT(staadOf(frame()), HasSubstr("MEMBER RELEASE\r\n3 START MY MZ\r"));
}

TEST_F(Choosing, WhatNoLongerAppliesIsReported) {
    choose([&](ifc::Transaction& edit) {
        chooseSupport(edit, on("Beam", {30, 0, 3.7}), Restraint::fixed());
        chooseEnd(edit, idOf(document, "Right"), End::Start, Restraint::hinged());
        chooseRole(edit, idOf(document, "Right"), Role::LeftOut);
        chooseRole(edit, idOf(document, "Left"), Role::Column);
    });
    std::string text = document.text();
    text.replace(text.find("'column'"), 8, "'pillar'");
    EXPECT_THAT(describeAll(buildFrame(ifc::Document::fromText(text)).notes),
                AllOf(HasSubstr("support or join is not used"), HasSubstr("release is not used"),
                      HasSubstr("'Role' cannot be read")));
}

} // namespace soffit::frame::test
