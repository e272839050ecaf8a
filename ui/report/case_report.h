// The report's pages on the model's analysis cases: their set-up, results, comparisons and warnings.
#pragma once

#include "core/base/quantities.h"
#include "ui/report/report_file.h"
#include "ui/report/studio.h"

namespace soffit::ui {

/// It runs as a job, and returns what the pages lack.
Problems addCases(const Model& model, UnitSystem system, Studio& studio, ReportFile& file, const Progress& progress);

} // namespace soffit::ui
