#include "tests/steel/models.h"

#include "core/ifc/properties.h"
#include "core/ifc/schema_check.h"

#include <fmt/format.h>

#include <regex>

namespace soffit::test {
namespace {

std::string guid(int number) {
    return fmt::format("'{:022}',#9", number);
}

std::string proxy(Id id, const char* name, const char* place, const char* towards, std::array<int, 3> size) {
    const auto n = static_cast<int>(numberOf(id));
    return fmt::format(R"(#{0}=IFCBUILDINGELEMENTPROXY({10},'{11}',$,$,#{1},#{2},$,$);
#{1}=IFCLOCALPLACEMENT($,#{3});
#{2}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{4}));
#{3}=IFCAXIS2PLACEMENT3D(#{5},#22,#{6});
#{4}=IFCSHAPEREPRESENTATION(#24,'Body','SweptSolid',(#{7}));
#{5}=IFCCARTESIANPOINT(({12}));
#{6}=IFCDIRECTION(({13}));
#{7}=IFCEXTRUDEDAREASOLID(#{8},#23,#22,{16}.);
#{8}=IFCRECTANGLEPROFILEDEF(.AREA.,$,#{9},{14}.,{15}.);
#{9}=IFCAXIS2PLACEMENT2D(#25,$);
)",
                       n, n + 1, n + 2, n + 3, n + 4, n + 5, n + 6, n + 7, n + 8, n + 9, guid(n), name, place, towards,
                       size[0], size[1], size[2]);
}

} // namespace

ifc::Document proxyBridge(const std::string& schema, const std::string& more) {
    const bool isOld = schema == "IFC2X3";
    std::string text = R"(#1=IFCPROJECT(G1,'Project',$,$,$,$,(#24),#20);
#2=IFCSITE(G2,'Site',$,$,$,$,$,.ELEMENT.,$,$,$,$,$);
#3=IFCBUILDING(G3,'Building',$,$,$,$,$,.ELEMENT.,$,250.,#26);
#4=IFCBUILDINGSTOREY(G4,'Storey',$,$,$,$,$,.ELEMENT.,0.);
#5=IFCPERSON($,'',$,$,$,$,$,$);
#6=IFCORGANIZATION($,'Office',$,$,$);
#7=IFCPERSONANDORGANIZATION(#5,#6,$);
#8=IFCAPPLICATION(#6,'1','Exporter','E');
#9=IFCOWNERHISTORY(#7,#8,$,.NOCHANGE.,$,$,$,0);
#10=IFCRELAGGREGATES(G10,$,$,#1,(#2));
#11=IFCRELAGGREGATES(G11,$,$,#2,(#3));
#12=IFCRELAGGREGATES(G12,$,$,#3,(#4));
#13=IFCRELCONTAINEDINSPATIALSTRUCTURE(G13,$,$,(#100,#200,#300,#400),#4);
#18=IFCSIUNIT(*,.PRESSUREUNIT.,.KILO.,.PASCAL.);
#19=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
#20=IFCUNITASSIGNMENT((#18,#19));
#21=IFCCARTESIANPOINT((0.,0.,0.));
#22=IFCDIRECTION((0.,0.,1.));
#23=IFCAXIS2PLACEMENT3D(#21,$,$);
#24=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#23,$);
#25=IFCCARTESIANPOINT((0.,0.));
#26=IFCPOSTALADDRESS($,$,$,$,$,$,'Town',$,$,$);
#30=IFCBUILDINGELEMENTPROXYTYPE(G30,'Steel part',$,$,(#37),$,$,$,.NOTDEFINED.);
#31=IFCRELDEFINESBYTYPE(G31,$,$,(#100,#200,#300),#30);
#32=IFCPROPERTYSINGLEVALUE('Lot','From the mill',IFCLABEL('A'),$);
#33=IFCPROPERTYSINGLEVALUE('Coats',$,IFCINTEGER(2),$);
#34=IFCPROPERTYSET(G34,'Shop',$,(#32,#33));
#35=IFCRELDEFINESBYPROPERTIES(G35,$,$,(#100,#200,#300),#34);
#36=IFCPROPERTYSINGLEVALUE('Painted',$,IFCBOOLEAN(.T.),$);
#37=IFCPROPERTYSET(G37,'Finish',$,(#36));
#39=IFCELEMENTQUANTITY(G39,'Quantities',$,$,(#38));
#40=IFCRELDEFINESBYPROPERTIES(G40,$,$,(#100,#200,#300),#39);
#42=IFCRELASSOCIATESMATERIAL(G42,$,$,(#30),#41);
)";
    for (std::smatch match; std::regex_search(text, match, std::regex(R"(\(G(\d+),)"));)
        text = match.prefix().str() + '(' + guid(std::stoi(match[1])) + ',' + match.suffix().str();
    text += fmt::format("#38=IFCQUANTITYLENGTH('Cut',$,$,6000.{});\n#41=IFCMATERIAL('S355'{});\n", isOld ? "" : ",$",
                        isOld ? "" : ",$,$");
    text += proxy(web, "Web", "0.,0.,5020.", "1.,0.,0.", {6000, 16, 1200}) +
            proxy(flange, "Flange", "0.,0.,5000.", "0.8,0.6,0.", {6000, 400, 20}) +
            proxy(weld, "Weld 1", "0.,12.,5020.", "1.,0.,0.", {6000, 8, 8}) +
            proxy(pier, "Pier", "0.,0.,0.", "1.,0.,0.", {800, 600, 5000});
    return ifc::Document::fromText(ifcText(text + more, schema));
}

