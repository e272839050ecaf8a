// The days on which other programs' property sets say that a defect was observed.
#pragma once

#include "core/base/dates.h"
#include "core/ifc/properties.h"

namespace soffit::damage {

/// Those of one defect. Where a date such as 3/4/2024 may be two, the defect's other dates may settle it.
class ForeignDates {
public:
    explicit ForeignDates(const std::vector<ifc::PropertySet>& sets);

    /// Empty if the set names no day, and `undated` if its day cannot be told.
    [[nodiscard]] std::optional<Date> of(const ifc::PropertySet& set) const;

private:
    bool m_hasDayFirst = false;
    bool m_hasMonthFirst = false;
};

class Defects;
/// A warning for each day that cannot be told.
[[nodiscard]] Problems findUnclearDates(const ifc::Document& document, const Defects& defects);

} // namespace soffit::damage
