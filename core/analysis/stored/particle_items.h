// A case's particles as structural items: point connections in the standard dialect, point members in the extended.
#pragma once

#include "core/analysis/case.h"
#include "core/analysis/stored/anatomy.h"
#include "core/analysis/stored/file_unit.h"

namespace soffit::analysis {

/// Refuses particles that are damaged, or were changed by another program.
[[nodiscard]] Particles readKeptParticles(const Anatomy& anatomy, const ifc::Units& units, const Progress& progress);
[[nodiscard]] Vector3 readPosition(const step::Store& store, Id item, const FileUnit& length);

/// Makes these the case's particles, and returns their items. A former particle stays if it is among them.
/// Otherwise it goes, unless it is among `carrying`: those that carry a result stay until the result goes.
/// `former` are further items that the case has had.
std::vector<Id> writeParticles(ifc::Transaction& edit, const Anatomy& anatomy, const ifc::Units& units,
                               const Particles& particles, const std::vector<Id>& carrying,
                               const std::vector<Id>& former, const Progress& progress);

/// Writes these items again in the store's dialect. `anatomy` is that of the case before the dialect changed.
void convertParticles(ifc::Transaction& edit, const Anatomy& anatomy, const std::vector<Id>& items,
                      const Particles& particles, const Progress& progress);
/// The table of the standard dialect, or none in the extended.
void writeNormals(ifc::Transaction& edit, Id model, const Particles& particles);

/// Empty if the case keeps no particles.
[[nodiscard]] std::string particlesStampOf(const step::Store& store, Id model);

} // namespace soffit::analysis
