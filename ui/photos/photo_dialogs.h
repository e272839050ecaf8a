// A defect's photos at full size, and the marking of one for draping.
#pragma once

#include "core/damage/drawing/patches.h"
#include "core/damage/inspections.h"
#include "ui/scene/workbench.h"

#include <QImage>
#include <QPolygonF>

namespace soffit::ui {

/// Its title, and the day on which it was taken.
[[nodiscard]] QString captionOf(const damage::DefectDocument& document);

void showPhotos(const Workbench& bench, const std::vector<damage::DefectDocument>& photos, std::size_t first);

struct MarkedPhoto {
    QImage picture;
    /// Four, in the picture's pixels.
    QPolygonF marks;
    damage::Projection projection;
};
[[nodiscard]] std::optional<MarkedPhoto> markPhoto(const Workbench& bench, const std::string& address);

} // namespace soffit::ui
