#include "ui/frame/frame_wording.h"

#include "core/frame/signatures.h"
#include "ui/common/wording.h"
#include "ui/materials/material_dialog.h"

#include <QCoreApplication>

namespace soffit::ui {
using frame::Restraint;
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(Words)
};

constexpr double held = Restraint::rigid;

QString formatDirection(const Vector3& direction) {
    QStringList parts;
    for (const double part : direction)
        parts << formatNumber(std::round(part * 1e4) / 1e4 + 0.0);
    return parts.join("; ");
}

} // namespace

std::vector<NamedRestraint> usualSupports() {
    return {{Words::tr("Pinned"), Restraint::pinned()},
            {Words::tr("Fixed"), Restraint::fixed()},
            {Words::tr("Sliding along x"), {{0, held, held, 0, 0, 0}}},
            {Words::tr("Sliding along y"), {{held, 0, held, 0, 0, 0}}},
            {Words::tr("Sliding both ways"), {{0, 0, held, 0, 0, 0}}},
            {Words::tr("No support"), Restraint::none()}};
}

std::vector<NamedRestraint> usualEnds() {
    return {{Words::tr("Rigid"), Restraint::fixed()},
            {Words::tr("Hinged"), Restraint::hinged()},
            {Words::tr("Hinged in the depth's plane"), {{held, held, held, held, held, 0}}},
            {Words::tr("Hinged, and free to twist"), Restraint::pinned()},
            {Words::tr("Hinged, and sliding along"), {{0, held, held, held, 0, 0}}},
            {Words::tr("Hinged, and sliding across"), {{held, 0, 0, held, 0, 0}}}};
}

std::vector<NamedRestraint> usualBearings() {
    return {{Words::tr("Pinned"), Restraint::pinned()},
            {Words::tr("Sliding along the girder"), {{0, held, held, 0, 0, 0}}},
            {Words::tr("Sliding across the girder"), {{held, 0, held, 0, 0, 0}}},
            {Words::tr("Sliding both ways"), {{0, 0, held, 0, 0, 0}}},
            {Words::tr("Rigid"), Restraint::fixed()}};
}

ifc::Colour colourOf(frame::Role role) {
    constexpr std::array<ifc::Colour, 6> colours{{{0.20F, 0.24F, 0.42F},
                                                  {0.00F, 0.50F, 0.45F},
                                                  {0.80F, 0.50F, 0.05F},
                                                  {0.42F, 0.52F, 0.68F},
                                                  {0.58F, 0.42F, 0.62F},
                                                  {0.55F, 0.35F, 0.20F}}};
    return colours.at(std::min(static_cast<std::size_t>(role), colours.size() - 1));
}

QString titleOf(frame::Finding::Topic topic) {
    return std::array{Words::tr("Not held"),           Words::tr("Separate parts"), Words::tr("Loose ends"),
                      Words::tr("Dropped duplicates"), Words::tr("Guessed roles"),  Words::tr("Damage"),
                      Words::tr("Left out"),           Words::tr("Also check")}
        .at(static_cast<std::size_t>(topic));
}

QString reasonFor(frame::Support::Source source) {
    return std::array{Words::tr("It rests on a footing, a seat or a bearing."),
                      Words::tr("It is a base with nothing under it."),
                      Words::tr("It is as the analysis model has it."), Words::tr("You have chosen it."),
                      Words::tr("It is only there so that the file can be solved: give this part its true supports.")}
        .at(static_cast<std::size_t>(source));
}

QString describe(const frame::Section& section, UnitSystem system) {
    const std::array names{Words::tr("Rectangle"), Words::tr("Circle"),    Words::tr("Pipe"),
                           Words::tr("Tube"),      Words::tr("I section"), Words::tr("T section"),
                           Words::tr("Channel"),   Words::tr("Angle"),     Words::tr("General")};
    const DisplayUnit unit = displayUnitFor("m", 0.1, system);
    QStringList sizes;
    for (const double size : section.sizes())
        sizes << formatNumber(size / unit.scale, 4);
    return QString("%1 %2 %3")
        .arg(names.at(static_cast<std::size_t>(section.shape)), sizes.join(" × "), toQString(unit.symbol));
}

FactGroup factsAbout(const frame::Member& member, std::size_t number, UnitSystem system) {
    return {Words::tr("Member %1 in the STAAD file").arg(number),
            {{Words::tr("Section"), describe(member.section, system)},
             {Words::tr("Iz"), formatMeasure({member.section.iz, "m⁴"}, system, 4)},
             {Words::tr("Iy"), formatMeasure({member.section.iy, "m⁴"}, system, 4)},
             {Words::tr("Local y"), formatDirection(member.depthDirection)}}};
}

std::vector<FactGroup> factsAbout(const frame::Signature& signature, UnitSystem system) {
    const auto measure = [&](double value, std::string_view unit) {
        return formatMeasure({value, std::string(unit)}, system, 4);
    };
    const frame::Section& section = signature.section;
    std::vector<FactGroup> groups{
        {Words::tr("Geometric signature"),
         {{Words::tr("Section"), describe(section, system)},
          {Words::tr("Length"), measure(signature.length, "m")},
          {Words::tr("Area"), measure(section.area, "m²")},
          {Words::tr("Major I"), measure(std::max(section.iz, section.iy), "m⁴")},
          {Words::tr("Minor I"), measure(std::min(section.iz, section.iy), "m⁴")},
          {Words::tr("Torsion"), measure(section.torsion, "m⁴")},
          {Words::tr("Slenderness"), formatNumber(signature.length / section.depth, 4)},
          {Words::tr("Depth/width"), formatNumber(section.depth / section.width, 4)},
          {Words::tr("Origin"), formatPoint(signature.origin, system)},
          {Words::tr("Extrusion"), formatDirection(signature.extrusion)},
          {Words::tr("Length axis"), formatDirection(signature.xAxis)},
          {Words::tr("Depth axis"), formatDirection(signature.zAxis)},
          {Words::tr("Parts, faces"), QString("%1, %2").arg(signature.parts).arg(signature.faces)},
          {Words::tr("Edges"),
           Words::tr("%1 straight, %2 curved").arg(signature.straightEdges).arg(signature.curvedEdges)}}},
        {Words::tr("Material signature"),
         {{Words::tr("Name"),
           signature.material.name.empty() ? Words::tr("None") : toQString(signature.material.name)}}}};
    for (const ifc::MaterialField& field : ifc::materialFields())
        if (const std::optional<double> value = signature.material.values.*field.member)
            groups.back().facts.push_back({nameOf(field), measure(*value, siUnitOf(field))});
    return groups;
}

} // namespace soffit::ui
