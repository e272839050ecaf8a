// A model with one parametric girder, for the tests to change and measure.
#pragma once

#include "core/geometry/shape.h"
#include "core/ifc/dialects.h"
#include "core/parametric/editing.h"
#include "core/parametric/girder.h"
#include "tests/support/support.h"

namespace soffit::test {

class Bridge {
public:
    using Formulas = std::vector<std::pair<std::string, std::string>>;

    /// With spans of 30, 50 and 30 m, and depths of 4 and 2 m, unless `formulas` say otherwise.
    explicit Bridge(std::string_view key = "box", const Formulas& formulas = {},
                    ifc::Document model = parametric::emptyBridge());

    /// These two return the warnings.
    std::string change(const std::function<void(parametric::Definition&)>& work);
    std::string set(const Formulas& formulas);
    /// Saves it in that dialect, and opens it again.
    void reopen(ifc::Dialect dialect);

    [[nodiscard]] parametric::Definition definition() const;
    [[nodiscard]] parametric::SectionProperties at(double station) const;
    [[nodiscard]] Id product(const std::string& key) const;
    /// In the damaged view.
    [[nodiscard]] geometry::Shape shapeOf(const std::string& key) const;
    /// Of the segments.
    [[nodiscard]] double volume() const;
    [[nodiscard]] std::string departures() const;

    ifc::Document document;
    Id girder = Id::None;
};

} // namespace soffit::test
