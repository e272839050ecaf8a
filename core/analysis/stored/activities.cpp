#include "core/analysis/stored/activities.h"

#include "core/analysis/stored/particle_items.h"
#include "core/ifc/bulk.h"
#include "core/ifc/dialects.h"
#include "core/ifc/removal.h"

namespace soffit::analysis {
using ifc::Literal;
using ifc::Stencil;
namespace {

/// For XX, XY, XZ, YX and so on, the place in a Stress.
constexpr std::array<int, 9> tensorPlaces{0, 3, 5, 3, 1, 4, 5, 4, 2};

void removeAll(ifc::Transaction& edit, std::span<const Activity> activities) {
    std::vector<Id> gone;
    std::ranges::transform(activities, std::back_inserter(gone), &Activity::activity);
    ifc::detachFromRelations(edit, gone);
    for (const Activity& activity : activities) {
        edit.removeBulk(activity.relation);
        edit.removeBulk(activity.activity);
        if (!edit.store().source().isShared(activity.load)) edit.removeBulk(activity.load);
    }
}

/// Writes an activity on each item, and adds it to `members`. `writeLoad` writes over the load that it is given.
void writeAll(ifc::Transaction& edit, const char* type, std::span<const Activity> former, std::span<const Id> items,
              const std::function<Id(Id load, std::size_t index)>& writeLoad, std::vector<Id>& members,
              const Progress& progress) {
    Stencil activity(edit, type,
                     {{"GlobalOrLocal", Literal::enumeration("GLOBAL_COORDS")}, {"DestabilizingLoad", false}},
                     {"AppliedLoad"});
    Stencil relation(edit, "IfcRelConnectsStructuralActivity", {}, {"RelatingElement", "RelatedStructuralActivity"});
    // A list that was edited by hand may name one twice.
    std::vector<Activity> unused(former.begin(), former.end());
    std::ranges::sort(unused, {}, &Activity::activity);
    unused.erase(std::ranges::unique(unused, {}, &Activity::activity).begin(), unused.end());
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (i % 1024 == 0) progress.report(static_cast<double>(i) / static_cast<double>(items.size()));
        const Activity old = i < unused.size() ? unused[i] : Activity();
        const Id load = writeLoad(edit.store().source().isShared(old.load) ? Id::None : old.load, i);
        members.push_back(activity.write(old.activity, {load}));
        relation.write(old.relation, {items[i], members.back()});
    }
    removeAll(edit, std::span(unused).subspan(std::min(items.size(), unused.size())));
}

Id writeTensor(Stencil& stencil, Id load, const Stress& tensor, const FileUnit& unit) {
    const auto at = [&](std::size_t place) { return unit.write(tensor[tensorPlaces[place]]); };
    return stencil.write(load, {at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7), at(8)});
}

Stress readTensor(const ifc::Instance& load, const FileUnit& unit) {
    Eigen::Matrix3d tensor;
    for (int row = 0; row < 3; ++row)
        tensor.row(row) = unit.readVector(load.arguments(), 1 + 3 * row);
    if (tensor != tensor.transpose()) throw Refusal(load.place(), Text("A stress or strain is not symmetric."), {});
    return (Stress() << tensor.diagonal(), tensor(0, 1), tensor(1, 2), tensor(0, 2)).finished();
}

FileUnit pressureUnit(const ifc::Units& units) {
    return FileUnit(units.unitOf("IfcPressureMeasure").scale);
}

FileUnit forceUnit(const ifc::Units& units) {
    return FileUnit(units.unitOf("IfcForceMeasure").scale);
}

std::vector<ParticleForce> readForces(const step::Store& store, const ifc::Units& units,
                                      const std::vector<Activity>& actions, const std::vector<Id>& items) {
    std::unordered_map<Id, std::size_t> particles;
    for (std::size_t i = 0; i < items.size(); ++i)
        particles.emplace(items[i], i);
    const FileUnit unit = forceUnit(units);
    std::vector<ParticleForce> forces;
    for (const Activity& action : actions) {
        const ifc::Instance load = store.find(action.load);
        if (!particles.contains(action.item) || !load.isA("IfcStructuralLoadSingleForce"))
            throw Refusal(store.placeOf(action.activity), Text("An action has no particle or no force."), {});
        forces.push_back({particles[action.item], unit.readVector(load.arguments(), 1)});
    }
    return forces;
}

} // namespace

std::vector<Id> itemsOf(const std::vector<Activity>& activities) {
    std::vector<Id> items;
    std::ranges::transform(activities, std::back_inserter(items), &Activity::item);
    return items;
}

