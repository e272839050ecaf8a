#include "tests/exchange/beams.h"

#include <nlohmann/json.hpp>
#include <png.h>

#include <cstring>

namespace soffit::test {
namespace {

template <typename Number>
Number numberAt(std::string_view bytes, std::size_t offset) {
    Number number{};
    std::memcpy(&number, bytes.substr(offset, sizeof(Number)).data(), sizeof(Number));
    return number;
}

Vector3 pointAt(std::string_view bytes, std::size_t offset) {
    return {numberAt<float>(bytes, offset), numberAt<float>(bytes, offset + 4), numberAt<float>(bytes, offset + 8)};
}

struct Glb {
    explicit Glb(const std::string& instances) {
        const ScratchFolder folder;
        problems = exportModel(instances, folder.path() / "out.glb");
        const std::string bytes = contentsOf(folder.path() / "out.glb");
        EXPECT_EQ(numberAt<std::uint32_t>(bytes, 8), bytes.size());
        const std::size_t length = numberAt<std::uint32_t>(bytes, 12);
        json = nlohmann::json::parse(bytes.substr(20, length));
        buffer = bytes.substr(28 + length);
    }

    [[nodiscard]] std::string view(std::size_t index) const {
        return buffer.substr(json["bufferViews"][index]["byteOffset"], json["bufferViews"][index]["byteLength"]);
    }

    /// Of a node's vertices and its children's, in its parent's frame.
    [[nodiscard]] Box3 boundsOf(std::size_t index) const {
        const nlohmann::json& node = json["nodes"][index];
        Box3 box;
        for (const std::size_t child : node.value("children", std::vector<std::size_t>()))
            box.extend(boundsOf(child));
        if (node.contains("mesh")) {
            const std::size_t accessor =
                json["meshes"][node["mesh"].get<int>()]["primitives"][0]["attributes"]["POSITION"];
            const std::string positions = view(json["accessors"][accessor]["bufferView"]);
            for (std::size_t offset = 0; offset < positions.size(); offset += 12)
                box.extend(pointAt(positions, offset));
        }
        const auto numbers = [&](const char* key) { return node[key].get<std::vector<double>>(); };
        Transform place = Transform::Identity();
        if (node.contains("translation")) place.translate(Vector3(numbers("translation").data()));
        if (node.contains("rotation")) place.rotate(Eigen::Quaterniond(numbers("rotation").data()));
        if (node.contains("scale")) place.scale(Vector3(numbers("scale").data()));
        return box.transformed(place);
    }

