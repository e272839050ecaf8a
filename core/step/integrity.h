// The faults that are looked for whenever a file is opened, because they make parts of a model vanish.
#pragma once

#include "core/step/store.h"

namespace soffit::step {

/// References in the source to instances that it lacks, and entity names that the schema lacks.
void findIntegrityProblems(const Store& store, Problems& problems, const Progress& progress);

} // namespace soffit::step
