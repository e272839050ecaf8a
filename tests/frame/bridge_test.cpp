// A skew bridge of two spans, with its classes and as nothing but proxies.
#include "core/frame/choices.h"
#include "tests/frame/sketch.h"

namespace soffit::frame::test {
namespace {

constexpr double skew = 0.5;
constexpr double deckLevel = 7.425;

Vector3 at(double station, double y, double z) {
    return {station + skew * y, y, z};
}

/// Three steel girders on bearings, on two footings and a pier of three columns. The names tell nothing.
Sketch skewBridge(bool hasClasses, const Wording& wording = {}) {
    const auto type = [&](const char* own) { return hasClasses ? own : "IFCBUILDINGELEMENTPROXY"; };
    Sketch sketch(wording);
    for (const double y : {0.0, 3.0, 6.0}) {
        sketch.bar(type("IFCBEAM"), "G", iShape(0.4, 1.2, 0.014, 0.03), at(-0.3, y, 6.7), at(40.3, y, 6.7));
        sketch.bar(type("IFCCOLUMN"), "P", circle(0.9), at(20, y, 0), at(20, y, 6), Vector3::UnitY());
        sketch.block(type("IFCFOOTING"), "F", at(20, y, -1) - Vector3(1.2, 1.2, 0),
                     at(20, y, 0) + Vector3(1.2, 1.2, 0));
        for (const double station : {0.0, 20.0, 40.0})
            sketch.block(type("IFCDISCRETEACCESSORY"), hasClasses ? "Bearing" : "L",
                         at(station, y, 6) - Vector3(0.2, 0.2, 0), at(station, y, 6.1) + Vector3(0.2, 0.2, 0));
        for (const double station : {0.0, 40.0})
            sketch.block(type("IFCFOOTING"), "F", at(station, y, 5) - Vector3(1, 1, 0),
                         at(station, y, 6) + Vector3(1, 1, 0));
    }
    for (const double y : {0.0, 3.0}) {
        for (const double station : {0.0, 10.0, 20.0, 30.0, 40.0})
            sketch.bar(type("IFCBEAM"), "Q", iShape(0.2, 0.5, 0.01, 0.016), at(station, y + 0.02, 6.6),
                       at(station, y + 2.98, 6.6));
        sketch.bar(type("IFCMEMBER"), "W", circle(0.1), at(0.9, y + 0.27, 6.6), at(9.1, y + 2.73, 6.6));
    }
    const Loop plan{at(-0.3, -1, 0).head<2>(), at(40.3, -1, 0).head<2>(), at(40.3, 7, 0).head<2>(),
                    at(-0.3, 7, 0).head<2>()};
    return sketch.bar(type("IFCSLAB"), "D", plan, {0, 0, 7.3}, {0, 0, 7.55}, Vector3::UnitY());
}

std::map<std::string, std::set<Role>> rolesIn(const ifc::Document& document) {
    std::map<std::string, std::set<Role>> roles;
    for (const auto& [id, role] : draftFrame(document).roles)
        roles[document.find(id)["Name"].text()].insert(role);
    return roles;
}

} // namespace

TEST(SkewBridge, IsOnePieceWhoseDeckSharesTheGirdersJoints) {
    for (const bool hasClasses : {true, false}) {
        const Frame frame = skewBridge(hasClasses).frame();
        EXPECT_EQ(countParts(frame), 1) << describeAll(frame.notes);
        EXPECT_EQ(frame.elements.size(), 3U + 3 + 10 + 2 + 1);
        EXPECT_EQ(std::ranges::count(frame.supports, Restraint::pinned(), &Support::restraint), 6);
        EXPECT_EQ(std::ranges::count(frame.supports, Restraint::fixed(), &Support::restraint), 3);
        for (const char* name : {"G", "Q", "W"})
            EXPECT_THAT(jointsOf(frame, name), testing::IsSubsetOf(jointsOf(frame, "D"))) << name;
        EXPECT_THAT(jointsOf(frame, "W"), testing::IsSubsetOf(jointsOf(frame, "Q")));
    }
}

TEST(SkewBridge, OffsetsKeepEveryMemberOnItsTrueLine) {
    const Frame frame = skewBridge(true).frame();
    for (const auto& [name, level] : {std::pair("G", 6.7), std::pair("Q", 6.6), std::pair("W", 6.6)}) {
        for (const Member& member : membersOf(frame, name)) {
            EXPECT_NEAR(frame.joints[member.start].z(), deckLevel, 1e-6) << name;
            EXPECT_NEAR(frame.startOf(member).z(), level, 1e-6) << name;
            EXPECT_NEAR(frame.endOf(member).z(), level, 1e-6) << name;
        }
    }
    for (const Member& pier : membersOf(frame, "P"))
        EXPECT_THAT(pier.endOffset, IsAt(0, 0, 6 - deckLevel));
    EXPECT_THAT(staadOf(frame), AllOf(HasSubstr(" START 0 -0.725 0\r"), HasSubstr("1 TO 3 END 0 -1.425 0\r")));
}

TEST(SkewBridge, WeighsWhatItsSolidsWeighWithCrossBeamsThatRunOnToTheWebs) {
    const Frame frame = skewBridge(true).frame();
    EXPECT_NEAR(volumeOf(frame, "G"), 3 * 40.6 * (0.024 + 1.14 * 0.014), 1e-4);
    EXPECT_NEAR(volumeOf(frame, "P"), 3 * 6 * std::numbers::pi * 0.45 * 0.45, 1e-4);
    EXPECT_NEAR(volumeOf(frame, "Q"), 10 * std::hypot(3, 3 * skew) * (0.0064 + 0.468 * 0.01), 1e-4);
    EXPECT_NEAR(volumeOf(frame, "D"), 40.6 * 8 * 0.25, 1e-4);
}

TEST(SkewBridge, IsTheSameAsTrianglesInMillimetresOnMapCoordinates) {
    const Frame wanted = skewBridge(true).frame();
    const Transform far(Eigen::Translation3d(4e5, 5.4e6, 300) * Eigen::AngleAxisd(2.2, Vector3::UnitZ()));
    const Frame frame = skewBridge(true, {Wording::Form::Triangles, 0.001, far}).frame();
    EXPECT_EQ(countParts(frame), 1);
    EXPECT_EQ(frame.supports.size(), wanted.supports.size());
    for (const char* name : {"G", "P", "Q", "W", "D"})
        EXPECT_NEAR(volumeOf(frame, name), volumeOf(wanted, name), 1e-4) << name;
}

namespace {

constexpr double held = Restraint::rigid;
const Restraint slidingAlong{{0, held, held, 0, 0, 0}};

/// With the same choice for all bearings, as it is saved and opened again.
Frame withBearings(const Sketch& sketch, const Restraint& restraint) {
    ifc::Document document = sketch.document();
    document.edit(Text("Bearings"), [&](ifc::Transaction& edit) {
        for (const ifc::Instance& bearing : document.instancesOf("IfcDiscreteAccessory"))
            chooseBearing(edit, bearing.id(), restraint);
    });
    return buildFrame(ifc::Document::fromText(document.text()));
}

} // namespace

TEST(Bearings, OneOnAPierBecomesAReleasedLinkAndOneOnAFootingASupport) {
    EXPECT_THAT(describeAll(skewBridge(true).frame().notes), HasSubstr("rigid connection. This concerns Bearing"));
    const Frame frame = withBearings(skewBridge(true), slidingAlong);
    EXPECT_EQ(countParts(frame), 1);
    EXPECT_EQ(std::ranges::count(frame.supports, slidingAlong, &Support::restraint), 6);
    const std::vector<Member> links = membersOf(frame, "Bearing");
    ASSERT_EQ(links.size(), 3U);
    for (const Member& link : links) {
        const double y = frame.startOf(link).y();
        EXPECT_THAT(frame.startOf(link), IsAt(20 + skew * y, y, 6));
        EXPECT_THAT(frame.endOf(link), IsAt(20 + skew * y, y, 6.1));
        EXPECT_TRUE(jointsOf(frame, "P").contains(link.start) && !jointsOf(frame, "G").contains(link.start));
        EXPECT_TRUE(jointsOf(frame, "G").contains(link.end) && !jointsOf(frame, "P").contains(link.end));
    }
    EXPECT_THAT(staadOf(frame), AllOf(HasSubstr(" END FY MX MY MZ\r"), HasSubstr("\n_BEARINGS ")));
    EXPECT_THAT(describeAll(frame.notes),
                AllOf(HasSubstr("bearings let a part slide"), testing::Not(HasSubstr("rigid connection"))));
    EXPECT_THAT(describeAll(withBearings(skewBridge(true), Restraint::pinned()).notes),
                testing::Not(testing::AnyOf(HasSubstr("slide"), HasSubstr("rigidly"))));
}

TEST(Bearings, SlideAlongTheGirderHoweverTheBridgeIsTurned) {
    const Eigen::AngleAxisd turn(0.5, Vector3::UnitZ());
    const Frame frame = withBearings(skewBridge(true, {.placement = Transform(turn)}), slidingAlong);
    ASSERT_EQ(membersOf(frame, "Bearing").size(), 3U);
    for (const Member& link : membersOf(frame, "Bearing"))
        EXPECT_NEAR(std::abs(link.depthDirection.dot(turn * Vector3::UnitX())), 1, 1e-9);
    EXPECT_THAT(describeAll(frame.notes), HasSubstr("slides askew"));
}

TEST(Bearings, PartASlabOrAGirderFromACapOrAWall) {
    for (const bool isWall : {false, true}) {
        for (const bool hasGirders : {false, true}) {
            Sketch sketch;
            for (const double x : {0.0, 12.0}) {
                if (isWall)
                    sketch.block("IFCWALL", "Pier", {x - 0.4, -3, 0}, {x + 0.4, 3, 5});
                else
                    sketch.column("Stem", x, 0, 4).bar("IFCBEAM", "Pier", rectangle(0.8, 1), {x, -3, 4.5}, {x, 3, 4.5});
                for (const double y : {-2.0, 2.0})
                    sketch.block("IFCDISCRETEACCESSORY", "Bearing", {x - 0.2, y - 0.2, 5}, {x + 0.2, y + 0.2, 5.2})
                        .madeOf("Elastomer");
            }
            for (const double y : hasGirders ? std::vector{-2.0, 2.0} : std::vector<double>())
                sketch.bar("IFCBEAM", "Girder", rectangle(0.4, 0.8), {-1, y, 5.6}, {13, y, 5.6});
            sketch.block("IFCSLAB", "Deck", {-1, -3, hasGirders ? 6 : 5.2}, {13, 3, 6.2});
            const Frame frame = withBearings(sketch, Restraint::pinned());
            SCOPED_TRACE(describeAll(frame.notes));
            EXPECT_EQ(countParts(frame), 1);
            EXPECT_EQ(membersOf(frame, "Bearing").size(), 4U);
            EXPECT_EQ(frame.materials.size(), 1U);
            for (const std::size_t joint : jointsOf(frame, "Pier"))
                EXPECT_FALSE(jointsOf(frame, "Deck").contains(joint));
        }
    }
}

TEST(Seats, ADeckOnBearingsIsNotHeldByWhatItRunsInto) {
    Sketch sketch = skewBridge(true);
    sketch.block("IFCWALL", "Abutment", {8, 2, 0}, {14, 5, 10}).block("IFCWALL", "Abutment", {31, 2, 0}, {32, 4, 6.9});
    const Frame frame = sketch.frame();
    EXPECT_EQ(frame.supports.size(), 9U);
    EXPECT_THAT(describeAll(frame.notes), HasSubstr("runs into an abutment"));

    const Frame integral = Sketch()
                               .block("IFCWALL", "Abutment", {-0.5, 0, 0}, {0.5, 4, 5})
                               .block("IFCWALL", "Abutment", {19.5, 0, 0}, {20.5, 4, 5})
                               .column("Pier", 10, 2, 4.3)
                               .block("IFCDISCRETEACCESSORY", "Bearing", {9.8, 1.8, 4.3}, {10.2, 2.2, 4.5})
                               .block("IFCSLAB", "Deck", {0, 0.1, 4.5}, {20, 3.9, 5})
                               .frame();
    EXPECT_GE(std::ranges::count(integral.supports, Restraint::pinned(), &Support::restraint), 10);
}

TEST(Haunches, AGirderCarriesItsDeckAcrossAGapAndACrossBeamDoesNot) {
    const Frame frame = Sketch()
                            .bar("IFCBEAM", "First", rectangle(0.4, 1), {0, 0, 4.5}, {10, 0, 4.5})
                            .bar("IFCBEAM", "Second", rectangle(0.4, 0.9), {10, 0, 4.45}, {20, 0, 4.45})
                            .bar("IFCBEAM", "Cross", rectangle(0.3, 0.5), {5, 0.2, 4.65}, {5, 3, 4.65})
                            .block("IFCSLAB", "Deck", {0, -2, 5}, {20, 4, 5.2})
                            .frame();
    EXPECT_GE(membersOf(frame, "Second").size(), 9U);
    EXPECT_THAT(jointsOf(frame, "Second"), testing::IsSubsetOf(jointsOf(frame, "Deck")));
    EXPECT_THAT(describeAll(frame.notes),
                AllOf(testing::ContainsRegex("though there is a gap between them. This concerns Second"),
                      testing::ContainsRegex("it: there is a gap between them. This concerns Cross")));
}

TEST(Decks, AGirderUnderAKerbBeamStillSharesTheJointsOfItsDeck) {
    const Frame frame = Sketch()
                            .bar("IFCBEAM", "Girder", rectangle(0.4, 1), {0, 0, 4.5}, {10, 0, 4.5})
                            .bar("IFCBEAM", "Kerb", rectangle(0.4, 0.3), {0, 0, 5.35}, {10, 0, 5.35})
                            .block("IFCSLAB", "Deck", {0, -2, 5}, {10, 4, 5.2})
                            .frame();
    const std::set<std::size_t> deck = jointsOf(frame, "Deck");
    for (const char* name : {"Girder", "Kerb"})
        EXPECT_GE(std::ranges::count_if(jointsOf(frame, name), [&](std::size_t joint) { return deck.contains(joint); }),
                  11)
            << name;
    EXPECT_NEAR(volumeOf(frame, "Girder"), 4, 1e-6);
}

TEST(Chains, ATaperedCapIsNotDoubledOverAWidePier) {
    const Loop elevation{{-6, 6}, {-1.5, 4}, {1.5, 4}, {6, 6}, {6, 7}, {-6, 7}};
    const Frame frame = Sketch()
                            .block("IFCCOLUMN", "Pier", {-1.5, -0.7, 0}, {1.5, 0.7, 4})
                            .bar("IFCBEAM", "Cap", elevation, {0, -0.7, 0}, {0, 0.7, 0})
                            .bar("IFCBEAM", "Girder", rectangle(2.4, 0.6), {1.3, -9, 7.3}, {1.3, 9, 7.3})
                            .frame();
    double plan = 0;
    for (const Member& member : membersOf(frame, "Cap"))
        plan += std::abs((frame.endOf(member) - frame.startOf(member)).x());
    EXPECT_NEAR(plan, 12, 0.1);
    EXPECT_EQ(countParts(frame), 1);
}

TEST(Decks, OneWithDeepEndDiaphragmsKeepsThePlaneOfItsSlab) {
    const Loop elevation{{-8, 2}, {-7, 2}, {-7, 5}, {7, 5}, {7, 2}, {8, 2}, {8, 5.3}, {-8, 5.3}};
    const Frame frame = Sketch().bar("IFCSLAB", "Deck", elevation, {0, 0, 0}, {0, 20, 0}).frame();
    for (const Vector3& joint : frame.joints)
        EXPECT_NEAR(joint.z(), 5.15, 1e-6);
    EXPECT_NEAR(volumeOf(frame, "Deck"), 20 * (16 * 0.3 + 6), 10);
}

TEST(Guessing, LeavesOutSealsDrainsAndWhatIsCastIn) {
    const std::string proxy = "IFCBUILDINGELEMENTPROXY";
    const auto roles = rolesIn(Sketch()
                                   .block("IFCWALL", "Abutment", {-1, -5, 0}, {0, 5, 6})
                                   .bar("IFCBEAM", "Girder", rectangle(0.8, 1), {-0.8, 0, 6.5}, {12, 0, 6.5})
                                   .block(proxy, "Strip", {0, 1, 0}, {0.02, 1.25, 5.5})
                                   .bar(proxy, "Pipe", circle(0.2), {-1.1, -5, 1}, {-1.1, 5, 1})
                                   .block(proxy, "Dehnfuge", {5, 3, 0}, {5.3, 3.3, 5})
                                   .block(proxy, "Insert", {4, -0.15, 6.2}, {4.3, 0.15, 6.35})
                                   .block(proxy, "Stem", {11, -0.1, 0}, {11.2, 0.1, 6})
                                   .document());
    for (const char* name : {"Strip", "Pipe", "Dehnfuge", "Insert"})
        EXPECT_THAT(roles.at(name), ElementsAre(Role::LeftOut)) << name;
    EXPECT_THAT(roles.at("Stem"), ElementsAre(Role::Column));
}

TEST(Seats, AGirderIsHeldAcrossTheGapOfAPadOrASolePlate) {
    Sketch sketch;
    sketch.bar("IFCBEAM", "G", rectangle(0.4, 1), {0, 0, 1.8}, {20, 0, 1.8})
        .bar("IFCBEAM", "G", rectangle(0.4, 1), {0, 3, 1.8}, {20, 3, 1.8});
    sketch.block("IFCFOOTING", "Seat", {-1, -1, 0}, {0.6, 4, 1.1}).block("IFCFOOTING", "Seat", {19, -1, 0}, {21, 9, 1});
    for (const double y : {0.0, 3.0, 8.0})
        sketch.block("IFCDISCRETEACCESSORY", y < 8 ? "Bearing" : "Spare bearing", {19.5, y - 0.2, 1},
                     {19.9, y + 0.2, 1.1});
    const Frame frame = sketch.frame();
    std::multiset<long> stations;
    for (const Support& support : frame.supports)
        stations.insert(std::lround(100 * frame.joints[support.joint].x()));
    EXPECT_THAT(stations, ElementsAre(30, 30, 1970, 1970));
    EXPECT_THAT(describeAll(frame.notes),
                AllOf(HasSubstr("across a gap"), testing::ContainsRegex("may lack a support. This concerns Spare")));
}

TEST(Guessing, TellsTheRolesOfProxiesAndLeavesOutWhatCarriesNothing) {
    const std::string proxy = "IFCBUILDINGELEMENTPROXY";
    Sketch sketch = skewBridge(false);
    sketch.bar(proxy, "Rail", circle(0.06), at(0, -0.8, 8.6), at(40, -0.8, 8.6));
    sketch.bar(proxy, "Post", rectangle(0.08, 0.08), at(5, -0.8, 7.55), at(5, -0.8, 8.6), Vector3::UnitY());
    sketch.bar(proxy, "Rod", circle(0.025), at(1, 2, 7.4), at(13, 2, 7.4));
    sketch.bar(proxy, "Pin", circle(0.024), at(7, 0.1, 6.05), at(7, 0.1, 6.15), Vector3::UnitY());
    sketch.block(proxy, "Layer", {4, 0, 7.55}, {38, 6, 7.63});
    sketch.block(proxy, "Mass", {-30, -30, -12}, {70, 30, -1});
    sketch.block(proxy, "Shear", {80, 0, 0}, {86, 0.3, 4});
    std::map<std::string, std::set<Role>> wanted{{"G", {Role::Beam}},    {"Q", {Role::Beam}},    {"W", {Role::Brace}},
                                                 {"P", {Role::Column}},  {"D", {Role::Slab}},    {"F", {Role::Footing}},
                                                 {"L", {Role::Bearing}}, {"Shear", {Role::Wall}}};
    for (const char* name : {"Rail", "Post", "Rod", "Pin", "Layer", "Mass"})
        wanted[name] = {Role::LeftOut};
    EXPECT_EQ(rolesIn(sketch.document()), wanted);
    EXPECT_THAT(describeAll(sketch.frame().notes),
                AllOf(HasSubstr("guessed from its shape: Slab"), HasSubstr("as pavement is"),
                      HasSubstr("as reinforcement does"), HasSubstr("as a railing"), HasSubstr("terrain")));
}

TEST(Guessing, TheUserOverrulesIt) {
    ifc::Document document = skewBridge(false).document();
    document.edit(Text("Role"), [&](ifc::Transaction& edit) { chooseRole(edit, idOf(document, "D"), Role::LeftOut); });
    const Frame frame = buildFrame(document);
    EXPECT_THAT(frame.plates, IsEmpty());
    EXPECT_EQ(countParts(frame), 1);
    EXPECT_THAT(describeAll(frame.notes), HasSubstr("the user has chosen so"));
}

} // namespace soffit::frame::test
