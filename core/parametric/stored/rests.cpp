#include "core/parametric/stored/rests.h"
#include "core/ifc/frame_set.h"

#include "core/ifc/objects.h"

#include <fmt/format.h>

namespace soffit::parametric {
namespace {

using namespace ifc::frame_set;

constexpr std::string_view mark = "Placed by the girder's parameters";

/// The first support holds the girder lengthwise, and the others let it slide. A support can hold only world axes, so
/// one that is askew holds no twist, which would restrain bending too. The first does, or nothing would.
std::string freedomsHeld(const Vector3& ahead, bool isFirst) {
    const bool runsAlongX = std::abs(ahead.x()) >= std::abs(ahead.y());
    const bool isSquare = ahead.head<2>().cwiseAbs().minCoeff() < 0.02;
    return fmt::format("{} FZ{}",
                       isFirst      ? "FX FY"
                       : runsAlongX ? "FY"
                                    : "FX",
                       !isFirst && !isSquare ? ""
                       : runsAlongX          ? " MX"
                                             : " MY");
}

} // namespace

void RestWriter::release(Id bearing, bool isFixed) {
    // The bearings of one support share a joint, so each holds the twist that they hold together.
    m_out.writeSet(bearing, setName, {m_out.text(bearingProperty, isFixed ? "FX FY FZ MX" : "FY FZ MX")});
}

void RestWriter::write(Id product, const std::vector<Transform>& rests, Problems& problems) {
    const ifc::Instance former = m_out.before.find(product);
    std::vector<Id> properties;
    std::set<std::string> chosenPlaces;
    for (const ifc::Instance& property : setOf(former, setName)["HasProperties"].findInstances()) {
        if (property["Description"].text() == mark || property["Specification"].text() == mark) continue;
        properties.push_back(property.id());
        if (ifc::nameOf(property).find(" at ") != std::string::npos) chosenPlaces.insert(ifc::nameOf(property));
    }
    for (const Transform& rest : rests) {
        const Transform inWorld = m_toWorld * rest;
        const std::string name = std::string(supportPrefix) + positionText(inWorld.translation());
        if (chosenPlaces.erase(name) == 0)
            properties.push_back(m_out.text(name, freedomsHeld(inWorld.linear().col(0), m_isFirst), std::string(mark)));
        m_isFirst = false;
    }
    if (!chosenPlaces.empty())
        problems.push_back(
            {Severity::Warning, former.place(),
             Text("The supports and joins that you chose on %1 do not move with the girder.").arg(ifc::labelOf(former)),
             Text("Check them in the Frame workspace."), product});
    m_out.writeSet(product, setName, properties);
}

} // namespace soffit::parametric
