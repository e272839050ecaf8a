// Tells the sections that are made of plates from their outlines.
#pragma once

#include "core/frame/section.h"

namespace soffit::frame {

/// `general` with its shape and its plates' sizes, if it is a tube, or an I, T or channel that stands as in STAAD: the
/// web along y, a T's flange on top, and a channel's toes towards local z, which is -x here.
[[nodiscard]] std::optional<Section> asPlated(const Region& upright, const Section& general);
/// The same for an angle, however it is turned.
[[nodiscard]] std::optional<Section> asAngle(const Region& outline, const Section& general);
/// The rectangle around an outline from which square notches take less than a tenth.
[[nodiscard]] std::optional<Region> withoutNotches(const Region& outline);

} // namespace soffit::frame