ifc::Document reopened(const ifc::Document& document) {
    ifc::Document saved = ifc::Document::fromText(document.text());
    EXPECT_THAT(describeAll(ifc::checkSchema(saved)), IsEmpty());
    return saved;
}

ifc::Document converted(const ifc::Document& document, ifc::Dialect dialect) {
    ifc::Document copy = document;
    copy.edit({}, [&](ifc::Transaction& edit) { ifc::convertDialect(edit, copy, dialect, {}); });
    return reopened(copy);
}

std::vector<std::string> meaningOf(const ifc::Document& document) {
    const std::function<std::string(const ifc::Value&)> spell = [&](const ifc::Value& value) {
        const ifc::Instance target =
            value.kind() == ifc::Value::Kind::Reference ? value.findInstance() : ifc::Instance();
        if (target.isA("IfcRoot")) return target["GlobalId"].text();
        if (target) return std::string(target.typeName()) + spell(target.arguments());
        if (value.kind() != ifc::Value::Kind::List) return std::string(value.written());
        std::string items = "(";
        for (const ifc::Value item : value.items())
            items += spell(item) + ',';
        return items + ')';
    };
    std::vector<std::string> lines;
    for (const ifc::Instance& rooted : document.instancesOf("IfcRoot"))
        lines.push_back(std::string(rooted.typeName()) + spell(rooted.arguments()));
    std::ranges::sort(lines);
    return lines;
}

std::string propertyOf(const ifc::Document& document, Id object, std::string_view set, std::string_view name) {
    for (const ifc::PropertySet& found : ifc::propertySetsOf(document, document.find(object))) {
        for (const ifc::Property& property : found.properties) {
            if (found.name != set || property.name != name) continue;
            std::vector<std::string> texts;
            for (const ifc::PropertyValue& value : property.values)
                if (const auto* measure = std::get_if<ifc::Measure>(&value))
                    texts.push_back(fmt::format("{:.9g}{}", measure->value, measure->unit));
                else
                    texts.push_back(value.index() == 0 ? std::get<0>(value) : std::get<bool>(value) ? "yes" : "no");
            return fmt::format("{}", fmt::join(texts, "; "));
        }
    }
    return "absent";
}

} // namespace soffit::test
