#include "core/geometry/reading/reader.h"

#include "core/geometry/reading/placements.h"

namespace soffit::geometry {
namespace {

constexpr std::size_t deepestNesting = 200;
constexpr std::size_t budget = 4'000'000;

Text exportAgain() {
    return Text("Correct it, or export the model again from its source.");
}

} // namespace

Library::Library(const ifc::Document& document, Fineness fineness)
    : m_document(document), m_fineness(fineness), m_hasFaceTextures(!document.instancesOf("IfcTextureMap").empty()) {}

double Reader::lengthOr(const Value& value, double whenUnset) const {
    return value.isSet() ? length(value) : whenUnset;
}

double Reader::positiveLength(const Value& value) const {
    const double result = length(value);
    if (result <= 0) throw value.refusal(Text("a positive length"));
    return result;
}

double Reader::angle(const Value& value) const {
    constexpr double largest = 1e6;
    const double result = value.number() * units().angle();
    if (std::abs(result) > largest) throw value.refusal(Text("an angle of a few turns at most"));
    return result;
}

double Reader::angleOr(const Value& value, double whenUnset) const {
    return value.isSet() ? angle(value) : whenUnset;
}

Vector3 Reader::point(const Value& reference) {
    return readPoint(*this, reference.instance());
}

Transform Reader::frame(const Value& reference) {
    return reference.isSet() ? readFrame(*this, reference.instance()) : Transform::Identity();
}

Reader::Visit::Visit(Reader& reader, const Instance& instance) : m_reader(reader) {
    if (std::ranges::count(reader.m_path, instance.id()) != 0) throw circular(instance);
    if (reader.m_path.size() == deepestNesting)
        throw faulty(instance,
                     Text("This %1 is nested more than %2 deep.").arg(instance.typeName()).arg(deepestNesting));
    reader.spend(1, instance);
    reader.m_path.push_back(instance.id());
}

void Reader::spend(std::size_t amount, const Instance& where) {
    m_spent += amount;
    if (m_spent > budget) throw faulty(where, Text("This shape has too many parts to be built."));
}

bool Reader::attempt(const Instance& where, const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const Refusal& refusal) {
        // Going on after the budget is spent would only repeat the refusal, perhaps without end.
        if (m_spent > budget && !m_path.empty()) throw;
        for (Problem problem : refusal.problems()) {
            if (problem.where.instance == Id::None) problem.where.instance = where.id();
            m_problems.push_back(std::move(problem));
        }
        constexpr std::size_t costOfProblem = 200;
        m_spent += costOfProblem;
        return false;
    }
}

void Reader::note(Severity severity, const Instance& where, Text what, Text remedy) {
    m_problems.push_back({severity, {.instance = where.id()}, std::move(what), std::move(remedy)});
}

std::shared_ptr<const void> Reader::sharedResult(std::type_index type, Id id,
                                                 const std::function<std::shared_ptr<const void>()>& make) {
    std::unique_lock lock(m_library.m_mutex);
    if (const auto found = m_library.m_results.find({type, id}); found != m_library.m_results.end())
        return found->second;
    lock.unlock();
    const std::size_t problemsBefore = m_problems.size();
    std::shared_ptr<const void> result = make();
    // Each product must hear of a problem for itself.
    if (m_problems.size() != problemsBefore) return result;
    lock.lock();
    return m_library.m_results.try_emplace({type, id}, std::move(result)).first->second;
}

Refusal unsupported(const Instance& instance) {
    return {instance.place(), Text("Soffit cannot draw an %1 here.").arg(instance.typeName()),
            Text("Export the model again with this shape as a solid or as triangles.")};
}

Refusal faulty(const Instance& instance, Text what) {
    return {instance.place(), std::move(what), exportAgain()};
}

Refusal circular(const Instance& instance) {
    return faulty(instance, Text("This %1 is defined in terms of itself, in a cycle.").arg(instance.typeName()));
}

} // namespace soffit::geometry
