#include "tests/geometry/built_item.h"

#include <fmt/format.h>

namespace soffit::test {
namespace {

/// Faces on the corners of a unit cube. Point 9 is the middle of the edge from 1 to 2, and 10 repeats 1.
std::string cubeSet(const std::vector<std::string>& faces) {
    std::string text = "#2=IFCCARTESIANPOINTLIST3D(((0,0,0),(1,0,0),(1,1,0),(0,1,0),(0,0,1),(1,0,1),(1,1,1),(0,1,1),"
                       "(0.5,0,0),(0,0,0.00001)),$);";
    std::vector<std::string> references;
    for (const std::string& face : faces) {
        references.push_back(fmt::format("#{}", 10 + references.size()));
        text += fmt::format("{}=IFCINDEXEDPOLYGONALFACE(({}));", references.back(), face);
    }
    return text + fmt::format("#1=IFCPOLYGONALFACESET(#2,.T.,({}),$);", fmt::join(references, ","));
}

TEST(Repair, WindingCracksAndDoubledFacesArePutRight) {
    const std::vector<std::vector<std::string>> cubes{
        {"1,2,3,4", "8,7,6,5", "5,6,2,1", "6,7,3,2", "7,8,4,3", "8,5,1,4"},
        {"1,2,3,4", "5,6,7,8", "1,2,6,5", "2,3,7,6", "7,8,4,3", "4,1,5,8"},
        {"4,3,2,9,1", "5,6,7,8", "1,2,6,5", "2,3,7,6", "3,4,8,7", "4,1,5,8"},
        {"4,3,2,1", "5,6,7,8", "10,2,6,5", "2,3,7,6", "3,4,8,7", "4,1,5,8"},
        {"4,3,2,1", "5,6,7,8", "5,6,7,8", "1,2,6,5", "2,3,7,6", "3,4,8,7", "4,1,5,8"}};
    for (const auto& faces : cubes)
        EXPECT_NEAR(volumeOf(built(cubeSet(faces))), 1, 1e-12) << faces[0] << ' ' << faces[2];
}

TEST(Repair, AMissingFaceIsNotInvented) {
    const geometry::Shape shape = built(cubeSet({"4,3,2,1", "1,2,6,5", "2,3,7,6", "3,4,8,7", "4,1,5,8"}));
    EXPECT_FALSE(geometry::measure(shape).volume);
    EXPECT_THAT(describeAll(shape.problems), HasSubstr("leave gaps"));
}

TEST(Faces, AFacetedBrepMayHaveAVoid) {
    const auto tetrahedron = [](int shell, int corner) {
        std::string text =
            fmt::format("#{}=IFCCLOSEDSHELL((#{},#{},#{},#{}));", shell, shell + 1, shell + 4, shell + 7, shell + 10);
        for (int face = 0; face < 4; ++face)
            text +=
                fmt::format("#{0}=IFCFACE((#{1}));#{1}=IFCFACEOUTERBOUND(#{2},.T.);#{2}=IFCPOLYLOOP((#{3},#{4},#{5}));",
                            shell + 1 + 3 * face, shell + 2 + 3 * face, shell + 3 + 3 * face, corner + face,
                            corner + (face + 1) % 4, corner + (face + 2) % 4);
        return text;
    };
    EXPECT_NEAR(volumeOf(built("#1=IFCFACETEDBREPWITHVOIDS(#100,(#200));" + tetrahedron(100, 10) +
                               tetrahedron(200, 14) + points(10, "0,0,0 6,0,0 0,6,0 0,0,6 1,1,1 2,1,1 1,2,1 1,1,2"))),
                36 - 1.0 / 6, 1e-12);
}

TEST(Faces, TerrainLeavesOutItsVoids) {
    EXPECT_NEAR(areaOf(built("#1=IFCTRIANGULATEDIRREGULARNETWORK(#2,$,.F.,((1,2,3),(1,3,4)),$,(0,-1));"
                             "#2=IFCCARTESIANPOINTLIST3D(((0,0,0),(2,0,0),(2,1,0),(0,1,0)),$);")),
                1, 1e-12);
}

/// Circles of radius 1 about z as edges: #20 at z = 0 and #30 at z = 2. Their bounds are #23 and #33 forwards, #24 and
/// #34 backwards. #25 and #35 are the discs that close them.
std::string rims() {
    std::string text = points(10, "1,0,0 1,0,2 0,0,2 0,0,1") + "#14=IFCAXIS2PLACEMENT3D(#12,$,$);";
    for (const int n : {2, 3})
        text += fmt::format("#{0}0=IFCEDGECURVE(#{0}6,#{0}6,#{0}7,.T.);#{0}1=IFCORIENTEDEDGE(*,*,#{0}0,.T.);"
                            "#{0}2=IFCEDGELOOP((#{0}1));#{0}3=IFCFACEBOUND(#{0}2,.T.);#{0}4=IFCFACEBOUND(#{0}2,.F.);"
                            "#{0}5=IFCADVANCEDFACE((#{0}{3}),#{0}8,.T.);#{0}6=IFCVERTEXPOINT(#{1});"
                            "#{0}7=IFCCIRCLE(#{2},1.);#{0}8=IFCPLANE(#{2});",
                            n, 8 + n, n == 2 ? 902 : 14, n == 2 ? 4 : 3);
    return text + "#1=IFCADVANCEDBREP(#2);";
}

TEST(AdvancedBreps, ACylinderNeedsNoSeam) {
    const std::string cylinder = rims() + "#2=IFCCLOSEDSHELL((#25,#35,#3));#4=IFCCYLINDRICALSURFACE(#902,1.);";
    EXPECT_NEAR(volumeOf(built(cylinder + "#3=IFCADVANCEDFACE((#23,#34),#4,.T.);", fine)), 2 * pi, 0.002);
    EXPECT_NEAR(volumeOf(built(cylinder + "#3=IFCADVANCEDFACE((#5),#4,.T.);#5=IFCFACEBOUND(#6,.T.);"
                                          "#6=IFCEDGELOOP((#21,#7,#8,#9));#40=IFCEDGE(#26,#36);"
                                          "#7=IFCORIENTEDEDGE(*,*,#40,.T.);#8=IFCORIENTEDEDGE(*,*,#30,.F.);"
                                          "#9=IFCORIENTEDEDGE(*,*,#40,.F.);",
                               fine)),
                2 * pi, 0.002);
}

TEST(AdvancedBreps, ADomeReachesItsPole) {
    const std::string dome = rims() + "#2=IFCCLOSEDSHELL((#25,#3));#4=IFCSPHERICALSURFACE(#902,1.);";
    const geometry::Shape seamless = built(dome + "#3=IFCADVANCEDFACE((#23),#4,.T.);", fine);
    EXPECT_NEAR(volumeOf(seamless), 2 * pi / 3, 0.002);
    expectBox(seamless, {-1, -1, 0}, {1, 1, 1});
    EXPECT_NEAR(
        volumeOf(built(dome + "#3=IFCADVANCEDFACE((#5),#4,.T.);#5=IFCFACEBOUND(#6,.T.);#6=IFCEDGELOOP((#21,#7,#8));"
                              "#7=IFCORIENTEDEDGE(*,*,#40,.T.);#8=IFCORIENTEDEDGE(*,*,#40,.F.);"
                              "#40=IFCEDGECURVE(#26,#41,#42,.F.);#41=IFCVERTEXPOINT(#13);#42=IFCCIRCLE(#43,1.);"
                              "#43=IFCAXIS2PLACEMENT3D(#901,#904,#903);",
                       fine)),
        2 * pi / 3, 0.002);
}

TEST(AdvancedBreps, AFaceOnASphereLiesToTheLeftOfItsLoop) {
    // A plane cuts a cap of height 0.5 from a ball of radius 1.25, whose poles lie beside the cap.
    const std::string ball = rims() + points(50, "0,0,0.75") +
                             "#2=IFCCLOSEDSHELL((#5,#3));#4=IFCSPHERICALSURFACE(#6,1.25);"
                             "#6=IFCAXIS2PLACEMENT3D(#50,#903,#904);";
    const double cap = pi * 0.25 * (1.25 - 0.5 / 3);
    EXPECT_NEAR(volumeOf(built(ball + "#3=IFCADVANCEDFACE((#24),#4,.T.);#5=IFCADVANCEDFACE((#23),#28,.T.);", fine)),
                cap, 0.002);
    EXPECT_NEAR(volumeOf(built(ball + "#3=IFCADVANCEDFACE((#23),#4,.T.);#5=IFCADVANCEDFACE((#24),#28,.F.);", fine)),
                4 * pi / 3 * std::pow(1.25, 3) - cap, 0.01);
}

TEST(AdvancedBreps, AConeIsASurfaceOfRevolution) {
    EXPECT_NEAR(
        volumeOf(built(rims() + "#2=IFCCLOSEDSHELL((#25,#3));#3=IFCADVANCEDFACE((#23),#4,.T.);"
                                "#4=IFCSURFACEOFREVOLUTION(#5,$,#7);#5=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#6);"
                                "#6=IFCPOLYLINE((#10,#12));#7=IFCAXIS1PLACEMENT(#901,#905);",
                       fine)),
        2 * pi / 3, 0.002);
}

TEST(Surfaces, HaveTheirAreas) {
    EXPECT_NEAR(volumeOf(built("#1=IFCTOROIDALSURFACE(#902,3.,1.);", fine)), 6 * pi * pi, 0.05);
    EXPECT_NEAR(
        areaOf(
            built("#1=IFCRECTANGULARTRIMMEDSURFACE(#2,0.,0.,1.5,3.,.T.,.T.);#2=IFCCYLINDRICALSURFACE(#902,2.);", fine)),
        9, 0.002);
    EXPECT_NEAR(
        areaOf(
            built("#1=IFCCURVEBOUNDEDPLANE(#2,#3,(#4));#2=IFCPLANE(#902);#3=IFCCIRCLE(#902,2.);#4=IFCCIRCLE(#902,1.);",
                  fine)),
        3 * pi, 0.003);
    EXPECT_NEAR(areaOf(built("#1=IFCSURFACEOFLINEAREXTRUSION(#2,$,#905,3.);#2=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#3);"
                             "#3=IFCPOLYLINE((#10,#11,#12));" +
                             points(10, "0,0 1,0 1,3"))),
                12, 1e-9);
    // The saddle z = x y over the unit square.
    EXPECT_NEAR(
        areaOf(built("#1=IFCBSPLINESURFACEWITHKNOTS(1,1,((#10,#11),(#12,#13)),.UNSPECIFIED.,.F.,.F.,.F.,(2,2),(2,2),"
                     "(0.,1.),(0.,1.),.UNSPECIFIED.);" +
                         points(10, "0,0,0 0,1,0 1,0,0 1,1,1"),
                     fine)),
        1.280789, 2e-4);
}

} // namespace
} // namespace soffit::test
