#include "core/frame/staad_writer.h"
#include "tests/frame/sketch.h"

namespace soffit::frame::test {
namespace {

constexpr const char* downwards = "IFCSTRUCTURALLOADLINEARFORCE($,$,$,-1000.,$,$,$)";

/// Writes an IfcStructuralAnalysisModel beside a solid column, which is what is exported if that model is ignored.
class Idealised : public testing::Test {
protected:
    std::string vertex(const Vector3& at) { return sketch.add("IFCVERTEXPOINT(" + sketch.point(at) + ')'); }

    std::string item(const char* type, const std::string& name, const std::string& topology, const std::string& rest) {
        return items.emplace_back(
            sketch.rooted(type, fmt::format("'{}',$,$,$,{},{}", name, sketch.shapeOf(topology, "Reference"), rest)));
    }

    /// 0.3 by 0.6, with the depth towards `up`.
    std::string member(const std::string& name, const Vector3& from, const Vector3& to, const char* up = "0.,0.,1.") {
        std::string own =
            item("IFCSTRUCTURALCURVEMEMBER", name,
                 !bent.empty() ? bent : sketch.add(fmt::format("IFCEDGE({},{})", vertex(from), vertex(to))),
                 ".RIGID_JOINED_MEMBER.," + sketch.add(fmt::format("IFCDIRECTION(({}))", up)));
        const std::string profile =
            sketch.add("IFCMATERIALPROFILE($,$,$," + sketch.profileOf(rectangle(0.3, 0.6)) + ",$,$)");
        sketch.rooted("IFCRELASSOCIATESMATERIAL",
                      fmt::format("$,$,({}),{}", own, sketch.add("IFCMATERIALPROFILESET($,$,(" + profile + "),$)")));
        return own;
    }

    std::string slab(const std::string& name, const Vector2& least, const Vector2& most) {
        const auto corner = [&](double x, double y) { return sketch.point({x, y, 4}); };
        const std::string loop = sketch.add(fmt::format("IFCPOLYLOOP(({},{},{},{}))", corner(least.x(), least.y()),
                                                        corner(most.x(), least.y()), corner(most.x(), most.y()),
                                                        corner(least.x(), most.y())));
        return item("IFCSTRUCTURALSURFACEMEMBER", name,
                    sketch.add("IFCFACE((" + sketch.add("IFCFACEOUTERBOUND(" + loop + ",.T.)") + "))"), ".SHELL.,0.2");
    }

    /// T or F for each of the six freedoms, or K for a spring of 2 MN/m.
    std::string condition(std::string_view freedoms) {
        std::string values;
        for (const char freedom : freedoms)
            values += freedom == 'K' ? ",IFCLINEARSTIFFNESSMEASURE(2.E6)" : fmt::format(",IFCBOOLEAN(.{}.)", freedom);
        return freedoms.empty() ? "$" : sketch.add("IFCBOUNDARYNODECONDITION($" + values + ')');
    }

    void connect(const std::string& own, const Vector3& at, std::string_view support, std::string_view release = {}) {
        const std::string node = item("IFCSTRUCTURALPOINTCONNECTION", "Node", vertex(at), condition(support) + ",$");
        sketch.rooted("IFCRELCONNECTSSTRUCTURALMEMBER",
                      fmt::format("$,$,{},{},{},$,$,$", own, node, condition(release)));
    }

    /// In a case of its own, which is returned.
    std::string load(const std::string& own, const char* type, const std::string& values, const std::string& name) {
        const std::string action =
            sketch.rooted(type, "$,$,$,$,$," + sketch.add(values) + ",.GLOBAL_COORDS.,.F.,$,.CONST.");
        sketch.rooted("IFCRELCONNECTSSTRUCTURALACTIVITY", fmt::format("$,$,{},{}", own, action));
        std::string group =
            sketch.rooted("IFCSTRUCTURALLOADCASE", '\'' + name + "',$,$,.LOAD_CASE.,.VARIABLE_Q.,.LIVE_LOAD_Q.,$,$,$");
        sketch.rooted("IFCRELASSIGNSTOGROUP", fmt::format("$,$,({}),$,{}", action, group));
        return group;
    }

