// Small models to export.
#pragma once

#include "core/damage/views.h"
#include "core/exchange/export.h"
#include "tests/support/support.h"

namespace soffit::test {

/// A beam #1 with these items, at a point. It may use #20 (the origin), #21 (up), #22 (a rectangle of 0.4 by 0.6),
/// #23 (that rectangle extruded by 5) and #24 (the 3D origin as a placement).
inline std::string beamWith(std::string_view items, std::string_view point = "0.,0.,0.",
                            std::string_view name = "Beam") {
    return fmt::format(R"(
        #1=IFCBEAM('0123456789ABCDEFabcd_$',$,'{}',$,$,#2,#5,$,$); #2=IFCLOCALPLACEMENT($,#3);
        #3=IFCAXIS2PLACEMENT3D(#4,$,$); #4=IFCCARTESIANPOINT(({})); #5=IFCPRODUCTDEFINITIONSHAPE($,$,(#6));
        #6=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',({})); #20=IFCCARTESIANPOINT((0.,0.,0.));
        #21=IFCDIRECTION((0.,0.,1.)); #22=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,0.4,0.6);
        #23=IFCEXTRUDEDAREASOLID(#22,$,#21,5.); #24=IFCAXIS2PLACEMENT3D(#20,$,$);)",
                       name, point, items);
}

/// Makes the item #23 red and half clear.
inline const std::string redStyle = "#30=IFCSTYLEDITEM(#23,(#31),$); #31=IFCSURFACESTYLE($,.BOTH.,(#32));"
                                    "#32=IFCSURFACESTYLESHADING(#33,0.5); #33=IFCCOLOURRGB($,1.,0.5,0.);";

inline Problems exportModel(const std::string& instances, const std::filesystem::path& out,
                            damage::View view = damage::View::Damaged, std::string_view schema = "IFC4") {
    const ifc::Document document = ifc::Document::fromText(ifcText(instances, schema));
    return exchange::exportShapes(document, damage::ViewPlanner(document, {view}).requests(), out);
}

} // namespace soffit::test
