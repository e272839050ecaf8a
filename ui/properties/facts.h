// All that the properties panel says about a selection, as text in the user's units.
#pragma once

#include "core/base/problem.h"
#include "ui/scene/workbench.h"

#include <QString>

namespace soffit::ui {

struct Fact {
    QString name;
    QString value;
    /// The object that a click on the value selects, if any.
    Id link = Id::None;
};

struct FactGroup {
    QString title;
    std::vector<Fact> facts;
};

/// None is empty.
[[nodiscard]] std::vector<FactGroup> factsAbout(const Workbench& bench, const std::vector<Id>& selection);

} // namespace soffit::ui
