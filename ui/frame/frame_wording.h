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
/// In the axes of frame::Choices::bearings.
[[nodiscard]] std::vector<NamedRestraint> usualBearings();

[[nodiscard]] ifc::Colour colourOf(frame::Role role);
[[nodiscard]] QString titleOf(frame::Finding::Topic topic);
[[nodiscard]] QString reasonFor(frame::Support::Source source);
/// "Rectangle 600 × 300 mm"
[[nodiscard]] QString describe(const frame::Section& section, UnitSystem system);
/// In the local axes of the STAAD file.
[[nodiscard]] FactGroup factsAbout(const frame::Member& member, std::size_t number, UnitSystem system);
[[nodiscard]] std::vector<FactGroup> factsAbout(const frame::Signature& signature, UnitSystem system);

} // namespace soffit::ui
