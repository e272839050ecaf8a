#include "core/exchange/scan_reader.h"
#include "tests/support/support.h"

#include <bit>

namespace soffit::test {
namespace {

std::string bytesOf(std::initializer_list<float> numbers, bool isBigEndian = false) {
    std::string bytes;
    for (const float number : numbers)
        for (int i = 0; i < 4; ++i)
            bytes += static_cast<char>(std::bit_cast<std::uint32_t>(number) >> 8 * (isBigEndian ? 3 - i : i));
    return bytes;
}

double areaIn(const std::string& name, const std::string& bytes) {
    const geometry::Mesh mesh = exchange::readScan(ScratchFolder().write(name, bytes));
    double area = 0;
    for (const auto& [a, b, c] : mesh.triangles)
        area += (mesh.vertices[b] - mesh.vertices[a]).cross(mesh.vertices[c] - mesh.vertices[a]).z() / 2;
    return area;
}

const std::string plyHeader = " 1.0\r\ncomment a\r\nelement vertex 3\r\nproperty float x\r\nproperty float "
                              "y\r\nproperty float z\r\nproperty uchar red\r\n"
                              "element face 1\r\nproperty list uchar uchar vertex_indices\r\nend_header\r\n";

TEST(ScanReader, ReadsEachFormat) {
    EXPECT_EQ(areaIn("a.STL", "SOLID a\nFACET NORMAL 0 0 1\nOUTER LOOP\nVERTEX 0 0 0\nVERTEX 1,5 0 0\nVERTEX 0 2 "
                              "0\nENDLOOP\nENDFACET\nENDSOLID"),
              1.5);
    EXPECT_EQ(areaIn("a.stl", "solid" + std::string(75, ' ') + std::string("\1\0\0\0", 4) +
                                  bytesOf({0, 0, 1, 0, 0, 0, 1.5, 0, 0, 0, 2, 0}) + "  "),
              1.5);
    EXPECT_EQ(areaIn("a.ply", "ply\r\nformat ascii" + plyHeader + "0 0 0 9\r\n1.5 0 0 9\r\n0 2 0 9\r\n3 0 1 2\r\n"),
              1.5);
    EXPECT_EQ(areaIn("a.ply", "ply\r\nformat binary_big_endian" + plyHeader + bytesOf({0, 0, 0}, true) + 'r' +
                                  bytesOf({1.5, 0, 0}, true) + 'r' + bytesOf({0, 2, 0}, true) +
                                  std::string("r\3\0\1\2", 5)),
              1.5);
    EXPECT_NEAR(areaIn("a.obj", "\uFEFF# a\nv 5400000 0 0\nv 5400000.001 0 0\nvn 0 0 1\nv 5400000.001 2 0\nv 5400000 2 "
                                "0\nf 1//1 2//1 -2 -1\n"),
                0.002, 1e-8);
}

TEST(ScanReader, NamesWhatIsWrong) {
    const auto refusal = [](const std::string& name, const std::string& bytes) {
        return refusalOf([&] { areaIn(name, bytes); });
    };
    EXPECT_THAT(refusal("a.obj", "v 0 0 0\nv 1 0 0\nf 1 2 3\n"),
                AllOf(HasSubstr("a.obj:3"), HasSubstr("does not have")));
    EXPECT_THAT(refusal("a.obj", "v 0 0 0\n"), HasSubstr("point cloud"));
    EXPECT_THAT(refusal("a.ply", "ply\r\nformat ascii" + plyHeader + "0 0 0 9\r\n"), HasSubstr("cut short"));
    EXPECT_THAT(refusal("a.stl", std::string(80, ' ') + std::string("\2\0\0\0", 4) +
                                     bytesOf({0, 0, 1, 0, 0, 0, 1.5, 0, 0, 0, 2, 0}) + "  "),
                HasSubstr("cut short"));
}

} // namespace
} // namespace soffit::test
