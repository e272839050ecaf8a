#include "core/geometry/forms/surface.h"

namespace soffit::geometry {
namespace {

constexpr double endless = std::numeric_limits<double>::infinity();

Vector3 turned(double radius, double angle, double height) {
    return {radius * std::cos(angle), radius * std::sin(angle), height};
}

struct PointAt {
    double u;
    double v;

    Vector3 operator()(const Plane& /*plane*/) const { return {u, v, 0}; }
    Vector3 operator()(const Cylinder& cylinder) const { return turned(cylinder.radius, u, v); }
    Vector3 operator()(const Sphere& sphere) const { return sphere.radius * turned(std::cos(v), u, std::sin(v)); }
    Vector3 operator()(const Torus& torus) const {
        return turned(torus.majorRadius + torus.minorRadius * std::cos(v), u, torus.minorRadius * std::sin(v));
    }
    Vector3 operator()(const ExtrudedCurve& swept) const { return pointAtSpan(swept.curve, u) + v * swept.direction; }
    Vector3 operator()(const RevolvedCurve& swept) const {
        return Eigen::AngleAxisd(u, Vector3::UnitZ()) * pointAtSpan(swept.curve, v);
    }
    Vector3 operator()(const SplineSurface& spline) const { return spline.at({u, v}); }
};

struct Domain {
    static Box2 box(double u0, double u1, double v0, double v1) { return {Vector2(u0, v0), Vector2(u1, v1)}; }

    Box2 operator()(const Plane& /*plane*/) const { return box(-endless, endless, -endless, endless); }
    Box2 operator()(const Cylinder& /*cylinder*/) const { return box(0, fullTurn, -endless, endless); }
    Box2 operator()(const Sphere& /*sphere*/) const { return box(0, fullTurn, -fullTurn / 4, fullTurn / 4); }
    Box2 operator()(const Torus& /*torus*/) const { return box(0, fullTurn, 0, fullTurn); }
    Box2 operator()(const ExtrudedCurve& swept) const { return box(0, spanOf(swept.curve), -endless, endless); }
    Box2 operator()(const RevolvedCurve& swept) const { return box(0, fullTurn, 0, spanOf(swept.curve)); }
    Box2 operator()(const SplineSurface& spline) const {
        return box(spline.u.first(), spline.u.last(), spline.v.first(), spline.v.last());
    }
};

} // namespace

Vector3 Surface::at(const Vector2& uv) const {
    return placement * std::visit(PointAt{uv.x(), uv.y()}, basis);
}

Box2 Surface::domain() const {
    return std::visit(Domain(), basis);
}

} // namespace soffit::geometry
