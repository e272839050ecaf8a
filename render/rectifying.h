// Takes the perspective out of a photo.
#pragma once

#include "core/damage/drawing/draping.h"

#include <QImage>
#include <QPolygonF>

namespace soffit::render {

/// Of four marks in a picture, as they look: see damage::senseOf.
[[nodiscard]] int senseOf(const QPolygonF& marks);

/// The picture for the draping, in which its marks show what `marks` do in the photo. Refuses marks that go round the
/// other way, which would mirror it.
[[nodiscard]] QImage rectified(const QImage& photo, const QPolygonF& marks, const damage::Draping& draping);

} // namespace soffit::render
