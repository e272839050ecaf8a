// The inspection report: the bridge, where its defects lie, its condition, and each defect with its history.
#pragma once

#include "core/base/quantities.h"
#include "ui/report/studio.h"

namespace soffit::ui {

/// As of `date`. It runs as a job, and returns what the report lacks.
Problems writeReport(const Model& model, Date date, UnitSystem system, Studio& studio,
                     const std::filesystem::path& path, const Progress& progress);

} // namespace soffit::ui
