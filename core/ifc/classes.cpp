#include "core/ifc/classes.h"

#include "core/base/strings.h"
#include "core/base/table_cells.h"
#include "core/ifc/class_memory.h"
#include "core/ifc/extensions.h"
#include "core/ifc/objects.h"
#include "core/schema/express_reader.h"

#include <algorithm>

namespace soffit::ifc {
namespace {

using Level = ObjectClass::Level;

std::vector<ObjectClass> bridgeClassTable() {
    using enum Level;
    const std::vector bridge{"IfcBridge", "IfcBuilding"};
    const std::vector part{"IfcBridgePart", "IfcBuildingStorey"};
    const std::vector assembly{"IfcElementAssembly"};
    return {{"IfcBridge", Text("Bridge"), Spatial, bridge},
            {"IfcSteelBridge", Text("Steel bridge"), Spatial, bridge},
            {"IfcBridgePart", Text("Bridge part"), Spatial, part},
            {"IfcSteelBridgePart", Text("Steel bridge part"), Spatial, part},
            {"IfcBridgeSpan", Text("Span"), Spatial, part},
            {"IfcBridgeSpacePart", Text("Lane or track"), Spatial, part},
            {"IfcBridgeElementAssembly", Text("Bridge assembly"), Assembly, assembly},
            {"IfcBridgeTruss", Text("Truss"), Assembly, assembly, "TRUSS"},
            {"IfcCrossBrace", Text("Cross bracing"), Assembly, assembly, "CROSS_BRACING"},
            {"IfcBridgeJoint", Text("Node of members"), Assembly, assembly},
            {"IfcBeamFallingPreventionDevice", Text("Unseating restrainer"), Assembly, assembly, "ACCESSORY_ASSEMBLY"},
            {"IfcCivilElementAssembly", Text("Civil assembly"), Assembly, assembly},
            {"IfcBridgeGirder", Text("Girder"), Component, {"IfcBeam"}},
            {"IfcSteelGirder", Text("Steel girder"), Component, {"IfcBeam"}},
            {"IfcSteelBoxGirder", Text("Steel box girder"), Component, {"IfcBeam"}},
            {"IfcBridgeGirderSegment", Text("Girder segment"), Component, {"IfcBeam"}, "GIRDER_SEGMENT"},
            {"IfcBridgeMember", Text("Bridge member"), Component, {"IfcMember"}},
            {"IfcBridgeSlab", Text("Deck slab"), Component, {"IfcSlab"}},
            {"IfcBridgeSlabSegment", Text("Slab segment"), Component, {"IfcSlab"}},
            {"IfcBridgePier", Text("Pier"), Component, {"IfcColumn"}},
            {"IfcBridgePierSegment", Text("Pier segment"), Component, {"IfcColumn"}, "PIERSTEM_SEGMENT"},
            {"IfcBridgeAbutment", Text("Abutment"), Component, {"IfcWall"}},
            {"IfcBridgeAbutmentSegment", Text("Abutment segment"), Component, {"IfcWall"}},
            {"IfcStiffener", Text("Stiffener"), Component, {"IfcPlate"}, "STIFFENER_PLATE"},
            {"IfcCivilBearingSupport", Text("Bridge bearing"), Component, {"IfcBearing", "IfcDiscreteAccessory"}},
            {"IfcCivilJoint", Text("Deck joint"), Component, {"IfcDiscreteAccessory"}, "EXPANSION_JOINT_DEVICE"},
            {"IfcCivilSharedFacility", Text("Shared facility"), Component, {"IfcDiscreteAccessory"}},
            {"IfcCivilElement", Text("Civil element"), Component, {"IfcCivilElement", "IfcBuildingElementProxy"}},
            {"IfcBridgeElementPart", Text("Plate of a component"), Part, {"IfcPlate"}},
            {"IfcCivilMemberConnector", Text("Connector"), Part, {"IfcDiscreteAccessory"}},
            {"IfcCivilElementPart", Text("Civil part"), Part, {"IfcBuildingElementPart"}},
            {"IfcFastener.WELD", Text("Weld"), Part, {"IfcFastener"}, "WELD"},
            {"IfcMechanicalFastener.BOLT", Text("Bolt"), Part, {"IfcMechanicalFastener"}, "BOLT"},
            {"IfcMechanicalFastener.STUDSHEARCONNECTOR",
             Text("Shear stud"),
             Part,
             {"IfcMechanicalFastener"},
             "STUDSHEARCONNECTOR"}};
}

std::vector<ObjectClass> classTable() {
    using enum Level;
    std::vector<ObjectClass> table = bridgeClassTable();
    const auto add = [&](const char* name, Text title, Level level) {
        table.push_back({name, std::move(title), level, {name}});
    };
    add("IfcSite", Text("Site"), Spatial);
    add("IfcBuilding", Text("Building"), Spatial);
    add("IfcBuildingStorey", Text("Building storey"), Spatial);
    add("IfcElementAssembly", Text("Element assembly"), Assembly);
    add("IfcBeam", Text("Beam"), Component);
    add("IfcColumn", Text("Column"), Component);
    add("IfcMember", Text("Member"), Component);
    add("IfcSlab", Text("Slab"), Component);
    add("IfcWall", Text("Wall"), Component);
    add("IfcFooting", Text("Footing"), Component);
    add("IfcPile", Text("Pile"), Component);
    add("IfcBearing", Text("Bearing"), Component);
    add("IfcRailing", Text("Railing"), Component);
    add("IfcBuildingElementProxy", Text("Building element proxy"), Component);
    add("IfcPlate", Text("Plate"), Part);
    return table;
}

Level levelOf(const schema::Entity& entity) {
    if (entity.isA("IfcSpatialStructureElement")) return Level::Spatial;
    if (entity.isA("IfcElementAssembly")) return Level::Assembly;
    return entity.isA("IfcElementComponent") ? Level::Part : Level::Component;
}

bool canBeAssigned(const schema::Entity& entity) {
    return !entity.abstract && !entity.isA("IfcFeatureElement") && !entity.isA("IfcSpace") &&
           (entity.isA("IfcElement") || entity.isA("IfcSpatialStructureElement"));
}

/// In upper case, with only letters and digits, and without a leading IFC.
std::string keyOf(std::string_view name) {
    std::string key = upperCase(titleKeyOf(name));
    std::erase(key, '.');
    return key.starts_with("IFC") ? key.substr(3) : key;
}

std::string fastenerClassOf(const Instance& fastener) {
    std::string kind = fastener["PredefinedType"].enumeration();
    if (kind.empty()) kind = typeOf(fastener)["PredefinedType"].enumeration();
    const std::string name = std::string(fastener.typeName()) + '.' + kind;
    return findBuiltInClass(name) != nullptr ? name : std::string(fastener.typeName());
}

} // namespace

std::span<const ObjectClass> builtInClasses() {
    static const std::vector<ObjectClass> table = classTable();
    return table;
}

const ObjectClass* findBuiltInClass(std::string_view name) {
    const auto found = std::ranges::find(builtInClasses(), name, &ObjectClass::name);
    return found != builtInClasses().end() ? &*found : nullptr;
}

std::string classOf(const Instance& object) {
    const std::string_view type = object.typeName();
    if (!object.isA("IfcObject")) return std::string(type);
    // Another program may have dropped the set, or kept it and changed the entity.
    std::string remembered = ClassMemory(object, extendedClassSet).className();
    const ObjectClass* known = findBuiltInClass(remembered.empty() ? object["ObjectType"].text() : remembered);
    if (known == nullptr && !remembered.empty()) return remembered;
    if (known != nullptr && known->isBridgeClass() &&
        std::ranges::any_of(known->standard, [&](const char* entity) { return type == entity; }))
        return known->name;
    return isFastener(object) ? fastenerClassOf(object) : std::string(type);
}

bool isFastener(const Instance& object) {
    return object.typeName().ends_with("Fastener");
}

bool isMarkedAsDefect(const Instance& object) {
    return containsWord(object["ObjectType"].text(), "Defect");
}

bool standsFor(const Instance& object, std::string_view official) {
    if (!object || object.entity() == nullptr) return false;
    const schema::Schema& schema = object.store().schema();
    if (schema.name().find('+') == std::string::npos) return object.isA(official);
    for (const schema::Entity* entity = object.entity(); entity != nullptr; entity = entity->supertype)
        if (const ObjectClass* known = findBuiltInClass(entity->name); known != nullptr && known->isBridgeClass())
            for (const char* standard : known->standard)
                if (const schema::Entity* nearest = schema.entity(standard)) return nearest->isA(official);
    return object.isA(official);
}

Classes::Classes(const step::Store& store) : m_standard(standardSchemaOf(store)), m_extended(extendedSchemaOf(store)) {
    for (const ObjectClass& one : builtInClasses())
        if (extendedEntityOf(one.name) != nullptr && standardEntityOf(one.name) != nullptr) m_all.push_back(one);
    for (const UserExtension& extension : extensionsOf(store)) {
        for (const schema::EntityDeclaration& declared : schema::readExpress(extension.text, extension.name).entities) {
            const schema::Entity& entity = *m_extended->entity(declared.name);
            if (canBeAssigned(entity) && m_standard->entity(entity.name) == nullptr &&
                std::ranges::count(m_all, entity.name, &ObjectClass::name) == 0)
                m_all.push_back({entity.name, Text::verbatim(entity.name), levelOf(entity)});
        }
    }
}

const schema::Entity* Classes::extendedEntityOf(std::string_view name) const {
    return m_extended->entity(name.substr(0, name.find('.')));
}

const schema::Entity* Classes::standardEntityOf(std::string_view name) const {
    const schema::Entity* const extended = extendedEntityOf(name);
    for (const schema::Entity* entity = extended; entity != nullptr; entity = entity->supertype) {
        if (const ObjectClass* known = findBuiltInClass(entity->name))
            for (const char* standard : known->standard)
                if (const schema::Entity* official = m_standard->entity(standard)) return official;
        if (const schema::Entity* official = m_standard->entity(entity->name);
            official != nullptr && !official->abstract)
            return official;
    }
    if (extended != nullptr && extended->isA("IfcElement")) return m_standard->entity("IfcBuildingElementProxy");
    return extended != nullptr && extended->isA("IfcSpatialStructureElement") ? standardEntityOf("IfcBridgePart")
                                                                              : nullptr;
}

bool Classes::isKindOf(std::string_view name, std::string_view ancestor) const {
    const schema::Entity* const entity = extendedEntityOf(name);
    return entity != nullptr && entity->isA(ancestor);
}

ObjectClass Classes::named(std::string_view name) const {
    const std::string key = keyOf(trimmed(name));
    for (const bool byTitle : {false, true})
        for (const ObjectClass& one : m_all)
            if (keyOf(byTitle ? one.title.english() : one.name) == key &&
                !(byTitle && upperCase(trimmed(name)).starts_with("IFC")))
                return one;
    const schema::Entity* const entity = m_extended->entity("IFC" + key);
    if (entity == nullptr)
        throw Refusal({}, Text("A model in %1 has no class '%2'.").arg(m_standard->name()).arg(name),
                      Text("Write a class such as IfcSteelGirder, IfcBridgePier or IfcBeam."));
    if (!canBeAssigned(*entity) || standardEntityOf(entity->name) == nullptr)
        throw Refusal({},
                      (entity->abstract ? Text("%1 is abstract: only its subtypes can be assigned.")
                                        : Text("%1 is neither a solid element nor a part of the spatial structure."))
                          .arg(entity->name),
                      Text("Write a class such as IfcSteelGirder, IfcBridgePier or IfcBeam."));
    return {entity->name, Text::verbatim(entity->name), levelOf(*entity), {entity->name.c_str()}};
}

std::optional<Problem> objectionTo(const Instance& object, const ObjectClass& target) {
    const auto problem = [&](const Text& what, Text remedy) {
        return Problem{Severity::Error, object.place(), what.arg(labelOf(object)).arg(target.title), std::move(remedy),
                       object.id()};
    };
    const bool isSpatial = object.isA("IfcSpatialStructureElement");
    if ((!isSpatial && !object.isA("IfcElement") && !object.isA("IfcProxy")) || object.isA("IfcFeatureElement") ||
        object.isA("IfcSpace") || isMarkedAsDefect(object))
        return problem(
            Text("'%1' is neither a solid element nor a part of the spatial structure, and cannot become: %2."),
            Text("Leave its class as it is."));
    if (isSpatial && target.level != Level::Spatial)
        return problem(Text("'%1' is a part of the spatial structure, and cannot become an element: %2."),
                       Text("Group its elements into a new one of that class."));
    if (!isSpatial && target.level == Level::Spatial)
        return problem(Text("'%1' is an element, and cannot become a part of the spatial structure: %2."),
                       Text("Add a new one of that class, and move the element into it."));
    return std::nullopt;
}

} // namespace soffit::ifc
