// The cases that a model holds, with their particles and results.
#pragma once

#include "core/analysis/result.h"

namespace soffit::analysis {

/// What the user last looked at in a case. It goes into the report, and never outdates a result.
struct Review {
    /// The case that this one is compared with.
    Id comparedWith = Id::None;
    /// The ends of the charted line.
    std::optional<std::array<Vector3, 2>> line;
};

struct StoredCase {
    /// Its IfcStructuralAnalysisModel. It stays the same through every edit.
    Id id = Id::None;
    std::string name;
    /// Without its particles, and perhaps not complete yet.
    Case setup;
    Review review;
    /// These two change whenever the particles or the result do, and are empty while there are none.
    std::string particlesStamp;
    std::string resultStamp;
};

/// Quick: it reads no particle. A case that cannot be read is left out, with a problem.
[[nodiscard]] std::vector<StoredCase> storedCases(const ifc::Document& document, Problems& problems);
/// Id::None if there is none. It finds one that cannot be read too, which setCase() mends and removeCase() removes.
[[nodiscard]] Id caseNamed(const ifc::Document& document, const std::string& name);
/// One case's set-up. Refuses one that cannot be read.
[[nodiscard]] Case readSetup(const ifc::Document& document, Id id);
/// These two are null if the case has none. They refuse what is damaged, or was changed by another program.
[[nodiscard]] std::shared_ptr<const Particles> readParticles(const ifc::Document& document, Id id,
                                                             const Progress& progress = {});
[[nodiscard]] std::shared_ptr<const Result> readResult(const ifc::Document& document, Id id,
                                                       const Progress& progress = {});
/// What has changed since the result was found: shapes, materials, the case or its particles. Empty if nothing has.
/// Its work is in proportion to the case's elements.
[[nodiscard]] std::optional<Text> whyOutOfDate(const ifc::Document& document, const StoredCase& stored);

/// In all of these, `edit` is a transaction on `document`. A name that is taken gets a number.
/// The case's kept particles are stored with it, but not its cloud: store the particles that come of that.
Id addCase(ifc::Transaction& edit, const ifc::Document& document, const std::string& name, const Case& setup);
/// Leaves the particles and the result as they are.
void setCase(ifc::Transaction& edit, const ifc::Document& document, Id id, const Case& setup);
void setReview(ifc::Transaction& edit, const ifc::Document& document, Id id, const Review& review);
/// Refuses an empty name, and one that is taken.
void renameCase(ifc::Transaction& edit, const ifc::Document& document, Id id, const std::string& name);
void removeCase(ifc::Transaction& edit, const ifc::Document& document, Id id);
/// Rewrites only those that differ. With none, the next solve places new ones. The result stays, out of date.
void storeParticles(ifc::Transaction& edit, const ifc::Document& document, Id id, const Particles& particles,
                    const Progress& progress = {});
/// The result of the case as it now stands. It replaces the old one, and its particles become the case's.
void storeResult(ifc::Transaction& edit, const ifc::Document& document, Id id, const Result& result,
                 const Progress& progress = {});

[[nodiscard]] Particles particlesOf(const Result& result);

} // namespace soffit::analysis
