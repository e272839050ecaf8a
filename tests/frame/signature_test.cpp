#include "core/frame/material_completion.h"
#include "core/frame/signatures.h"
#include "tests/frame/sketch.h"

namespace soffit::frame::test {
namespace {

using Form = Wording::Form;

Signature onlySignatureOf(const Sketch& sketch) {
    Problems problems;
    const std::vector<Signature> signatures = signaturesOf(sketch.document(), problems);
    EXPECT_EQ(signatures.size(), 1U) << describeAll(problems);
    return signatures.at(0);
}

/// All that does not depend on where the element is.
std::vector<double> figuresOf(const Signature& one) {
    const Section& s = one.section;
    return {one.length,
            s.depth,
            s.width,
            s.web,
            s.topFlange,
            s.area,
            s.iy,
            s.iz,
            s.torsion,
            1.0 * static_cast<int>(s.shape),
            1.0 * one.parts,
            1.0 * one.faces,
            1.0 * one.straightEdges,
            1.0 * one.curvedEdges};
}

void expectSame(const Signature& found, const Signature& wanted) {
    const std::vector<double> figures = figuresOf(found);
    for (std::size_t i = 0; const double figure : figuresOf(wanted)) {
        EXPECT_NEAR(figures[i], figure, 1e-5 * figure) << "figure " << i;
        ++i;
    }
}

} // namespace

TEST(Signature, HasTheDimensionsAxesAndCountsOfAnI) {
    const Signature one =
        onlySignatureOf(Sketch().bar("IFCBEAM", "B", iShape(0.2, 0.4, 0.01, 0.02), {1, 2, 3}, {1, 8, 3}));
    EXPECT_NEAR(one.length, 6, 1e-9);
    EXPECT_EQ(one.section.shape, Section::Shape::I);
    EXPECT_NEAR(one.section.area, 0.0116, 1e-9);
    EXPECT_THAT(one.origin, IsAt(1, 2, 3));
    EXPECT_THAT(one.extrusion, IsAt(0, 1, 0));
    EXPECT_THAT(one.zAxis, IsAt(0, 0, 1));
    EXPECT_THAT((std::array{one.parts, one.faces, one.straightEdges, one.curvedEdges}), ElementsAre(1, 14, 36, 0));
}

TEST(Signature, ACylinderHasThreeFacesHoweverFinelyItIsDivided) {
    for (const int sides : {16, 64}) {
        const Signature one = onlySignatureOf(
            Sketch({Form::Brep}).bar("IFCCOLUMN", "C", circle(0.5, sides), {0, 0, 0}, {0, 0, 4}, Vector3::UnitY()));
        EXPECT_NEAR(one.section.area, std::numbers::pi / 16, 1e-6);
        EXPECT_THAT((std::array{one.faces, one.straightEdges, one.curvedEdges}), ElementsAre(3, 0, 2));
    }
}

TEST(Signature, IsTheSameInEveryFormUnitAndPlacement) {
    const Transform far(Eigen::Translation3d(4e5, 5.4e6, 300) *
                        Eigen::AngleAxisd(2.2, Vector3(0.1, 0.2, 1).normalized()));
    const Loop angle{{0, 0}, {0.15, 0}, {0.15, 0.012}, {0.012, 0.012}, {0.012, 0.1}, {0, 0.1}};
    const std::vector<std::tuple<std::string, Loop, double>> elements{{"IFCBEAM", rectangle(0.3, 0.6), 6},
                                                                      {"IFCBEAM", iShape(0.2, 0.4, 0.01, 0.02), 6},
                                                                      {"IFCBEAM", channel(0.1, 0.3, 0.01, 0.016), 6},
                                                                      {"IFCBEAM", tee(1, 0.8, 0.3, 0.2), 6},
                                                                      {"IFCMEMBER", angle, 6},
                                                                      {"IFCMEMBER", circle(0.2), 6},
                                                                      {"IFCWALL", rectangle(5, 3), 0.25}};
    for (const auto& [type, profile, length] : elements) {
        const Signature wanted = onlySignatureOf(Sketch().bar(type, "E", profile, {0, 0, 0}, {length, 0, 0}));
        for (const Form form : {Form::Extrusion, Form::Mapped, Form::Brep, Form::Surface, Form::Triangles}) {
            for (const Wording& wording : {Wording{form}, Wording{form, 0.001, far}, Wording{form, 0.3048, far}}) {
                SCOPED_TRACE(fmt::format("{} of {} corners, form {}, unit {}", type, profile.size(),
                                         static_cast<int>(form), wording.unit));
                expectSame(onlySignatureOf(Sketch(wording).bar(type, "E", profile, {0, 0, 0}, {length, 0, 0})), wanted);
            }
        }
    }
}

TEST(Signature, NotchesAndHolesMakeNoDifference) {
    Sketch beam;
    beam.bar("IFCBEAM", "B", iShape(0.2, 0.4, 0.01, 0.02), {0, 0, 0}, {6, 0, 0});
    const Signature plain = onlySignatureOf(beam);
    beam.opening({-1, -1, 0.15}, {0.2, 1, 1}).opening({2.8, -1, -0.1}, {3.2, 1, 0.1});
    expectSame(onlySignatureOf(beam), plain);
    EXPECT_THAT(onlySignatureOf(beam).origin, IsAt(0, 0, 0));

    Sketch slab;
    slab.block("IFCSLAB", "S", {0, 0, 0}, {8, 5, 0.2});
    const Signature whole = onlySignatureOf(slab);
    expectSame(onlySignatureOf(slab.opening({-1, -1, -1}, {0.4, 0.4, 1}).opening({3, 2, -1}, {5, 3, 1})), whole);
}

TEST(Signature, HasTheValuesOfItsMaterial) {
    const Material steel =
        onlySignatureOf(Sketch()
                            .column("C", 0, 0, 3)
                            .madeOf("Grade 7", {{"YoungModulus", "IFCMODULUSOFELASTICITYMEASURE(2.E11)"},
                                                {"YieldStress", "IFCPRESSUREMEASURE(345.E6)"}}))
            .material;
    EXPECT_EQ(steel.kind, ifc::MaterialKind::Steel);
    EXPECT_EQ(steel.values.youngsModulus, 200e9);
    EXPECT_EQ(steel.values.yieldStrength, 345e6);
    EXPECT_FALSE(steel.values.density);
}

TEST(Signature, TimberHasTheValuesInItsPlaneAndNeedsItsOwnShearModulus) {
    Sketch sketch;
    const std::string stiffness =
        sketch.add("IFCPROPERTYSINGLEVALUE('YoungModulus',$,IFCMODULUSOFELASTICITYMEASURE(11.E9),$)");
    const std::string strength = sketch.add("IFCPROPERTYSINGLEVALUE('CompStrength',$,IFCPRESSUREMEASURE(21.E6),$)");
    const std::string inPlane =
        sketch.add(fmt::format("IFCCOMPLEXPROPERTY('InPlane',$,'Beam',({},{}))", stiffness, strength));
    const std::string material = sketch.add("IFCMATERIAL('Spruce',$,$)");
    sketch.add(fmt::format("IFCMATERIALPROPERTIES('Pset_MaterialWoodBasedBeam',$,({}),{})", inPlane, material));
    sketch.rooted("IFCRELASSOCIATESMATERIAL", fmt::format("$,$,({}),{}", sketch.column("C", 0, 0, 3).last(), material));
    const Material timber = onlySignatureOf(sketch).material;
    EXPECT_EQ(timber.kind, ifc::MaterialKind::Timber);
    EXPECT_EQ(timber.values.youngsModulus, 11e9);
    EXPECT_EQ(timber.values.compressiveStrength, 21e6);
    EXPECT_THAT(refusalOf([&] { requireCompleteMaterials(sketch.frame()); }), HasSubstr("lacks nu, G, density"));
}

} // namespace soffit::frame::test
