// Defects in from a table, and out as a table, as BCF or as a report. All of it runs in the background.
#pragma once

#include "ui/scene/workbench.h"

#include <filesystem>

namespace soffit::ui {

void importDefects(const Workbench& bench, const std::filesystem::path& table);
/// .csv, .xlsx or .bcf
void exportDefects(const Workbench& bench, const std::filesystem::path& path);
/// Of the inspection that is shown, as .pdf or .html.
void startReport(const Workbench& bench, const std::filesystem::path& path);

} // namespace soffit::ui
