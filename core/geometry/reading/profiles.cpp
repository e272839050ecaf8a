#include "core/geometry/reading/profiles.h"

#include "core/geometry/alignment/cross_profiles.h"
#include "core/geometry/reading/curves.h"
#include "core/geometry/reading/parametric_profiles.h"

namespace soffit::geometry {
namespace {

Profile readClosed(Reader& reader, const Instance& profile) {
    Profile result(1);
    result[0].outer = readCurve(reader, profile["OuterCurve"].instance());
    for (const Value hole : profile["InnerCurves"].items())
        result[0].holes.push_back(readCurve(reader, hole.instance()));
    return result;
}

Profile readOpen(Reader& reader, const Instance& profile) {
    return {{.outer = readCurve(reader, profile["Curve"].instance()), .open = true}};
}

Profile readCentreLine(Reader& reader, const Instance& profile) {
    const Curve centre = readCurve(reader, profile["Curve"].instance());
    const double half = reader.positiveLength(profile["Thickness"]) / 2;
    Curve right = offset(centre, -half, Vector3::UnitZ());
    const Curve left = reversed(offset(centre, half, Vector3::UnitZ()));
    if (right.empty()) throw profile["Curve"].refusal(Text("a curve with a length"));
    if ((centre.front().start() - centre.back().end()).norm() < 1e-6)
        return lengthOf(right) > lengthOf(left) ? Profile{{right, {left}}} : Profile{{left, {right}}};
    right.push_back({Line{right.back().end(), left.front().start()}});
    right.insert(right.end(), left.begin(), left.end());
    right.push_back({Line{left.back().end(), right.front().start()}});
    return {{std::move(right)}};
}

Profile readComposite(Reader& reader, const Instance& profile) {
    Profile whole;
    for (const Value part : profile["Profiles"].items())
        std::ranges::move(readProfile(reader, part.instance()), std::back_inserter(whole));
    if (whole.empty()) throw profile["Profiles"].refusal(Text("a list of profiles"));
    return whole;
}

Profile readDerived(Reader& reader, const Instance& profile) {
    return transformed(readProfile(reader, profile["ParentProfile"].instance()),
                       ifc::readOperator(profile["Operator"].optionalInstance(), reader.units().length()));
}

Profile readMirrored(Reader& reader, const Instance& profile) {
    return transformed(readProfile(reader, profile["ParentProfile"].instance()),
                       Transform(Eigen::Scaling(-1.0, 1.0, 1.0)));
}

Profile readParametric(Reader& reader, const Instance& profile) {
    Profile result;
    result.push_back(readParametricRegion(reader, profile));
    return transformed(std::move(result), reader.frame(profile["Position"]));
}

constexpr Translation<Profile> profiles[]{
    {"IfcArbitraryClosedProfileDef", readClosed}, {"IfcParameterizedProfileDef", readParametric},
    {"IfcArbitraryOpenProfileDef", readOpen},     {"IfcCenterLineProfileDef", readCentreLine},
    {"IfcCompositeProfileDef", readComposite},    {"IfcDerivedProfileDef", readDerived},
    {"IfcMirroredProfileDef", readMirrored},      {"IfcOpenCrossProfileDef", readCrossProfile},
};

} // namespace

Profile readProfile(Reader& reader, const Instance& profile) {
    return translate(profiles, reader, profile);
}

} // namespace soffit::geometry
