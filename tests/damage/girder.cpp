#include "tests/damage/girder.h"

#include "core/ifc/schema_check.h"

namespace soffit::test {
using namespace damage;
namespace {

const Transform toWorld =
    Eigen::Translation3d(690'000, 5'400'000, 300) * Eigen::AngleAxisd(std::atan2(0.6, 0.8), Vector3::UnitZ());

Spot spotAt(const Vector3& point, const Vector3& normal) {
    return {toWorld * point, toWorld.linear() * normal};
}

std::string girderText(std::string_view schema) {
    std::string text = R"(
#1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#2=IFCUNITASSIGNMENT((#1));#3=IFCCARTESIANPOINT((0.,0.,0.));#4=IFCAXIS2PLACEMENT3D(#3,$,$);
#5=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#4,$);#6=IFCPROJECT('0000000000000000000001',#44,'P',$,$,$,$,(#5),#2);
#7=IFCCARTESIANPOINT((690000000.,5400000000.,300000.));#8=IFCDIRECTION((0.,0.,1.));#9=IFCDIRECTION((0.8,0.6,0.));
#10=IFCAXIS2PLACEMENT3D(#7,#8,#9);#11=IFCLOCALPLACEMENT($,#10);#12=IFCBLOCK(#4,6000.,400.,800.);#13=IFCCSGSOLID(#12);
#14=IFCSHAPEREPRESENTATION(#5,'Body','CSG',(#13));#15=IFCPRODUCTDEFINITIONSHAPE($,$,(#14));
#20=IFCBEAM('0000000000000000000002',#44,'Girder',$,$,#11,#15,$LAST);
#21=IFCCARTESIANPOINT((10000.,0.));#22=IFCAXIS2PLACEMENT2D(#21,$);#23=IFCCIRCLEPROFILEDEF(.AREA.,$,#22,500.);
#24=IFCEXTRUDEDAREASOLID(#23,#4,#8,4000.);#25=IFCSHAPEREPRESENTATION(#5,'Body','SweptSolid',(#24));#26=IFCPRODUCTDEFINITIONSHAPE($,$,(#25));
#30=IFCCOLUMN('0000000000000000000003',#44,'S\X2\00E4\X0\ule',$,$,#11,#26,$LAST);
#40=IFCPERSON($,'',$,$,$,$,$,$);#41=IFCORGANIZATION($,'O',$,$,$);#42=IFCPERSONANDORGANIZATION(#40,#41,$);#43=IFCAPPLICATION(#41,'1','A','A');
#44=IFCOWNERHISTORY(#42,#43,$,.ADDED.,$,$,$,0);)";
    for (std::size_t at = 0; (at = text.find("LAST")) != std::string::npos;)
        text.replace(at, 4, schema == "IFC2X3" ? "" : ",$");
    return ifcText(text, schema);
}

} // namespace

Girder::Girder(std::string_view schema) : document(ifc::Document::fromText(girderText(schema))) {}

Spot Girder::side(double x, double z) {
    return spotAt({x, 0, z}, -Vector3::UnitY());
}

Spot Girder::soffit(double x, double y) {
    return spotAt({x, y, 0}, -Vector3::UnitZ());
}

Spot Girder::onColumn(double degrees, double z) {
    const Vector3 outward = Eigen::AngleAxisd(degrees * std::numbers::pi / 180, Vector3::UnitZ()) * Vector3::UnitX();
    const Spot ideal = spotAt(Vector3(10, 0, z) + 0.5 * outward, outward);
    return Girder().surface(column).along(ideal.point, ideal.normal, 0.1).value();
}

Sketch Girder::spall(double length, double depth) {
    return {Form::Spall, {side(1, 0.2), side(1 + length, 0.2), side(1 + length, 0.4), side(1, 0.4)}, 0, depth};
}

void Girder::record(const std::function<void(Recorder&)>& work) {
    document.edit({}, [&](ifc::Transaction& edit) { Recorder::run(edit, document, work); });
}

Id Girder::add(const char* type, const Sketch& sketch, Date date, Id host) {
    const Drawing drawing = draw(surface(host), sketch);
    Id added = Id::None;
    record([&](Recorder& recorder) {
        added = recorder.add(host, typeNamed(type), {}, {date});
        recorder.setShape(added, host, drawing, date);
    });
    return added;
}

void Girder::reshape(Id id, const Sketch& sketch, Date date) {
    const Drawing drawing = draw(surfaceOf(document, beam, id, date), sketch);
    record([&](Recorder& recorder) { recorder.setShape(id, beam, drawing, date); });
}

void Girder::observe(Id id, const Observation& observation) {
    record([&](Recorder& recorder) { recorder.observe(id, observation); });
}

double Girder::lostVolume(Date date, Id host) const {
    const auto volumeIn = [&](View view) {
        const geometry::Shape shape = geometry::ShapeBuilder(document).build(
            ViewPlanner(document, {.view = view, .date = date}).requestFor(document.find(host)));
        EXPECT_THAT(describeAll(shape.problems), IsEmpty());
        return geometry::measure(shape).volume.value();
    };
    return volumeIn(View::Intact) - volumeIn(View::Damaged);
}

std::string Girder::departures() const {
    return describeAll(ifc::checkSchema(ifc::Document::fromText(document.text())));
}

} // namespace soffit::test
