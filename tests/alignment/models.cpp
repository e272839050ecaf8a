#include "tests/alignment/models.h"

namespace soffit::test {

ifc::Document modelOf(std::string_view instances, std::string_view schema) {
    return ifc::Document::fromText(ifcText(std::string(instances) + R"(
        #901=IFCCARTESIANPOINT((0.,0.)); #902=IFCDIRECTION((1.,0.)); #903=IFCAXIS2PLACEMENT2D(#901,#902);
        #904=IFCLINE(#901,#907); #907=IFCVECTOR(#902,1.); #905=IFCDIRECTION((0.,0.,1.));
        #906=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,1.);)",
                                           schema));
}

std::string productWithItem(std::string_view placement) {
    return fmt::format("#1=IFCBUILDINGELEMENTPROXY('',$,$,$,$,{},#2,$,$); #2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));"
                       "#3=IFCSHAPEREPRESENTATION($,'Body','AdvancedSweptSolid',(#10));",
                       placement);
}

geometry::Shape shapeOf(const ifc::Document& document, std::uint32_t product, geometry::Fineness fineness) {
    return geometry::ShapeBuilder(document, fineness)
        .build(damage::ViewPlanner(document, {}).requestFor(document.find(Id{product})));
}

Box3 boundsOf(const geometry::Shape& shape) {
    Box3 box = geometry::measure(shape).box;
    for (const geometry::Piece& piece : shape.pieces)
        for (const std::vector<Vector3>& line : piece.mesh->lines)
            for (const Vector3& point : line)
                box.extend(piece.toWorld * point);
    return box;
}

} // namespace soffit::test
