#include "bench/generated_models.h"

#include "core/ifc/objects.h"

#include <fmt/format.h>

#include <numbers>

namespace soffit::bench {
namespace {

class Model {
public:
    /// Returns the reference to the new instance.
    template <typename... Arguments>
    std::string add(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
        std::string reference = fmt::format("#{}", ++m_count);
        m_text += fmt::format("{}={};\n", reference, fmt::format(format, std::forward<Arguments>(arguments)...));
        return reference;
    }
    std::string point(double x, double y, double z) { return add("IFCCARTESIANPOINT(({:f},{:f},{:f}))", x, y, z); }
    std::string frame(double x, double y, double z) { return add("IFCAXIS2PLACEMENT3D({},$,$)", point(x, y, z)); }
    std::string face(const std::vector<std::string>& corners) {
        return add("IFCFACE(({}))",
                   add("IFCFACEOUTERBOUND({},.T.)", add("IFCPOLYLOOP(({}))", fmt::join(corners, ","))));
    }

    [[nodiscard]] std::string text() const {
        return "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n" + m_text +
               "ENDSEC;\nEND-ISO-10303-21;\n";
    }

private:
    std::string m_text;
    int m_count = 0;
};

std::string girder(Model& model, double size) {
    const std::string profile = model.add("IFCISHAPEPROFILEDEF(.AREA.,$,$,0.3,{:f},0.02,0.03,0.027,$,$)", size);
    return model.add("IFCEXTRUDEDAREASOLID({},$,{},12.)", profile, model.add("IFCDIRECTION((0.,0.,1.))"));
}

std::string stirrup(Model& model, double size) {
    const std::array corners{model.point(0, 0, size), model.point(0, 0, 0), model.point(0.4, 0, 0),
                             model.point(0.4, 0, size)};
    return model.add("IFCSWEPTDISKSOLIDPOLYGONAL({},0.006,$,$,$,0.03)",
                     model.add("IFCPOLYLINE(({}))", fmt::join(corners, ",")));
}

std::string pile(Model& model, double size) {
    constexpr int sides = 24;
    std::vector<std::string> foot;
    std::vector<std::string> head;
    for (int i = 0; i < sides; ++i) {
        const double angle = 2 * std::numbers::pi * i / sides;
        foot.push_back(model.point(size * std::cos(angle), size * std::sin(angle), 0));
        head.push_back(model.point(size * std::cos(angle), size * std::sin(angle), 15));
    }
    std::vector faces{model.face({foot.rbegin(), foot.rend()}), model.face(head)};
    for (int i = 0; i < sides; ++i)
        faces.push_back(model.face({foot[i], foot[(i + 1) % sides], head[(i + 1) % sides], head[i]}));
    return model.add("IFCFACETEDBREP({})", model.add("IFCCLOSEDSHELL(({}))", fmt::join(faces, ",")));
}

std::string drilledPlate(Model& model, double size) {
    std::string plate = model.add("IFCBLOCK({},{:f},0.3,0.02)", model.frame(0, 0, 0), size);
    for (const double x : {0.2, 0.4, 0.6, 0.8}) {
        for (const double y : {0.1, 0.2}) {
            const std::string hole = model.add("IFCRIGHTCIRCULARCYLINDER({},0.02,0.013)", model.frame(x * size, y, 0));
            plate = model.add("IFCBOOLEANRESULT(.DIFFERENCE.,{},{})", plate, hole);
        }
    }
    return plate;
}

std::string circle(Model& model, double x, double y, double radius) {
    const std::string centre = model.add("IFCCARTESIANPOINT(({:f},{:f}))", x, y);
    return model.add("IFCCIRCLE({},{:f})", model.add("IFCAXIS2PLACEMENT2D({},$)", centre), radius);
}

std::string outline(Model& model, const std::vector<std::pair<double, double>>& corners) {
    std::vector<std::string> points;
    points.reserve(corners.size());
    for (const auto& [x, y] : corners)
        points.push_back(model.add("IFCCARTESIANPOINT(({:f},{:f}))", x, y));
    return model.add("IFCPOLYLINE(({},{}))", fmt::join(points, ","), points.front());
}

/// Of a plate, a bolt or a weld.
std::string steelProfile(Model& model, int kind, int number) {
    const double length = 1 + number / 2000.0;
    if (kind == 1) return model.add("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{})", circle(model, 0, 0, 0.011));
    if (kind == 2)
        return model.add("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{})", outline(model, {{0, 0}, {0.008, 0}, {0, 0.008}}));
    const std::string edge = outline(model, {{0.03, 0}, {length, 0}, {length, 0.6}, {0, 0.6}, {0, 0.03}});
    if (number % 2 == 0) return model.add("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{})", edge);
    std::vector<std::string> holes;
    for (const double y : {0.15, 0.25, 0.35, 0.45})
        holes.push_back(circle(model, 0.1, y, 0.012));
    return model.add("IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{},({}))", edge, fmt::join(holes, ","));
}

} // namespace

std::string steelBridge() {
    Model model;
    model.add("IFCUNITASSIGNMENT(({}))", model.add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)"));
    const std::string up = model.add("IFCDIRECTION((0.,0.,1.))");
    std::vector<std::vector<std::string>> groups(steelBridgeCounts[3]);
    std::size_t count = 0;
    for (int kind = 0; kind < 3; ++kind) {
        for (int i = 0; i < steelBridgeCounts.at(kind); ++i, ++count) {
            const std::string solid = model.add("IFCEXTRUDEDAREASOLID({},$,{},{:f})", steelProfile(model, kind, i), up,
                                                std::array{0.016, 0.08, 0.6}.at(kind));
            const std::string shape = model.add("IFCPRODUCTDEFINITIONSHAPE($,$,({}))",
                                                model.add("IFCSHAPEREPRESENTATION($,'Body',$,({}))", solid));
            groups[count % groups.size()].push_back(
                model.add("IFCBUILDINGELEMENTPROXY('{}',$,'Part {}',$,$,{},{},$,$)", ifc::globalIdFrom(0, count), count,
                          model.add("IFCLOCALPLACEMENT($,{})", model.frame(5.0 * (i % 80), kind, 0.001 * i)), shape));
        }
    }
    for (const std::vector<std::string>& parts : groups) {
        const std::string group =
            model.add("IFCBUILDINGELEMENTPROXY('{}',$,'Group {}',$,$,$,$,$,$)", ifc::globalIdFrom(0, count), count);
        model.add("IFCRELAGGREGATES('{}',$,$,$,{},({}))", ifc::globalIdFrom(1, count++), group, fmt::join(parts, ","));
    }
    return model.text();
}

std::string generatedModel(Product product, int count) {
    constexpr std::array makers{girder, stirrup, pile, drilledPlate};
    Model model;
    std::vector<std::string> members;
    for (int i = 0; i < count; ++i) {
        const std::string item = makers.at(static_cast<std::size_t>(product))(model, 0.5 + 0.5 * i / count);
        const std::string body = model.add("IFCSHAPEREPRESENTATION($,'Body',$,({}))", item);
        const std::string shape = model.add("IFCPRODUCTDEFINITIONSHAPE($,$,({}))", body);
        const std::string placement = model.add("IFCLOCALPLACEMENT($,{})", model.frame(2.0 * i, 0, 0));
        members.push_back(model.add("IFCMEMBER('{}',$,$,$,$,{},{},$,$)", ifc::globalIdFrom(0, i), placement, shape));
    }
    model.add("IFCRELASSOCIATESMATERIAL('{}',$,$,$,({}),{})", ifc::globalIdFrom(1, 0), fmt::join(members, ","),
              model.add("IFCMATERIAL('S355',$,$)"));
    return model.text();
}

std::string framedBuilding(int members, bool isSteel) {
    Model model;
    model.add("IFCUNITASSIGNMENT(({}))", model.add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)"));
    const std::array axes{model.add("IFCDIRECTION((1.,0.,0.))"), model.add("IFCDIRECTION((0.,1.,0.))"),
                          model.add("IFCDIRECTION((0.,0.,1.))")};
    std::vector<std::string> products;
    const auto add = [&](int along, double x, double y, double z, double length) {
        if (std::ssize(products) == members) return;
        const double width = along == 2 ? 0.4 : 0.3;
        const double depth = along == 2 ? 0.4 : 0.6;
        const std::string profile =
            isSteel ? model.add("IFCISHAPEPROFILEDEF(.AREA.,$,$,{:f},{:f},0.012,0.02,0.024,$,$)", width, depth)
                    : model.add("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{:f},{:f})", width, depth);
        const std::string solid = model.add("IFCEXTRUDEDAREASOLID({},$,{},{:f})", profile, axes[2], length);
        const std::string shape = model.add("IFCPRODUCTDEFINITIONSHAPE($,$,({}))",
                                            model.add("IFCSHAPEREPRESENTATION($,'Body',$,({}))", solid));
        const std::string frame = model.add("IFCAXIS2PLACEMENT3D({},{},{})", model.point(x, y, z), axes.at(along),
                                            axes.at(along == 0 ? 1 : 0));
        products.push_back(model.add("{}('{}',$,'Member {}',$,$,{},{},$,$)", along == 2 ? "IFCCOLUMN" : "IFCBEAM",
                                     ifc::globalIdFrom(0, products.size()), products.size(),
                                     model.add("IFCLOCALPLACEMENT($,{})", frame), shape));
    };
    const int side = static_cast<int>(std::ceil(std::sqrt(members / 30.0)));
    for (int storey = 1; std::ssize(products) < members; ++storey) {
        for (int place = 0; place < side * side; ++place) {
            const int row = place / side;
            const int column = place % side;
            add(2, 6.0 * column, 6.0 * row, 4.0 * (storey - 1), 4);
            if (column > 0) add(0, 6.0 * column - 5.8, 6.0 * row, 4.0 * storey - 0.3, 5.6);
            if (row > 0) add(1, 6.0 * column, 6.0 * row - 5.8, 4.0 * storey - 0.3, 5.6);
        }
    }
    model.add("IFCRELASSOCIATESMATERIAL('{}',$,$,$,({}),{})", ifc::globalIdFrom(1, 0), fmt::join(products, ","),
              model.add("IFCMATERIAL('{}',$,$)", isSteel ? "S355" : "C30/37"));
    return model.text();
}

} // namespace soffit::bench
