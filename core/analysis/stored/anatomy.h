// Finds the instances that make up a stored case. Nothing here refuses: a damaged case must still be replaceable.
#pragma once

#include "core/analysis/stored/notes.h"

namespace soffit::analysis {

/// The ObjectType of a stored case's IfcStructuralAnalysisModel.
constexpr const char* caseObjectType = "Meshfree analysis";

[[nodiscard]] std::vector<ifc::Instance> analysisModelsOf(const step::Store& store);
[[nodiscard]] Notes caseNotes(const step::Store& store, Id model);
[[nodiscard]] Notes resultNotes(const step::Store& store, Id resultGroup);

/// A particle's instances. A part is Id::None where it is missing, or of the wrong type.
struct Vertex {
    Id item = Id::None;
    Id shape = Id::None;
    Id representation = Id::None;
    Id vertex = Id::None;
    Id point = Id::None;
    Id direction = Id::None;

    Vertex() = default;
    explicit Vertex(const ifc::Instance& particle);
    /// Whether all of its geometry is there, and nothing else uses any of it.
    [[nodiscard]] bool ownsGeometry(const step::Store& store) const;
};

/// An action or a reaction, its relation to the particle `item`, and its value.
struct Activity {
    Id activity = Id::None;
    Id relation = Id::None;
    Id item = Id::None;
    Id load = Id::None;
};

struct Activities {
    std::vector<Activity> forces;
    std::vector<Activity> displacements;
    /// These two are in the extended dialect only.
    std::vector<Activity> stresses;
    std::vector<Activity> strains;
};

struct Anatomy {
    /// Refuses an id that is no stored case.
    Anatomy(const step::Store& instances, Id id);

    /// The bulk relation that lists a group's members.
    [[nodiscard]] Id membershipOf(Id group) const;
    /// In their order.
    [[nodiscard]] std::vector<Id> particles() const;
    [[nodiscard]] Activities activities() const;
    /// The relations that tie particles to elements, by element.
    [[nodiscard]] std::multimap<Id, Id> ties() const;
    /// The relations that join particles to the body in the standard dialect, by particle.
    [[nodiscard]] std::unordered_map<Id, Id> links() const;

    const step::Store& store;
    Id model = Id::None;
    Id loadCase = Id::None;
    Id resultGroup = Id::None;
    /// The structural member that stands for the bodies. Its placement is that of all particles.
    Id body = Id::None;
};

/// Makes `members` the group's, in a bulk relation.
void setMembers(ifc::Transaction& edit, const Anatomy& anatomy, Id group, const std::vector<Id>& members);

} // namespace soffit::analysis
