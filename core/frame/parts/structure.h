// The parts of a model that carry load, recognised but not yet joined.
#pragma once

#include "core/frame/parts/bar.h"
#include "core/frame/parts/panel.h"
#include "core/frame/report.h"

namespace soffit::frame {

struct Structure {
    std::vector<Element> elements;
    std::vector<Bar> bars;
    std::vector<Panel> panels;
    /// Foundations and abutments.
    std::vector<std::shared_ptr<const Solid>> ground;

    /// Whether there is ground at `point`, or no more than `gap` below it.
    [[nodiscard]] bool isOnGround(const Vector3& point, double gap) const;
};

/// Always of the intact shapes. Every element with a shape ends up either here or among the report's omissions.
[[nodiscard]] Structure readStructure(const ifc::Document& document, const Settings& settings, Report& report,
                                      const Progress& progress);

} // namespace soffit::frame
