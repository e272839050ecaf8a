#include "tests/geometry/built_item.h"

namespace soffit::test {
namespace {

const std::string square = "#1=IFCTRIANGULATEDFACESET(#2,$,.F.,((1,2,3),(1,3,4)),$);"
                           "#2=IFCCARTESIANPOINTLIST3D(((0,0,0),(2,0,0),(2,1,0),(0,1,0)),$);";
const std::string red =
    "#30=IFCSURFACESTYLE($,.BOTH.,(#31));#31=IFCSURFACESTYLESHADING(#32,0.25);#32=IFCCOLOURRGB($,1.,0.,0.);";
const std::string textured =
    "#40=IFCSTYLEDITEM(#1,(#41),$);#41=IFCSURFACESTYLE($,.BOTH.,(#42));#42=IFCSURFACESTYLEWITHTEXTURES((#43));";
const std::string photo = "#43=IFCIMAGETEXTURE(.F.,.T.,$,$,$,'rust.png');";

void expectTexture(const geometry::Shape& shape, const std::function<Vector2(const Vector3&)>& coordinatesAt) {
    const geometry::Mesh mesh = geometry::placedMesh(shape.pieces.at(0));
    ASSERT_EQ(mesh.textureCoordinates.size(), 3 * mesh.triangles.size());
    for (std::size_t i = 0; i < mesh.textureCoordinates.size(); ++i)
        EXPECT_LT((mesh.textureCoordinates[i] - coordinatesAt(mesh.vertices[mesh.triangles[i / 3][i % 3]])).norm(),
                  1e-9);
}

TEST(Colours, ComeFromTheItemOrElseTheMaterial) {
    const std::string material = "#20=IFCRELASSOCIATESMATERIAL('0000000000000000000003',$,$,$,(#912),#21);"
                                 "#21=IFCMATERIAL('Steel',$,$);#22=IFCMATERIALDEFINITIONREPRESENTATION($,$,(#23),#21);"
                                 "#23=IFCSTYLEDREPRESENTATION($,$,$,(#24));#24=IFCSTYLEDITEM($,(#30),$);" +
                                 red;
    const std::string blue = "#33=IFCSTYLEDITEM(#1,(#34),$);#34=IFCSURFACESTYLE($,.BOTH.,(#35));"
                             "#35=IFCSURFACESTYLESHADING(#36,$);#36=IFCCOLOURRGB($,0.,0.,1.);";
    EXPECT_FALSE(built(square).pieces.at(0).appearance.colour);
    EXPECT_EQ(built(square + material).pieces.at(0).appearance.colour, ifc::Colour(1, 0, 0, 0.75));
    EXPECT_EQ(built(square + material + blue).pieces.at(0).appearance.colour, ifc::Colour(0, 0, 1, 1));
}

TEST(Colours, AreFoundBehindALongListOfObjects) {
    std::string others;
    for (int i = 0; i < 400; ++i)
        others += ",#907";
    const std::string layer = square +
                              "#20=IFCSURFACESTYLE($,.BOTH.,(#21));#21=IFCSURFACESTYLESHADING(#22,$);"
                              "#22=IFCCOLOURRGB($,0.,1.,0.);#23=IFCPRESENTATIONLAYERWITHSTYLE('a',$,(#910" +
                              others + ")";
    for (const char* rest :
         {",$,.T.,.F.,.F.,(#20));", " , '(#1),''/*' , .T.,.F.,.F., (#20,#20) ) ;", R"(,'\S\' 1),',.T.,.F.,.F.,(#20));)",
          ",$,.T./* 1),$,$,$ */,.F.,.F.,(#20));", ",$,.T.,.F.,.F.,(#20),$);"})
        EXPECT_EQ(built(layer + rest).pieces.at(0).appearance.colour, ifc::Colour(0, 1, 0, 1)) << rest;
}

TEST(Colours, MayBeMappedFaceByFace) {
    const geometry::Shape shape =
        built(square + "#3=IFCINDEXEDCOLOURMAP(#1,0.5,#4,(2,1));#4=IFCCOLOURRGBLIST(((1,0,0),(0,1,0)));");
    EXPECT_THAT(shape.pieces.at(0).mesh->triangleColours,
                ElementsAre(ifc::Colour(0, 1, 0, 0.5), ifc::Colour(1, 0, 0, 0.5)));
}

TEST(Textures, FollowTheirIndexedMapThroughACut) {
    const std::string map = "#3=IFCINDEXEDTRIANGLETEXTUREMAP((#43),#5,#4,((4,3,2),(4,2,1)));"
                            "#4=IFCTEXTUREVERTEXLIST(((0,1),(1,1),(1,0),(0,0)));#5" +
                            square.substr(2);
    const geometry::Shape shape = built("#1=IFCBOOLEANRESULT(.DIFFERENCE.,#5,#907);" + map + textured + photo);
    EXPECT_NEAR(areaOf(shape), 1, 1e-12);
    EXPECT_EQ(shape.pieces.at(0).appearance.texture->address, "rust.png");
    EXPECT_FALSE(shape.pieces.at(0).appearance.texture->repeatsAcross);
    expectTexture(shape, [](const Vector3& at) { return Vector2(at.x() / 2, at.y()); });
}

TEST(Textures, MayBeMappedToOneFace) {
    expectTexture(
        built("#1=IFCFACE((#2));#2=IFCFACEOUTERBOUND(#3,.F.);#3=IFCPOLYLOOP((#10,#11,#12));"
              "#4=IFCTEXTUREMAP((#43),(#5,#6,#7),#1);#5=IFCTEXTUREVERTEX((0.,0.));#6=IFCTEXTUREVERTEX((1.,0.));"
              "#7=IFCTEXTUREVERTEX((0.,1.));" +
              points(10, "0,0,0 4,0,0 0,0,2") + textured + photo),
        [](const Vector3& at) { return Vector2(at.x() / 4, at.z() / 2); });
}

TEST(Textures, Ifc2x3MapsThemToPoints) {
    expectTexture(built("#1=IFCANNOTATIONSURFACE(#20,#21);#20=IFCFACE((#2));#2=IFCFACEOUTERBOUND(#3,.T.);"
                        "#3=IFCPOLYLOOP((#10,#11,#12));#21=IFCTEXTUREMAP((#4));"
                        "#4=IFCVERTEXBASEDTEXTUREMAP((#7,#6,#5),(#12,#11,#10));#5=IFCTEXTUREVERTEX((0.,0.));"
                        "#6=IFCTEXTUREVERTEX((0.5,0.));#7=IFCTEXTUREVERTEX((0.,1.));" +
                            points(10, "0,0,0 4,0,0 0,0,2"),
                        {}, "$", "IFC2X3"),
                  [](const Vector3& at) { return Vector2(at.x() / 8, at.z() / 2); });
}

TEST(Textures, GeneratedCoordinatesAreTransformed) {
    expectTexture(built(square + textured +
                        "#43=IFCIMAGETEXTURE(.T.,.T.,$,#44,$,'rust.png');"
                        "#44=IFCCARTESIANTRANSFORMATIONOPERATOR2D($,$,#901,3.);"
                        "#45=IFCTEXTURECOORDINATEGENERATOR((#43),'COORD',$);"),
                  [](const Vector3& at) { return Vector2(3 * at.head<2>()); });
}

TEST(Textures, SphericalOnesWrapWithoutASmear) {
    const geometry::Shape ball =
        built("#1=IFCSPHERE(#902,0.1);#45=IFCTEXTURECOORDINATEGENERATOR((#43),'SPHERE',$);" + textured + photo);
    const geometry::Mesh mesh = geometry::placedMesh(ball.pieces.at(0));
    ASSERT_EQ(mesh.textureCoordinates.size(), 3 * mesh.triangles.size());
    for (std::size_t i = 0; i < mesh.textureCoordinates.size(); ++i) {
        const double height = mesh.vertices[mesh.triangles[i / 3][i % 3]].z();
        EXPECT_NEAR(0.1 * std::cos(pi * mesh.textureCoordinates[i].y()), -height, 1e-9);
        EXPECT_LT(std::abs(mesh.textureCoordinates[i].x() - mesh.textureCoordinates[i - i % 3].x()), 0.05);
    }
}

TEST(Textures, PixelsAndBlobsAreDecoded) {
    const auto textureOf = [](const std::string& text) {
        return *built(square + textured + text).pieces.at(0).appearance.texture;
    };
    EXPECT_EQ(textureOf(R"(#43=IFCPIXELTEXTURE(.T.,.T.,$,$,$,2,1,3,("0414243","0444546"));)").pixels, "ABC\xff"
                                                                                                      "DEF\xff");
    EXPECT_EQ(textureOf(R"(#43=IFCBLOBTEXTURE(.T.,.T.,$,$,$,'PNG',"0504E47");)").encodedImage, "PNG");
}

TEST(Textures, ABrokenOneCostsOnlyThePicture) {
    const geometry::Shape shape =
        built(square + textured + R"(#43=IFCPIXELTEXTURE(.T.,.T.,$,$,$,99999,99999,3,("0414243"));)");
    EXPECT_EQ(geometry::measure(shape).triangles, 2);
    EXPECT_THAT(describeAll(shape.problems), HasSubstr("warning: Pixel"));
}

} // namespace
} // namespace soffit::test
