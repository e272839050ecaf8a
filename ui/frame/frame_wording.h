// The frame's roles, sections and restraints as the user reads and sees them.
#pragma once

#include "core/frame/frame.h"
#include "ui/properties/facts.h"

namespace soffit::frame {
struct Signature;
}

namespace soffit::ui {

struct NamedRestraint {
    QString name;
    frame::Restraint restraint;
};

[[nodiscard]] std::vector<NamedRestraint> usualSupports();
[[nodiscard]] std::vector<NamedRestraint> usualEnds();

[[nodiscard]] ifc::Colour colourOf(frame::Role role);
[[nodiscard]] QString titleOf(frame::Finding::Topic topic);
[[nodiscard]] QString reasonFor(frame::Support::Source source);
/// "Rectangle 600 × 300 mm"
[[nodiscard]] QString describe(const frame::Section& section, UnitSystem system);
[[nodiscard]] std::vector<FactGroup> factsAbout(const frame::Signature& signature, UnitSystem system);

} // namespace soffit::ui
