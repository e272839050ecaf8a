// Writes .xlsx files. Text is stored as text, so no spreadsheet evaluates it.
#pragma once

#include "core/base/tables.h"

namespace soffit::exchange {

struct Sheet {
    std::string name;
    Cells rows;
};

void writeWorkbook(const std::filesystem::path& path, const std::vector<Sheet>& sheets);

} // namespace soffit::exchange
