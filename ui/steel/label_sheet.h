// Writes QR labels as a PDF for sheets of adhesive labels.
#pragma once

#include "core/steel/labels.h"

namespace soffit::ui {

enum class LabelPaper {
    /// 2 by 6 labels of 105 by 48 mm.
    A4,
    /// 2 by 5 labels of 4 by 2 inches.
    Letter,
};

/// Any thread may call it.
void writeLabelSheet(const std::filesystem::path& path, const std::vector<steel::Label>& labels, LabelPaper paper,
                     const Progress& progress = {});

} // namespace soffit::ui
