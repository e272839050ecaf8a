// What an object is to a bridge engineer, in either dialect and in any schema.
#pragma once

#include "core/ifc/document.h"

namespace soffit::ifc {

struct ObjectClass {
    enum class Level { Spatial, Assembly, Component, Part };

    /// An entity of the extended dialect. Welds, bolts and studs add their predefined type: IfcFastener.WELD.
    std::string name;
    Text title;
    Level level = Level::Component;
    /// In the standard dialect it is the first of these that the file's schema has.
    std::vector<const char*> standard;
    /// That entity's PredefinedType, where it has this value.
    std::string_view predefined;

    [[nodiscard]] std::string_view entity() const { return std::string_view(name).substr(0, name.find('.')); }
    /// Not one of the standard's own, such as IfcBeam.
    [[nodiscard]] bool isBridgeClass() const { return standard.size() != 1 || name != standard.front(); }
};

/// The extension's classes, then the standard's usual ones.
[[nodiscard]] std::span<const ObjectClass> builtInClasses();
/// Null for any other name.
[[nodiscard]] const ObjectClass* findBuiltInClass(std::string_view name);

/// The name of its class: the one that it remembers, or else its entity.
[[nodiscard]] std::string classOf(const Instance& object);
/// Whether it is that official entity or a subtype, or becomes one in the standard dialect.
[[nodiscard]] bool standsFor(const Instance& object, std::string_view official);

/// A weld, a bolt or the like.
[[nodiscard]] bool isFastener(const Instance& object);
/// Its ObjectType holds the word Defect. The parts of such a product are defects too: see damage::Defects.
[[nodiscard]] bool isMarkedAsDefect(const Instance& object);

/// The classes that one model can have.
class Classes {
public:
    explicit Classes(const step::Store& store);

    /// The built-in ones that its schema allows, and those of the users' extensions.
    [[nodiscard]] const std::vector<ObjectClass>& all() const { return m_all; }
    /// By its name or its English title, in any letter case; any official element will do too.
    /// Throws a Refusal with no place.
    [[nodiscard]] ObjectClass named(std::string_view name) const;
    /// Of a class, in the extended and in the standard dialect. Null if it has none.
    [[nodiscard]] const schema::Entity* extendedEntityOf(std::string_view name) const;
    [[nodiscard]] const schema::Entity* standardEntityOf(std::string_view name) const;
    [[nodiscard]] const schema::Schema& extendedSchema() const { return *m_extended; }
    /// Whether the first class is the second, or descends from it.
    [[nodiscard]] bool isKindOf(std::string_view name, std::string_view ancestor) const;

private:
    std::shared_ptr<const schema::Schema> m_standard;
    std::shared_ptr<const schema::Schema> m_extended;
    std::vector<ObjectClass> m_all;
};

struct ClassChange {
    Id object = Id::None;
    std::string className;
};

/// Why the object cannot take that class. Empty if it can.
[[nodiscard]] std::optional<Problem> objectionTo(const Instance& object, const ObjectClass& target);

/// Each object keeps its number, GlobalId, shape and relations. What the new class has no attribute for goes into
/// the set Soffit_FormerClass. It reads all of the model's relations, so call it once for many objects.
void assignClasses(Transaction& edit, const std::vector<ClassChange>& changes);
void assignClass(Transaction& edit, Id object, std::string_view className);

} // namespace soffit::ifc
