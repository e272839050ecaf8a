#include "core/analysis/clouds/point_cloud.h"
#include "core/analysis/result_table.h"
#include "core/base/encoding.h"
#include "tests/analysis/model_writer.h"
#include "tests/support/figures.h"

#include <bit>
#include <random>

namespace soffit::test {
namespace {

using namespace analysis;

std::vector<Vector3> pointsIn(std::string_view bytes, std::optional<double> unit = {}) {
    const ScratchFolder folder;
    return readPointCloud({folder.write("cloud.txt", bytes), unit});
}

std::string faultIn(std::string_view bytes) {
    return refusalOf([&] { (void)pointsIn(bytes); });
}

const std::vector<Vector3> three{{1.5, -2, 3}, {4, 5.25, 6}, {7, 8, 9}};

TEST(CloudFiles, AreReadAsPeopleSaveThem) {
    const std::string ply =
        "ply\r\nformat ascii 1.0\r\nelement vertex 3\r\nproperty uchar red\r\nproperty float x\r\nproperty float "
        "y\r\n"
        "property float z\r\nelement face 1\r\nproperty list uchar int vertex_indices\r\nend_header\r\n"
        "0 1.5 -2 3\r\n0 4 5.25 6\r\n0 7 8 9\r\n3 0 1 2\r\n";
    for (const std::string& text : std::initializer_list<std::string>{
             "1.5 -2 3\n4 5.25 6\n7 8 9", "3\n 1.5\t-2  3 255 0 0\r\n4 5.25 6 0 0 0\r\n\r\n# 0 0 0\r\n7 8 9 1 1 1\r\n",
             "\xEF\xBB\xBFx, y, z\r1.5, -2, +3\r4, 5.25, 6e0\r7, 8, 9\r,,\r",
             "sep=;\nScan of pier 2\nId;Z;Y;X\nA;3;\u22122;1,5\nB;6;5,25;4\nC;9;8;7\n",
             "\"X [mm]\",\"Y [mm]\",\"Z [mm]\"\n\"1500,0\",\"-2000\",\"3000\"\n4000,5250,6000\n7000,8000,9000\n",
             "//X Y Z Intensity\n1,5 -2 3 7\n4 5,25 6\n7 8 9 nan\n", "101,1.5,-2,3\n102,4,5.25,6\n103,7,8,9\n",
             utf8ToUtf16("\uFEFF1.5 -2 3\n4 5.25 6\n7 8 9", Encoding::Utf16LittleEndian), ply})
        EXPECT_EQ(pointsIn(text), three) << text;
    EXPECT_TRUE(pointsIn("10 20 30", 0.001).at(0).isApprox(Vector3(0.01, 0.02, 0.03)));
}

TEST(CloudFiles, MayBeBinaryInEitherByteOrder) {
    for (const std::string order : {"little", "big"}) {
        std::string bytes =
            "ply\nformat binary_" + order +
            "_endian 1.0\nelement vertex 3\nproperty double x\nproperty float y\nproperty short z\nend_header\n";
        const auto add = [&](std::uint64_t bits, int size) {
            for (int i = 0; i < size; ++i)
                bytes += static_cast<char>(bits >> 8 * (order == "big" ? size - 1 - i : i));
        };
        for (const Vector3& point : three) {
            add(std::bit_cast<std::uint64_t>(point.x()), 8);
            add(std::bit_cast<std::uint32_t>(static_cast<float>(point.y())), 4);
            add(static_cast<std::uint64_t>(point.z()), 2);
        }
        EXPECT_EQ(pointsIn(bytes), three);
        EXPECT_THAT(faultIn(bytes.substr(0, bytes.size() - 1)), HasSubstr("ends too early"));
    }
}

TEST(CloudFiles, ThatAreFaultyOrAmbiguousAreRefusedWithTheirLine) {
    EXPECT_THAT(faultIn("x,y,z\n"), HasSubstr("no points"));
    EXPECT_THAT(faultIn("1 2\n3 4\n"), AllOf(HasSubstr("cloud.txt:1"), HasSubstr("three numbers")));
    EXPECT_THAT(faultIn("1 2 3\n4 five 6\n"), AllOf(HasSubstr("cloud.txt:2"), HasSubstr("\"five\" in column 2")));
    EXPECT_THAT(faultIn("x,y,z\n#N/A,2,3\n1,2,3\n"), HasSubstr("\"#N/A\" in column 1"));
    EXPECT_THAT(faultIn("1,2,3\n4,5,5,6\n"), HasSubstr("4 values, but the first point has 3"));
    EXPECT_THAT(faultIn("0.5;2;3\n1,234;5;6\n"), HasSubstr("another decimal mark"));
    EXPECT_THAT(faultIn("1 0.5 0 0\n2 0.6 0 0\n4 0.7 0 0\n"), HasSubstr("the points' numbers, or their x"));
    EXPECT_THAT(faultIn("x [cubit],y,z\n1,2,3\n"), HasSubstr("unit of the column"));
}

/// The cantilever of plainBeam() under its own weight, on the points of this text.
Result solveOn(const std::string& kind, const std::string& points) {
    const ScratchFolder folder;
    (void)folder.write("scan.xyz", points);
    const std::string json =
        R"({"elements": ["Beam"], "particles": {"file": "scan.xyz"}, "loads": [{"gravity": [0, 0, -10]}],
        "supports": [{"face": [0, 0.15, 0.3], "fix": "xyz"}], "probes": [[6, 0.15, 0.3], [3, 0.15, 0.6]], "kind": ")";
    return solve(plainBeam(), inConcrete(readCase(folder.write("scan.case.json", json + kind + "\"}"))));
}

class CloudIn : public ::testing::TestWithParam<std::string> {};

TEST_P(CloudIn, RandomPointsAreClassifiedCompletedAndSolved) {
    std::mt19937_64 random(7);
    const auto between = [&](double low, double high) {
        return std::lerp(low, high, static_cast<double>(random() % 10'000) / 1e4);
    };
    std::string points = "2 0.15 0.3\n2 0.15 0.3\n7 0.15 0.3\n3 0.5 0.3\n1.234 0.15 0.6005\n";
    for (int i = 0; i < 3000; ++i)
        points += fmt::format("{} {} {}\n", between(0.002, 5.998), between(0.002, 0.298), between(0.002, 0.598));
    const Result result = solveOn(GetParam(), points);
    ASSERT_TRUE(result.cloud);
    EXPECT_EQ(std::tuple(result.cloud->inside, result.cloud->boundary, result.cloud->outside), std::tuple(3002, 1, 2));
    EXPECT_THAT(result.cloud->repeated, AllOf(::testing::Ge(1), ::testing::Le(4)));
    EXPECT_THAT(describeAll(result.warnings), HasSubstr("The 2 outside it are left out"));
    for (const Vector3& given : {Vector3(2, 0.15, 0.3), Vector3(1.234, 0.15, 0.6)})
        EXPECT_TRUE(std::ranges::any_of(result.particles,
                                        [&](const PointResult& p) { return p.position.isApprox(given, 1e-6); }));
    EXPECT_LT(result.particles.size(), 2 * 3000);
    const double q = concreteDensity * 10 * 0.18;
    const double tip =
        q * std::pow(6, 4) / (8 * concreteModulus * 0.0054) + q * 36 / (2 * concreteModulus / 2.4 * 0.15);
    const std::string check = fmt::format("Random point cloud, `{}`: cantilever, ", GetParam());
    verifyRatio(check + "deflection against beam theory", -result.probes[0].displacement.z() / tip, 0.01);
    verifyRatio(check + "stress", result.probes[1].stress[0] / (q * 4.5 / 0.018), 0.02);
}

TEST_P(CloudIn, SoffitsOwnTableGivesTheSameParticlesBack) {
    const Result first = solveOn(GetParam(), "1 0.15 0.3\n");
    const Result second = solveOn(GetParam(), particleTable(first));
    EXPECT_EQ(second.cloud->inside + second.cloud->boundary, first.particles.size());
    EXPECT_EQ(second.cloud->outside, 0);
    EXPECT_GE(second.particles.size(), first.particles.size());
}

TEST_P(CloudIn, PointsThatAllMissTheBodyAreRefused) {
    EXPECT_THAT(refusalOf([&] { solveOn(GetParam(), "1000 150 300\n2000 150 300\n"); }),
                AllOf(HasSubstr("misses the body"), HasSubstr("\"unit\"")));
}

INSTANTIATE_TEST_SUITE_P(Each, CloudIn, ::testing::Values("plane-stress", "solid"));

} // namespace
} // namespace soffit::test