void writeActions(ifc::Transaction& edit, const Anatomy& anatomy, const ifc::Units& units, const Activities& former,
                  const std::vector<Id>& items, const std::vector<ParticleForce>& forces) {
    const FileUnit unit = forceUnit(units);
    Stencil stencil(edit, "IfcStructuralLoadSingleForce", {}, {"ForceX", "ForceY", "ForceZ"});
    std::vector<Id> loaded;
    loaded.reserve(forces.size());
    for (const ParticleForce& force : forces)
        loaded.push_back(items.at(force.particle));
    const auto writeForce = [&](Id load, std::size_t i) {
        const Vector3& force = forces[i].force;
        return stencil.write(load, {unit.write(force.x()), unit.write(force.y()), unit.write(force.z())});
    };
    std::vector<Id> members;
    writeAll(edit, "IfcStructuralPointAction", former.forces, loaded, writeForce, members, {});
    setMembers(edit, anatomy, anatomy.loadCase, members);
}

void writeReactions(ifc::Transaction& edit, const Anatomy& anatomy, const ifc::Units& units, const Activities& former,
                    const std::vector<Id>& items, const std::vector<PointResult>& particles, const Progress& progress) {
    constexpr const char* reaction = "IfcStructuralPointReaction";
    const bool isExtended = ifc::dialectOf(edit.store()) == ifc::Dialect::Extended;
    const FileUnit length(units.length());
    Stencil displacement(edit, "IfcStructuralLoadSingleDisplacement", {},
                         {"DisplacementX", "DisplacementY", "DisplacementZ"});
    const auto writeDisplacement = [&](Id load, std::size_t i) {
        const Vector3& moved = particles[i].displacement;
        return displacement.write(load, {length.write(moved.x()), length.write(moved.y()), length.write(moved.z())});
    };
    std::vector<Id> members;
    writeAll(edit, reaction, former.displacements, items, writeDisplacement, members,
             progress.part(0, isExtended ? 0.3 : 1));
    if (isExtended) {
        Stencil stress(edit, "IfcStructuralSingleStress", {},
                       {"StressXX", "StressXY", "StressXZ", "StressYX", "StressYY", "StressYZ", "StressZX", "StressZY",
                        "StressZZ"});
        Stencil strain(edit, "IfcStructuralSingleStrain", {},
                       {"StrainXX", "StrainXY", "StrainXZ", "StrainYX", "StrainYY", "StrainYZ", "StrainZX", "StrainZY",
                        "StrainZZ"});
        const FileUnit pressure = pressureUnit(units);
        const FileUnit ratio(1);
        const auto writeStress = [&](Id load, std::size_t i) {
            return writeTensor(stress, load, particles[i].stress, pressure);
        };
        const auto writeStrain = [&](Id load, std::size_t i) {
            return writeTensor(strain, load, particles[i].strain, ratio);
        };
        writeAll(edit, reaction, former.stresses, items, writeStress, members, progress.part(0.3, 0.65));
        writeAll(edit, reaction, former.strains, items, writeStrain, members, progress.part(0.65, 1));
    } else {
        removeAll(edit, former.stresses);
        removeAll(edit, former.strains);
    }
    setMembers(edit, anatomy, anatomy.resultGroup, members);
}

void removeActivities(ifc::Transaction& edit, const Activities& activities) {
    for (const auto* kind : {&activities.forces, &activities.displacements, &activities.stresses, &activities.strains})
        removeAll(edit, *kind);
}

void readActivities(const Anatomy& anatomy, const ifc::Units& units, Result& result, const Progress& progress) {
    std::vector<PointResult>& particles = result.particles;
    const step::Store& store = anatomy.store;
    const Activities all = anatomy.activities();
    const bool isExtended = ifc::dialectOf(store) == ifc::Dialect::Extended;
    const std::vector<Id> items = itemsOf(all.displacements);
    if (items.size() != particles.size() ||
        (isExtended && (itemsOf(all.stresses) != items || itemsOf(all.strains) != items)))
        throw Refusal(store.placeOf(anatomy.resultGroup),
                      Text("Its reactions do not match its %1 particles.").arg(particles.size()), {});
    const FileUnit length(units.length());
    const FileUnit pressure = pressureUnit(units);
    const FileUnit ratio(1);
    for (std::size_t i = 0; i < particles.size(); ++i) {
        if (i % 1024 == 0) progress.report(static_cast<double>(i) / static_cast<double>(particles.size()));
        const ifc::Instance moved = store.find(all.displacements[i].load);
        if (items[i] == Id::None || !moved.isA("IfcStructuralLoadSingleDisplacement"))
            throw Refusal(store.placeOf(all.displacements[i].activity),
                          Text("A reaction has no particle or no displacement."), {});
        particles[i].position = readPosition(store, items[i], length);
        particles[i].displacement = length.readVector(moved.arguments(), 1);
        if (!isExtended) continue;
        particles[i].stress = readTensor(store.find(all.stresses[i].load), pressure);
        particles[i].strain = readTensor(store.find(all.strains[i].load), ratio);
    }
    result.forces = readForces(store, units, all.forces, items);
}

} // namespace soffit::analysis
