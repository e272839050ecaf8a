#include "tests/analysis/model_writer.h"

#include "core/ifc/objects.h"

#include <fmt/format.h>

namespace soffit::test {

ModelWriter::ModelWriter(Unit unit, const Transform& placement)
    : m_scale(unit == Unit::Metre ? 1 : (unit == Unit::Millimetre ? 1000 : 1 / 0.3048)) {
    int length = add(fmt::format("IFCSIUNIT(*,.LENGTHUNIT.,{},.METRE.)", unit == Unit::Millimetre ? ".MILLI." : "$"));
    if (unit == Unit::Foot) {
        const int exponents = add("IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0)");
        const int factor = add(fmt::format("IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(0.3048),#{})", length));
        length = add(fmt::format("IFCCONVERSIONBASEDUNIT(#{},.LENGTHUNIT.,'FOOT',#{})", exponents, factor));
    }
    const int units = add(fmt::format("IFCUNITASSIGNMENT((#{}))", length));
    const int world = axes(Vector3::Zero(), Vector3::UnitZ(), Vector3::UnitX());
    m_context = add(fmt::format("IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#{},$)", world));
    add(fmt::format("IFCPROJECT('{}',$,'Test',$,$,$,$,(#{}),#{})", ifc::globalIdFrom(1, 0), m_context, units));
    const int place = axes(placement.translation(), placement.linear().col(2), placement.linear().col(0));
    m_placement = add(fmt::format("IFCLOCALPLACEMENT($,#{})", place));
}

int ModelWriter::add(const std::string& instance) {
    m_text += fmt::format("#{}={};\n", ++m_count, instance);
    return m_count;
}

int ModelWriter::axes(const Vector3& origin, const Vector3& z, const Vector3& x) {
    const int point = add(fmt::format("IFCCARTESIANPOINT(({:.16E}))", fmt::join(Vector3(m_scale * origin), ",")));
    const int third = add(fmt::format("IFCDIRECTION(({:.16E}))", fmt::join(z, ",")));
    const int first = add(fmt::format("IFCDIRECTION(({:.16E}))", fmt::join(x, ",")));
    return add(fmt::format("IFCAXIS2PLACEMENT3D(#{},#{},#{})", point, third, first));
}

int ModelWriter::polygon(const std::vector<Vector2>& outline) {
    std::vector<int> points;
    points.reserve(outline.size());
    for (const Vector2& point : outline)
        points.push_back(add(fmt::format("IFCCARTESIANPOINT(({:.16E}))", fmt::join(Vector2(m_scale * point), ","))));
    const int line = add(fmt::format("IFCPOLYLINE((#{},#{}))", fmt::join(points, ",#"), points.front()));
    return add(fmt::format("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#{})", line));
}

int ModelWriter::extrusion(int profile, const Vector3& origin, const Vector3& along, const Vector3& x) {
    const int place = axes(origin, along.normalized(), x);
    const int direction = add("IFCDIRECTION((0.,0.,1.))");
    return add(
        fmt::format("IFCEXTRUDEDAREASOLID(#{},#{},#{},{:.16E})", profile, place, direction, m_scale * along.norm()));
}

int ModelWriter::plate(const std::vector<Vector2>& outline, double fromY, double toY) {
    return extrusion(polygon(outline), {0, toY, 0}, {0, fromY - toY, 0}, Vector3::UnitX());
}

int ModelWriter::prism(const std::vector<Vector2>& outline, double fromX, double toX) {
    return extrusion(polygon(outline), {fromX, 0, 0}, {toX - fromX, 0, 0}, Vector3::UnitY());
}

int ModelWriter::box(const Vector3& least, const Vector3& greatest) {
    return plate(
        {{least.x(), least.z()}, {greatest.x(), least.z()}, {greatest.x(), greatest.z()}, {least.x(), greatest.z()}},
        least.y(), greatest.y());
}

int ModelWriter::cylinder(const Vector3& base, const Vector3& axis, double radius) {
    const int circle = add(fmt::format("IFCCIRCLEPROFILEDEF(.AREA.,$,$,{:.16E})", m_scale * radius));
    return extrusion(circle, base, axis, axis.unitOrthogonal());
}

int ModelWriter::sphere(const Vector3& centre, double radius) {
    const int place = axes(centre, Vector3::UnitZ(), Vector3::UnitX());
    return add(fmt::format("IFCSPHERE(#{},{:.16E})", place, m_scale * radius));
}

int ModelWriter::difference(int solid, int tool) {
    return add(fmt::format("IFCBOOLEANRESULT(.DIFFERENCE.,#{},#{})", solid, tool));
}

int ModelWriter::openSurface() {
    const int points = add("IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.),(0.,0.,1.)))");
    return add(fmt::format("IFCTRIANGULATEDFACESET(#{},$,.F.,((1,2,3)),$)", points));
}

Id ModelWriter::product(const char* type, const std::string& name, const char* objectType,
                        const std::vector<int>& solids) {
    const int body =
        add(fmt::format("IFCSHAPEREPRESENTATION(#{},'Body','SweptSolid',(#{}))", m_context, fmt::join(solids, ",#")));
    const int shape = add(fmt::format("IFCPRODUCTDEFINITIONSHAPE($,$,(#{}))", body));
    return static_cast<Id>(add(fmt::format("{}('{}',$,'{}',$,{},#{},#{},$,$)", type, ifc::globalIdFrom(1, shape), name,
                                           objectType, m_placement, shape)));
}

Id ModelWriter::element(const std::string& name, const std::vector<int>& solids) {
    return product("IFCBEAM", name, "$", solids);
}

void ModelWriter::cut(Id host, int solid) {
    const Id feature = product("IFCVOIDINGFEATURE", "Cut", "'Defect'", {solid});
    add(fmt::format("IFCRELVOIDSELEMENT('{}',$,$,$,#{},#{})", ifc::globalIdFrom(1, m_count), numberOf(host),
                    numberOf(feature)));
}

ifc::Document ModelWriter::document() const {
    return ifc::Document::fromText(ifcText(m_text));
}

analysis::Case inConcrete(analysis::Case analysisCase) {
    for (const std::string& element : analysisCase.elements)
        analysisCase.materials[element] = {
            .youngsModulus = concreteModulus, .poissonsRatio = 0.2, .density = concreteDensity};
    return analysisCase;
}

analysis::Case caseFrom(const std::string& json) {
    const ScratchFolder folder;
    const analysis::Case read = analysis::readCase(folder.write("test.case.json", json));
    return read.materials.empty() ? inConcrete(read) : read;
}

double midSpanDeflection(double length, double area, double inertia, double shearArea) {
    const double q = concreteDensity * gravity * area;
    return 5 * q * std::pow(length, 4) / (384 * concreteModulus * inertia) +
           q * length * length / (8 * concreteModulus / 2.4 * shearArea);
}

ifc::Document plainBeam() {
    ModelWriter model;
    model.element("Beam", {model.box({0, 0, 0}, {6, 0.3, 0.6})});
    return model.document();
}

} // namespace soffit::test