    Problems problems;
    nlohmann::json json;
    std::string buffer;
};

TEST(Gltf, KeepsMapCoordinatesWithYUp) {
    const Glb glb(beamWith("#23", "650000.123,5400000.456,10."));
    const Box3 box = glb.boundsOf(glb.json["scenes"][0]["nodes"][0]);
    EXPECT_LT((box.min() - Vector3(649'999.923, 10, -5'400'000.756)).norm(), 1e-6);
    EXPECT_LT((box.sizes() - Vector3(0.4, 5, 0.6)).norm(), 1e-6);
    EXPECT_THAT(glb.problems, IsEmpty());
}

TEST(Gltf, PlacesAMirroredAndStretchedShape) {
    const Glb glb(beamWith("#10") + R"(
        #10=IFCMAPPEDITEM(#11,#13); #11=IFCREPRESENTATIONMAP(#24,#12); #12=IFCSHAPEREPRESENTATION($,'Body',$,(#23));
        #13=IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM(#21,#14,#20,1.,#15,2.,1000.);
        #14=IFCDIRECTION((0.,1.,0.)); #15=IFCDIRECTION((1.,0.,0.));)");
    const Box3 box = glb.boundsOf(glb.json["scenes"][0]["nodes"][0]);
    EXPECT_LT((box.min() - Vector3(0, -0.2, -0.6)).norm(), 1e-6);
    EXPECT_LT((box.max() - Vector3(5000, 0.2, 0.6)).norm(), 1e-6);
    EXPECT_LT(glb.json["nodes"][0]["scale"][0], 0);
}

TEST(Gltf, HoldsAModelOfLinesAlone) {
    const Glb glb(beamWith("#10") + "#10=IFCPOLYLINE((#20,#11)); #11=IFCCARTESIANPOINT((3.,0.,4.));");
    EXPECT_EQ(glb.json["meshes"][0]["primitives"][0]["mode"], 1);
    EXPECT_LT((glb.boundsOf(glb.json["scenes"][0]["nodes"][0]).max() - Vector3(3, 4, 0)).norm(), 1e-6);
}

TEST(Gltf, KeepsNamesAndColours) {
    const Glb glb(beamWith("#23", "0.,0.,0.", R"(Tr\X\E4ger "1")") + redStyle);
    EXPECT_EQ(glb.json["nodes"][1]["name"], "Träger \"1\"");
    EXPECT_EQ(glb.json["nodes"][1]["extras"]["GlobalId"], "0123456789ABCDEFabcd_$");
    EXPECT_EQ(glb.json["materials"][0]["alphaMode"], "BLEND");
    EXPECT_THAT(glb.json["materials"][0]["pbrMetallicRoughness"]["baseColorFactor"].get<std::vector<double>>(),
                ElementsAre(1, ::testing::DoubleNear(0.214, 1e-3), 0, 0.5));
}

TEST(Gltf, StoresAMappedShapeOnce) {
    const Glb glb(beamWith("#10,#11") + R"(
        #10=IFCMAPPEDITEM(#12,#14); #11=IFCMAPPEDITEM(#12,#15); #12=IFCREPRESENTATIONMAP(#24,#13);
        #13=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#23)); #14=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#20,$,$);
        #15=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#20,2.,$);)");
    EXPECT_EQ(glb.json["meshes"].size(), 1U);
    EXPECT_NEAR(glb.boundsOf(glb.json["scenes"][0]["nodes"][0]).max().y(), 10, 1e-6);
}

std::string texturedTriangle(std::string_view texture) {
    return beamWith("#10") + fmt::format(R"(
        #10=IFCTRIANGULATEDFACESET(#11,$,.F.,((1,2,3)),$); #11=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.),(0.,1.,0.)));
        #12=IFCINDEXEDTRIANGLETEXTUREMAP((#14),#10,#13,((1,2,3))); #13=IFCTEXTUREVERTEXLIST(((0.,0.),(1.,0.),(0.,1.)));
        #14={}; #15=IFCSTYLEDITEM(#10,(#16),$); #16=IFCSURFACESTYLE($,.BOTH.,(#17)); #17=IFCSURFACESTYLEWITHTEXTURES((#14));)",
                                         texture);
}

TEST(Gltf, EmbedsATextureTheRightWayUp) {
    const Glb glb(texturedTriangle(R"(IFCPIXELTEXTURE(.T.,.T.,$,$,$,1,2,3,("0FF0000","00000FF")))"));
    const std::string png = glb.view(glb.json.at("images")[0]["bufferView"]);
    png_image image{.version = PNG_IMAGE_VERSION};
    ASSERT_TRUE(png_image_begin_read_from_memory(&image, png.data(), png.size()));
    std::array<int8_t, 8> topDown{};
    ASSERT_TRUE(png_image_finish_read(&image, nullptr, topDown.data(), 0, nullptr));
    EXPECT_THAT(topDown, ElementsAre(0, 0, -1, -1, -1, 0, 0, -1));
    const std::size_t accessor = glb.json["meshes"][0]["primitives"][0]["attributes"].at("TEXCOORD_0");
    EXPECT_EQ(numberAt<float>(glb.view(glb.json["accessors"][accessor]["bufferView"]), 4), 1);
}

TEST(Gltf, ReportsAMissingPicture) {
    const Glb glb(texturedTriangle("IFCIMAGETEXTURE(.T.,.T.,$,$,$,'lost.png')"));
    EXPECT_THAT(describeAll(glb.problems), HasSubstr("lost.png was not found"));
    EXPECT_FALSE(glb.json.contains("images"));
}

TEST(Stl, HoldsTheSolidAndSaysWhereItsOriginIs) {
    const ScratchFolder folder;
    EXPECT_THAT(exportModel(beamWith("#23"), folder.path() / "near.stl"), IsEmpty());
    EXPECT_THAT(describeAll(exportModel(beamWith("#23", "650000.,5400000.,0.5"), folder.path() / "far.STL")),
                HasSubstr("its origin is at (650000, 5400000, 3) m"));
    const std::string bytes = contentsOf(folder.path() / "far.STL");
    ASSERT_EQ(bytes.size(), 84 + 50 * numberAt<std::uint32_t>(bytes, 80));
    double volume = 0;
    for (std::size_t at = 84; at < bytes.size(); at += 50)
        volume += pointAt(bytes, at + 12).dot(pointAt(bytes, at + 24).cross(pointAt(bytes, at + 36))) / 6;
    EXPECT_NEAR(volume, 0.4 * 0.6 * 5, 1e-6);
}

TEST(Export, RefusesWhenNothingHasFacesAndKeepsTheOldFile) {
    const ScratchFolder folder;
    const std::filesystem::path out = folder.write("out.stl", "old");
    EXPECT_THAT(refusalOf([&] { exportModel(beamWith("#20"), out); }), HasSubstr("nothing to export"));
    EXPECT_EQ(contentsOf(out), "old");
    EXPECT_THAT(refusalOf([&] { exportModel(beamWith("#23"), folder.path() / "out.obj"); }),
                HasSubstr(".step, .glb or .stl"));
}

} // namespace
} // namespace soffit::test
