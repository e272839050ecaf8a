// What the translation of IFC to forms works with: units, limits, problems and shared results.
#pragma once

#include "core/geometry/cache.h"
#include "core/geometry/forms/form.h"
#include "core/geometry/shape_builder.h"
#include "core/ifc/placements.h"
#include "core/ifc/styles.h"

#include <typeindex>

namespace soffit::geometry {

using ifc::Instance;
using ifc::Value;

/// What all readers of one document share, on any number of threads.
class Library {
public:
    Library(const ifc::Document& document, Fineness fineness);

private:
    friend class Reader;
    const ifc::Document& m_document;
    Fineness m_fineness;
    bool m_hasFaceTextures;
    ifc::Styles m_styles;
    Cache<Transform> m_placements{20'000};
    std::mutex m_mutex;
    std::map<std::pair<std::type_index, Id>, std::shared_ptr<const void>> m_results;
};

/// Serves one product, on one thread. What cannot be read is thrown as a Refusal.
class Reader {
public:
    Reader(Library& library, Problems& problems) : m_library(library), m_problems(problems) {}

    [[nodiscard]] const ifc::Document& document() const { return m_library.m_document; }
    [[nodiscard]] const ifc::Units& units() const { return document().units(); }
    [[nodiscard]] const ifc::Styles& styles() const { return m_library.m_styles; }
    [[nodiscard]] const Fineness& fineness() const { return m_library.m_fineness; }
    [[nodiscard]] bool hasFaceTextures() const { return m_library.m_hasFaceTextures; }
    [[nodiscard]] Cache<Transform>& placements() { return m_library.m_placements; }
    [[nodiscard]] Problems& problems() { return m_problems; }

    /// In metres and radians.
    [[nodiscard]] double length(const Value& value) const { return ifc::readLength(value, units()); }
    [[nodiscard]] double lengthOr(const Value& value, double whenUnset) const;
    [[nodiscard]] double positiveLength(const Value& value) const;
    [[nodiscard]] double angle(const Value& value) const;
    [[nodiscard]] double angleOr(const Value& value, double whenUnset) const;
    /// These two take a reference: to an IfcPoint or IfcVertexPoint, and to an optional IfcAxis2Placement.
    [[nodiscard]] Vector3 point(const Value& reference);
    [[nodiscard]] Transform frame(const Value& reference);

    /// While it lives, the instance is being read. Entering it again is refused as a cycle.
    class Visit {
    public:
        Visit(Reader& reader, const Instance& instance);
        ~Visit() { m_reader.m_path.pop_back(); }
        Visit(const Visit&) = delete;
        Visit& operator=(const Visit&) = delete;

    private:
        Reader& m_reader;
    };

    /// Counts points, segments and the like, and refuses a product that multiplies them beyond reason.
    void spend(std::size_t amount, const Instance& where);

    /// Runs `work`, and notes its Refusal as a problem so that the rest can still be shown. False if it was refused.
    bool attempt(const Instance& where, const std::function<void()>& work);
    void note(Severity severity, const Instance& where, Text what, Text remedy);

    /// What `make` returns for this instance, worked out once for all products. For large things such as alignments.
    template <typename Make, typename Result = std::invoke_result_t<Make>>
    [[nodiscard]] std::shared_ptr<const Result> shared(const Instance& instance, const Make& make) {
        const auto erased = [&] { return std::shared_ptr<const void>(std::make_shared<Result>(make())); };
        return std::static_pointer_cast<const Result>(sharedResult(typeid(Result), instance.id(), erased));
    }

private:
    std::shared_ptr<const void> sharedResult(std::type_index type, Id id,
                                             const std::function<std::shared_ptr<const void>()>& make);

    Library& m_library;
    Problems& m_problems;
    std::vector<Id> m_path;
    std::size_t m_spent = 0;
};

[[nodiscard]] Refusal unsupported(const Instance& instance);
[[nodiscard]] Refusal faulty(const Instance& instance, Text what);
[[nodiscard]] Refusal circular(const Instance& instance);

/// A line of a table that says which function reads which entity, with its subtypes.
template <typename Result>
struct Translation {
    std::string_view entity;
    Result (*read)(Reader& reader, const Instance& instance);
};

/// Reads an instance by the line for its entity, or else for the nearest supertype.
template <typename Result, std::size_t count>
Result translate(const Translation<Result> (&table)[count], Reader& reader, const Instance& instance) {
    const Reader::Visit visit(reader, instance);
    for (const schema::Entity* entity = instance.entity(); entity != nullptr; entity = entity->supertype)
        for (const Translation<Result>& line : table)
            if (line.entity == entity->name) return line.read(reader, instance);
    throw unsupported(instance);
}

} // namespace soffit::geometry
