// Results to and from other programs, and their values between the particles.
#include "core/analysis/review/result_files.h"
#include "core/analysis/review/sampler.h"
#include "tests/stored/plate_model.h"

namespace soffit::test {
using namespace analysis;
namespace {

Result readFrom(const std::string& name, const std::string& text) {
    const ScratchFolder folder;
    return readForeignResult(folder.write(name, text));
}

std::string refusalFor(const std::string& name, const std::string& text) {
    return refusalOf([&] { std::ignore = readFrom(name, text); });
}

class OwnFiles : public ::testing::TestWithParam<Kind> {
protected:
    Result writtenAndRead(const std::string& name) {
        writeResult(result, folder.path() / name);
        return readForeignResult(folder.path() / name);
    }

    ScratchFolder folder;
    PlateModel model{{.origin = {500'000.123, 5'400'000.456, 321.7}}};
    Result result = solve(model.document, model.pulled(GetParam()));
};

TEST_P(OwnFiles, AGridComesBackExactly) {
    const Result read = writtenAndRead("result.vtu");
    EXPECT_THAT(describeAll(read.warnings), IsEmpty());
    EXPECT_EQ(read.kind, result.kind);
    EXPECT_EQ(read.surface.size(), result.surface.size());
    EXPECT_EQ(read.tetrahedra.size(), result.tetrahedra.size());
    EXPECT_TRUE(std::ranges::equal(read.particles, result.particles, [](const PointResult& a, const PointResult& b) {
        return std::tie(a.position, a.displacement, a.stress, a.strain, a.vonMises) ==
               std::tie(b.position, b.displacement, b.stress, b.strain, b.vonMises);
    }));
}

TEST_P(OwnFiles, ATableComesBackToItsDigits) {
    const Result read = writtenAndRead("result.csv");
    EXPECT_THAT(describeAll(read.warnings), IsEmpty());
    EXPECT_EQ(read.kind, result.kind);
    EXPECT_TRUE(std::ranges::equal(read.particles, result.particles, [](const PointResult& a, const PointResult& b) {
        return (a.position - b.position).norm() < 1e-7 && a.displacement.isApprox(b.displacement, 1e-6) &&
               a.stress.isApprox(b.stress, 1e-6) && a.strain.isApprox(b.strain, 1e-6);
    }));
}

TEST_P(OwnFiles, SamplesFollowALinearFieldAndLeaveOutTheHole) {
    const auto field = [&](const Vector3& point) { return (point - model.origin).dot(Vector3(3, -2, 0)); };
    for (PointResult& particle : result.particles)
        particle.displacement.x() = field(particle.position);
    for (const Result& sampled : {result, writtenAndRead("result.csv")}) {
        const Sampler sampler(std::make_shared<Result>(sampled));
        for (const Vector3& inside : {Vector3(0.31, 0.27, 0.1), Vector3(1.77, 0.83, 0.06)})
            EXPECT_NEAR(sampler.at(model.origin + inside).value().displacement.x(), field(model.origin + inside), 1e-5);
        EXPECT_FALSE(sampler.at(model.origin + Vector3(2.1, 0.5, 0.1)));
        if (!sampled.surface.empty()) {
            EXPECT_FALSE(sampler.at(model.origin + Vector3(1, 0.5, 0.1)));
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Each, OwnFiles, ::testing::Values(Kind::PlaneStress, Kind::Solid));

TEST(ForeignTables, AreReadAsPeopleSaveThem) {
    for (const char* text :
         {"x [m],y [m],z [m],ux [m],sxx [Pa]\n1.5,2,0,0.00125,2.5e6\n",
          "Load case 1\r\n\r\nX (mm);Y (mm);Z (mm);UX (mm);SX (MPa)\r\n1500,0;2000;0;1,25;2,5\r\n;;;;\r\n",
          "x\ty\tz\tU1\tS11\nmm\tmm\tmm\tmm\tN/mm2\n1500\t2000\t0\t1.25\t2.5\n",
          "\xEF\xBB\xBF\"Points:0\",\"Points:1\",\"Points:2\",\"U:0\",\"S_XX\"\n1.5,2,0,1.25E-03,2500000\n"}) {
        const PointResult point = readFrom("other.csv", text).particles.at(0);
        EXPECT_TRUE(point.position.isApprox(Vector3(1.5, 2, 0))) << text;
        EXPECT_DOUBLE_EQ(point.displacement.x(), 0.00125) << text;
        EXPECT_DOUBLE_EQ(point.stress[0], 2.5e6) << text;
        EXPECT_TRUE(std::isnan(point.displacement.y()) && std::isnan(point.vonMises)) << text;
    }
}

TEST(ForeignTables, PutAbaqusComponentsInTheirPlaces) {
    const Result result = readFrom("other.csv", "X,Y,Z,S-S11,S-S22,S-S33,S-S12,S-S13,S-S23,LE-LE12,Temperature\n"
                                                "0,0,0,1,2,3,4,5,6,0.002,20\n");
    EXPECT_TRUE(result.particles.at(0).stress == (Stress() << 1, 2, 3, 4, 6, 5).finished());
    EXPECT_DOUBLE_EQ(result.particles[0].strain[3], 0.001);
    EXPECT_THAT(describeAll(result.warnings), AllOf(HasSubstr("halved: LE-LE12"), HasSubstr("left out: Temperature")));
}

TEST(ForeignTables, ThatAreFaultyOrAmbiguousAreRefused) {
    EXPECT_THAT(refusalFor("a.csv", "x,y,z,ux\n0,0,0,1\n1,0,0,#N/A\n"), AllOf(HasSubstr(":3"), HasSubstr("'ux'")));
    EXPECT_THAT(refusalFor("a.csv", "x,y,z,ux [kN]\n0,0,0,1\n"), HasSubstr("no known unit for 'ux'"));
    EXPECT_THAT(refusalFor("a.csv", "x,y,z,ux,U1\n0,0,0,1,1\n"), HasSubstr("give the same value"));
    EXPECT_THAT(refusalFor("a.csv", "x,y,z,S:0,S:1,S:2,S:3\n0,0,0,1,1,1,1\n"), HasSubstr("cannot be told"));
    EXPECT_THAT(refusalFor("a.csv", "x [mm],y [mm],z [mm],sxx\n0,0,0,1\n"), HasSubstr("sxx"));
    EXPECT_THAT(refusalFor("a.csv", "x,y,z\n0,0,0\n"), HasSubstr("no points with displacements"));
}

const std::string brick = R"(<VTKFile type="UnstructuredGrid"><UnstructuredGrid>
<Piece NumberOfPoints="8" NumberOfCells="1">
<Points><DataArray type="Float32" NumberOfComponents="3" format="ascii">
0 0 0  2 0 0  2 1 0  0 1 0  0 0 1  2 0 1  2 1 1  0 1 1</DataArray></Points>
<PointData><DataArray type="Float32" Name="S_Mises" format="ascii">0 8 8 0 0 8 8 0</DataArray></PointData>
<Cells><DataArray type="Int32" Name="connectivity" format="ascii">0 1 2 3 4 5 6 7</DataArray>
<DataArray type="Int32" Name="offsets" format="ascii">8</DataArray>
<DataArray type="UInt8" Name="types" format="ascii">12</DataArray></Cells>
</Piece></UnstructuredGrid></VTKFile>)";

TEST(ForeignGrids, BricksAreSampledWithin) {
    const auto result = std::make_shared<Result>(readFrom("brick.vtu", brick));
    EXPECT_EQ(result->kind, Kind::Solid);
    EXPECT_THAT(describeAll(result->warnings), HasSubstr("taken as metres"));
    EXPECT_NEAR(Sampler(result).at({0.5, 0.3, 0.6}).value().vonMises, 2, 1e-9);
}

TEST(ForeignGrids, ThatAreFaultyAreRefused) {
    const auto refusalWith = [](const std::string& from, const std::string& to) {
        return refusalFor("brick.vtu", std::string(brick).replace(brick.find(from), from.size(), to));
    };
    EXPECT_THAT(refusalFor("brick.vtu", brick.substr(0, 300)), HasSubstr("cut short"));
    EXPECT_THAT(refusalWith("0 8 8 0 0 8 8 0", "0 8 8"), HasSubstr("a value for each of the 8 points"));
    EXPECT_THAT(refusalWith("5 6 7<", "5 6 8<"), HasSubstr("its cells do not fit its points"));
    EXPECT_THAT(refusalWith("UnstructuredGrid", "PolyData"), HasSubstr("no unstructured grid"));
}

} // namespace
} // namespace soffit::test