    /// Returns its beam, which has no connections.
    std::string portal() {
        connect(member("Left", {0, 0, 0}, {0, 0, 4}, "1.,0.,0."), {0, 0, 0}, "TTTTTT");
        connect(member("Right", {6, 0, 0}, {6, 0, 4}, "0.,1.,0."), {6, 0, 0}, "FTKFFT");
        return member("Beam", {0, 0, 4}, {6, 0, 4});
    }

    [[nodiscard]] ifc::Document document(const std::string& objectType = "$") const {
        Sketch whole = sketch;
        const std::string model =
            whole.rooted("IFCSTRUCTURALANALYSISMODEL", "'Model',$," + objectType + ",.LOADING_3D.,$,$,$,$");
        if (!items.empty())
            whole.rooted("IFCRELASSIGNSTOGROUP", fmt::format("$,$,({}),$,{}", fmt::join(items, ","), model));
        return whole.document();
    }

    Sketch sketch = Sketch().column("Solid", 20, 0, 3);
    std::vector<std::string> items;
    /// An edge that members take in place of a straight one.
    std::string bent;
};

} // namespace

TEST_F(Idealised, SupportsReleasesAndOrientationsAreTheModels) {
    connect(portal(), {6, 0, 4}, {}, "TTTTFT");
    const Frame frame = buildFrame(document());
    EXPECT_TRUE(frame.isFromAnalysisModel);
    // IFC's local y is horizontal and STAAD's is vertical, so the hinge about y becomes one about z.
    EXPECT_THAT(staadOf(frame), AllOf(HasSubstr("\n1 FIXED\r"), HasSubstr("\n3 FIXED BUT FX MX MZ KFY 2000\r"),
                                      HasSubstr("\n3 END MZ\r"), HasSubstr("\n1 TO 3 PRIS YD 0.6 ZD 0.3\r"),
                                      HasSubstr("\nBETA 90 MEMB 2\r")));
}

TEST_F(Idealised, MembersAndPlateEdgesAreSplitAtTheJointsOnThem) {
    portal();
    member("Joist", {2.3, 0, 4}, {2.3, 3, 4});
    slab("Near", {0, 0}, {6, 3});
    slab("Far", {1.1, 3}, {4.7, 5});
    const Frame frame = buildFrame(document());
    EXPECT_EQ(countParts(frame), 1);
    EXPECT_TRUE(jointsOf(frame, "Beam").contains(membersOf(frame, "Joist").at(0).start));
    for (const std::size_t joint : jointsOf(frame, "Far"))
        EXPECT_EQ(jointsOf(frame, "Near").contains(joint), frame.joints[joint].y() < 3.001);
    EXPECT_NEAR(volumeOf(frame, "Near") + volumeOf(frame, "Far"), 0.2 * (18 + 7.2), 1e-9);
}

TEST_F(Idealised, LoadsFollowTheSplitMembersIntoTheirCasesAndCombinations) {
    const std::string beam = portal();
    member("Joist", {2, 0, 4}, {2, 3, 4});
    const std::string lane =
        load(beam, "IFCSTRUCTURALLINEARACTION", "IFCSTRUCTURALLOADLINEARFORCE($,$,1000.,-5000.,$,$,$)", "Lane; FINISH");
    load(slab("Slab", {2, 1}, {3, 2}), "IFCSTRUCTURALPLANARACTION", "IFCSTRUCTURALLOADPLANARFORCE($,$,$,-2500.)",
         "Crowd");
    const std::string ultimate =
        sketch.rooted("IFCSTRUCTURALLOADGROUP", "'ULS',$,$,.LOAD_COMBINATION.,.NOTDEFINED.,.NOTDEFINED.,$,$");
    sketch.rooted("IFCRELASSIGNSTOGROUPBYFACTOR", fmt::format("$,$,({}),$,{},1.35", lane, ultimate));
    const Frame frame = buildFrame(document());
    EXPECT_THAT(
        staadOf(frame),
        AllOf(HasSubstr("TITLE SELF WEIGHT\r\nSELFWEIGHT Y -1\r"),
              HasSubstr(
                  "LOAD 2 LOADTYPE Live TITLE LANE FINISH\r\nMEMBER LOAD\r\n3 TO 4 UNI GY -5\r\n3 TO 4 UNI GZ -1\r"),
              HasSubstr(" PRESSURE GY -2.5\r"), HasSubstr("LOAD COMB 4 ULS\r\n2 1.35\r")));
}

TEST_F(Idealised, ALoadThatIsNotExportedIsNamed) {
    load(portal(), "IFCSTRUCTURALLINEARACTION", "IFCSTRUCTURALLOADTEMPERATURE($,20.,$,$)", "Summer");
    EXPECT_THAT(describeAll(buildFrame(document()).notes), HasSubstr("IfcStructuralLoadTemperature is not exported"));
}

TEST_F(Idealised, ALineLoadActsOnceOnEachChordOfAHairpin) {
    const std::string path =
        sketch.add(fmt::format("IFCPOLYLINE(({},{},{},{}))", sketch.point({0, 0, 0}), sketch.point({4, 0, 0}),
                               sketch.point({4, 3, 0}), sketch.point({0, 3, 0})));
    bent = sketch.add(fmt::format("IFCEDGECURVE({},{},{},.T.)", vertex({0, 0, 0}), vertex({0, 3, 0}), path));
    load(member("Hairpin", {}, {}), "IFCSTRUCTURALLINEARACTION", downwards, "Lane");
    EXPECT_THAT(staadOf(buildFrame(document())), HasSubstr("MEMBER LOAD\r\n1 TO 3 UNI GY -1\r"));
}

TEST_F(Idealised, SpringsTakeTheFilesForceAndLengthWhereItNamesNoMore) {
    portal();
    const std::string kilonewton = sketch.add("IFCSIUNIT(*,.FORCEUNIT.,.KILO.,.NEWTON.)");
    std::string text = document().text();
    text.insert(text.find("IFCUNITASSIGNMENT((") + 19, kilonewton + ',');
    EXPECT_THAT(staadOf(buildFrame(ifc::Document::fromText(text))), HasSubstr(" KFY 2E+06\r"));
}

TEST_F(Idealised, WhatTheModelLeavesHangingIsNamed) {
    const std::string beam = portal();
    const std::string lane = load(beam, "IFCSTRUCTURALLINEARACTION", downwards, "Lane");
    const auto action = [&] {
        return sketch.rooted("IFCSTRUCTURALLINEARACTION",
                             "$,$,$,$,$," + sketch.add(downwards) + ",.GLOBAL_COORDS.,.F.,$,.CONST.");
    };
    action();
    const std::string direct = action();
    sketch.rooted("IFCRELCONNECTSSTRUCTURALACTIVITY", fmt::format("$,$,{},{}", beam, direct));
    const std::string ultimate =
        sketch.rooted("IFCSTRUCTURALLOADGROUP", "'ULS',$,$,.LOAD_COMBINATION.,.NOTDEFINED.,.NOTDEFINED.,$,$");
    sketch.rooted("IFCRELASSIGNSTOGROUP", fmt::format("$,$,({},{},{}),$,{}", lane, direct, ultimate, ultimate));
    sketch.rooted("IFCSTRUCTURALANALYSISMODEL", "'Other',$,$,.LOADING_3D.,$,$,$,$");
    member("Orphan", {0, 5, 0}, {3, 5, 0});
    items.pop_back();
    const Frame frame = buildFrame(document());
    EXPECT_THAT(describeAll(frame.notes),
                AllOf(HasSubstr("does not say on what it acts"), HasSubstr("missing from that combination"),
                      HasSubstr("contain each other"), HasSubstr("in none of the file's analysis models")));
    EXPECT_THAT(staadOf(frame), HasSubstr(" ULS\r\n3 1\r"));
}

TEST_F(Idealised, AnEmptyOrMeshfreeModelIsIgnoredAndAnyOtherOnRequest) {
    EXPECT_EQ(buildFrame(document()).elements.at(0).name, "Solid");
    portal();
    EXPECT_EQ(buildFrame(document("'Meshfree'")).elements.at(0).name, "Solid");
    EXPECT_EQ(buildFrame(document(), {.ignoresAnalysisModel = true}).elements.at(0).name, "Solid");
}

} // namespace soffit::frame::test
