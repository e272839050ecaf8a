// The parts of a model that carry load, recognised but not yet joined.
#pragma once

#include "core/frame/choices.h"
#include "core/frame/parts/bar.h"
#include "core/frame/parts/panel.h"
#include "core/frame/report.h"
#include "core/frame/shapes/box_index.h"

namespace soffit::frame {

struct Structure {
    std::vector<Element> elements;
    std::vector<Bar> bars;
    std::vector<Panel> panels;
    /// Foundations and abutments.
    std::vector<std::shared_ptr<const Solid>> ground;
    BoxIndex groundIndex;
    /// Of the bars, and then the panels.
    BoxIndex index;
    /// Of all elements, those that are left out included.
    std::vector<std::pair<Id, Role>> roles;

    void makeIndex();
    /// Whether there is ground at `point`, or no more than `gap` below it.
    [[nodiscard]] bool isOnGround(const Vector3& point, double gap) const;
};

/// Of the intact shapes, with what defects have taken from the bars unless the view is the intact one.
/// Every element with a shape ends up either here or among the report's omissions.
[[nodiscard]] Structure readStructure(const ifc::Document& document, damage::View view, const Choices& choices,
                                      Report& report, const Progress& progress);

} // namespace soffit::frame
