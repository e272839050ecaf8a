// Forces, displacements, stresses and strains as actions and reactions on particles.
#pragma once

#include "core/analysis/result.h"
#include "core/analysis/stored/anatomy.h"

namespace soffit::analysis {

/// These write over the former ones, so that solving again takes no new instances. `items` are the particles'.
void writeActions(ifc::Transaction& edit, const Anatomy& anatomy, const ifc::Units& units, const Activities& former,
                  const std::vector<Id>& items, const std::vector<ParticleForce>& forces);
/// In the standard dialect, only the displacements.
void writeReactions(ifc::Transaction& edit, const Anatomy& anatomy, const ifc::Units& units, const Activities& former,
                    const std::vector<Id>& items, const std::vector<PointResult>& particles, const Progress& progress);
void removeActivities(ifc::Transaction& edit, const Activities& activities);

/// Gives the result its forces, and its particles their positions and displacements, and in the extended dialect
/// their stresses and strains.
void readActivities(const Anatomy& anatomy, const ifc::Units& units, Result& result, const Progress& progress);

[[nodiscard]] std::vector<Id> itemsOf(const std::vector<Activity>& activities);

} // namespace soffit::analysis
