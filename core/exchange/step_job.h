// What passes to and from the module that writes STEP. Loading OpenCASCADE takes longer than opening most models,
// so it is linked to that module alone, which is loaded on first use.
#pragma once

#include "core/base/progress.h"
#include "core/geometry/forms/form.h"

namespace soffit::exchange {

/// In the world frame less the job's origin.
struct StepBody {
    enum class Outcome { Exact, Faceted, Faulty, Failed };

    geometry::Mesh mesh;
    /// Empty if the mesh is all that there is.
    std::optional<geometry::Form> form;
    std::optional<ifc::Colour> colour;
    /// Set by the module.
    Outcome outcome = Outcome::Failed;
};

struct StepProduct {
    Id id = Id::None;
    /// In ASCII.
    std::string name;
    std::vector<StepBody> bodies;
};

struct StepJob {
    std::vector<StepProduct> products;
    Vector3 origin = Vector3::Zero();
    /// The file, set by the module. Empty if it failed.
    std::string text;
};

/// The type of the module's function `soffitWriteStep`.
using WriteStep = void(StepJob& job, const Progress& progress);

/// Refuses if the module is missing.
[[nodiscard]] WriteStep& loadStepModule();

} // namespace soffit::exchange
