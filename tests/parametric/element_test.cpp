// A girder is an element like any other: it takes defects, is solved, and goes to STAAD.
#include "core/analysis/presets.h"
#include "core/analysis/solve.h"
#include "core/analysis/stored/stored_cases.h"
#include "core/damage/recording/recorder.h"
#include "core/frame/choices.h"
#include "core/frame/joining/groups.h"
#include "core/ifc/properties.h"
#include "tests/parametric/bridge.h"

namespace soffit::test {
using namespace parametric;
namespace {

Id addDefect(Bridge& bridge, const std::string& key, const char* name, const damage::Sketch& sketch) {
    const Date day = std::chrono::year(2024) / 5 / 1;
    const Id host = bridge.product(key);
    const damage::Drawing drawing =
        damage::draw(damage::surfaceOf(bridge.document, host, Id::None, latestDate), sketch);
    Id added = Id::None;
    bridge.document.edit({}, [&](ifc::Transaction& edit) {
        damage::Recorder::run(edit, bridge.document, [&](damage::Recorder& recorder) {
            added = recorder.add(host, damage::typeNamed(name), name, {day});
            recorder.setShape(added, host, drawing, day);
            recorder.attach(added, {.address = "photos/web.jpg"});
        });
    });
    return added;
}

/// On the outer face of the box's left web.
damage::Spot onWeb(double x, double z) {
    return {{x, 3.3, z}, Vector3::UnitY()};
}

TEST(Defects, StayOnTheirSpanAndAreReportedOnceTheyAreOffIt) {
    Bridge bridge;
    const double intact = bridge.volume();
    const Id spall =
        addDefect(bridge, "Span 2", "Spalling",
                  {damage::Form::Spall, {onWeb(31, -3.2), onWeb(32, -3.2), onWeb(32, -2.7), onWeb(31, -2.7)}, 0, 0.1});
    addDefect(bridge, "Span 2", "Crack", {damage::Form::Crack, {onWeb(33, -1), onWeb(33.2, -2.8)}, 0.001});
    EXPECT_NEAR(intact - bridge.volume(), 0.05, 1e-6);

    EXPECT_THAT(bridge.set({{"L1", "35"}, {"L3", "25"}}), IsEmpty());
    EXPECT_NEAR(Bridge("box", {{"L1", "35"}, {"L3", "25"}}).volume() - bridge.volume(), 0.05, 1e-6);
    EXPECT_THAT(ifc::documentsOf(bridge.document.find(spall)), ElementsAre("photos/web.jpg"));
    EXPECT_THAT(bridge.set({{"h_pier", "2"}}),
                AllOf(HasSubstr("Spalling now lies outside Span 2"), HasSubstr("Crack now lies partly outside")));
    EXPECT_THAT(bridge.set({{"h_pier", "4"}, {"b_box", "7"}}), HasSubstr("Crack is now buried inside Span 2"));
    EXPECT_THAT(bridge.departures(), IsEmpty());
}

TEST(Defects, OfASpanThatGoesAreKeptAndReported) {
    Bridge bridge;
    const Id spall = addDefect(bridge, "Span 3", "Spalling",
                               {damage::Form::Spall, {onWeb(90, -1.5), onWeb(91, -1.5), onWeb(91, -1)}, 0, 0.1});
    EXPECT_THAT(bridge.change([](Definition& definition) { definition.setSpanCount(2); }),
                HasSubstr("Spalling is left outside the new shape, because Span 3 is gone"));
    EXPECT_EQ(damage::Defects(bridge.document).find(spall)->host, bridge.girder);
    EXPECT_THAT(bridge.departures(), IsEmpty());
    EXPECT_THAT(refusalOf([&] {
                    bridge.document.edit(
                        {}, [&](ifc::Transaction& edit) { removeGirder(edit, bridge.document, bridge.girder); });
                }),
                HasSubstr("Spalling, which would be lost"));
}

TEST(Solving, ASpanGivesTheStressOfBeamTheory) {
    for (const auto& [key, density] :
         {std::pair("twin-t", 2500), std::pair("box", 2500), std::pair("steel-box", 7850)}) {
        const Bridge bridge(key, {{"h_pier", "2"}, {"diaphragm_spacing", "0"}, {"stiffener_spacing", "0"}});
        const analysis::Case ownWeight = analysis::ownWeightCase(bridge.document, {bridge.product("Span 1")});
        const SectionProperties of = bridge.at(15);
        const double moment = of.area * density * 9.80665 * 30 * 30 / 8;
        const double stress = moment * (2 + of.centroid.y()) / of.iy;
        EXPECT_NEAR(analysis::solve(bridge.document, ownWeight).probes.at(0).stress[0] / stress, 1, 0.02) << key;
    }
}

TEST(Solving, ACaseFollowsItsSpan) {
    Bridge bridge("twin-t");
    const auto stressOf = [&](const analysis::Case& one) {
        return analysis::solve(bridge.document, one).probes.at(0).stress[0];
    };
    const analysis::Case setup = analysis::ownWeightCase(bridge.document, {bridge.product("Span 2")});
    bridge.document.edit({},
                         [&](ifc::Transaction& edit) { analysis::addCase(edit, bridge.document, "Weight", setup); });
    EXPECT_THAT(bridge.set({{"L3", "31"}}), Not(HasSubstr("Weight")));
    for (const Bridge::Formulas& change :
         {Bridge::Formulas{{"L2", "70"}}, {{"L1", "44"}, {"h_pier", "5"}, {"h_mid", "3"}}}) {
        EXPECT_THAT(bridge.set(change), HasSubstr("the case 'Weight' were moved"));
        const analysis::Case followed =
            analysis::readSetup(bridge.document, analysis::caseNamed(bridge.document, "Weight"));
        const analysis::Case fresh = analysis::ownWeightCase(bridge.document, {bridge.product("Span 2")});
        EXPECT_NEAR(stressOf(followed) / stressOf(fresh), 1, 0.01);
    }
}

double volumeOf(const frame::Frame& frame) {
    double volume = 0;
    for (const frame::Member& member : frame.members)
        if (frame.elements[member.element].role == frame::Role::Beam)
            volume += member.section.area * (frame.endOf(member) - frame.startOf(member)).norm();
    return volume;
}

std::size_t countPieces(const frame::Frame& frame) {
    frame::Groups groups(frame.joints.size());
    for (const frame::Member& member : frame.members)
        groups.merge(member.start, member.end);
    for (const frame::Plate& plate : frame.plates)
        for (const std::size_t joint : plate.joints)
            groups.merge(joint, plate.joints.front());
    std::set<std::size_t> leaders;
    for (std::size_t joint = 0; joint < frame.joints.size(); ++joint)
        leaders.insert(groups.leaderOf(joint));
    return leaders.size();
}

TEST(Exporting, AGirderWithoutPiersRestsOnItsSpanEnds) {
    Bridge bridge;
    bridge.set({{"L2", "60"}});
    const frame::Frame frame = frame::buildFrame(bridge.document);
    std::multiset<long> stations;
    for (const frame::Support& support : frame.supports)
        stations.insert(std::lround(100 * frame.joints[support.joint].x()));
    EXPECT_THAT(stations, ElementsAre(0, 3600, 9600, 13200));
    for (const frame::Member& member : frame.members)
        EXPECT_NEAR(member.section.area / bridge.at((frame.startOf(member) + frame.endOf(member)).x() / 2).area, 1,
                    0.01);
    const auto isAskew = [](const frame::Finding& one) {
        return one.what.english().find("askew") != std::string::npos;
    };
    EXPECT_EQ(std::ranges::count_if(frame.findings, isAskew), 0);
    bridge.set({{"radius", "100"}});
    EXPECT_EQ(std::ranges::count_if(frame::buildFrame(bridge.document).findings, isAskew), 1);
    bridge.set({{"piers", "1"}});
    EXPECT_THAT(frame::readChoices(bridge.document).supports, IsEmpty());
}

TEST(Exporting, GivesOnePieceThatWeighsWhatTheGirderWeighs) {
    for (const char* key : {"box", "twin-t", "steel-box"})
        for (const char* piers : {"0", "1"})
            for (const Bridge::Formulas& shape :
                 std::vector<Bridge::Formulas>{{},
                                               {{"heading", "130 deg"}, {"h_pier", "2"}},
                                               {{"h", "if(abs(s - 45) < 5, 3, 2)"}},
                                               {{"radius", "60"}, {"gradient", "5 %"}},
                                               {{"L2", "10"}, {"h_pier", "1.5"}, {"h_mid", "1"}}}) {
                Bridge bridge(key, shape);
                bridge.set({{"piers", piers}});
                if (std::string_view(piers) == "1") bridge.reopen(ifc::Dialect::Extended);
                const frame::Frame frame = frame::buildFrame(bridge.document);
                SCOPED_TRACE(fmt::format("{} {} {}", key, piers, shape.empty() ? "" : shape.front().first));
                EXPECT_EQ(countPieces(frame), 1U);
                EXPECT_GE(frame.supports.size(), 4U);
                // Two joints side by side at a support would clamp the girder.
                for (const frame::Member& member : frame.members)
                    if (frame.elements[member.element].role == frame::Role::Beam) {
                        EXPECT_GT((frame.joints[member.end] - frame.joints[member.start]).norm(), 0.3);
                    }
                EXPECT_EQ(
                    std::ranges::count(frame.supports, frame::Support::Source::Provisional, &frame::Support::source),
                    0);
                EXPECT_NEAR(volumeOf(frame) / bridge.volume(), 1, 0.02);
            }
}

} // namespace
} // namespace soffit::test
