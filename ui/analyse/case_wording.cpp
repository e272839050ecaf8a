#include "ui/analyse/case_wording.h"

#include "core/analysis/materials.h"
#include "core/analysis/set_up.h"
#include "core/ifc/objects.h"
#include "ui/common/wording.h"
#include "ui/inspect/defect_wording.h"
#include "ui/materials/material_dialog.h"

#include <QCoreApplication>

namespace soffit::ui {
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(CaseWording)
};

constexpr std::array axisNames{"x", "y", "z"};

QString describeVector(const Vector3& vector, const char* unit, UnitSystem system) {
    int axis = 0;
    const double size = vector.cwiseAbs().maxCoeff(&axis);
    if (vector.cwiseAbs().sum() > size) return formatVector(vector, unit, system);
    return Words::tr("%1 along %2")
        .arg(formatMeasure({size, unit}, system), QString(vector[axis] < 0 ? "−" : "+") + axisNames[axis]);
}

} // namespace

QString namesOf(const ifc::Document& document, const std::vector<Id>& elements) {
    constexpr std::size_t mostNames = 3;
    if (elements.size() > mostNames) return Words::tr("%n elements", nullptr, static_cast<int>(elements.size()));
    QStringList names;
    for (const Id element : elements)
        names << (document.find(element) ? labelOf(document.find(element)) : Words::tr("a missing element"));
    return names.join(", ");
}

QString nameOf(analysis::Kind kind) {
    if (kind == analysis::Kind::Solid) return Words::tr("Solid");
    return kind == analysis::Kind::PlaneStress ? Words::tr("Plane stress") : Words::tr("Plane strain");
}

QString nameOf(analysis::Method method) {
    return method == analysis::Method::Point ? Words::tr("point collocation") : Words::tr("subdomain collocation");
}

QString shapeOf(const analysis::Case& setup) {
    if (setup.view == damage::View::Intact) return Words::tr("intact");
    return setup.date == latestDate ? Words::tr("with any damage") : Words::tr("as of %1").arg(formatDate(setup.date));
}

QString describe(const analysis::BodyPlace& place, UnitSystem system) {
    if (const auto* face = std::get_if<analysis::FacePlace>(&place))
        return Words::tr("the face at %1").arg(formatPoint(face->near, system));
    if (const auto* point = std::get_if<analysis::PointPlace>(&place))
        return Words::tr("the point %1").arg(formatPoint(point->point, system));
    const Box3& box = std::get<analysis::BoxPlace>(place).box;
    return Words::tr("a box of %1 about %2")
        .arg(formatVector(box.sizes(), "m", system, 0, " × "), formatPoint(box.center(), system));
}

QString describe(const analysis::Support& support, UnitSystem system) {
    QStringList held;
    QStringList parts;
    for (int axis = 0; axis < 3; ++axis) {
        if (support.displacement[axis] == 0.0) held << axisNames[axis];
        if (support.displacement[axis].value_or(0) != 0)
            parts << Words::tr("moved %1")
                         .arg(describeVector(*support.displacement[axis] * Vector3::Unit(axis), "m", system));
        if (support.spring[axis] != 0)
            parts << Words::tr("spring %1 along %2")
                         .arg(formatMeasure({support.spring[axis], "N/m"}, system), axisNames[axis]);
    }
    const bool turns = support.hinged || std::holds_alternative<analysis::PointPlace>(support.place);
    if (held.size() == 3) parts.prepend(turns ? Words::tr("Pinned") : Words::tr("Fixed"));
    if (!held.isEmpty() && held.size() < 3)
        parts.prepend((turns ? Words::tr("Roller, holds %1") : Words::tr("Rigid, holds %1")).arg(held.join(", ")));
    if (!support.twist.isZero(0)) parts << Words::tr("no twist");
    return parts.isEmpty() ? Words::tr("Holds nothing") : parts.join(", ");
}

QString describe(const analysis::Load& load, UnitSystem system) {
    QStringList parts;
    if (load.pressure != 0) parts << Words::tr("Pressure %1").arg(formatMeasure({load.pressure, "Pa"}, system));
    if (!load.traction.isZero(0)) parts << Words::tr("Traction %1").arg(describeVector(load.traction, "Pa", system));
    if (!load.force.isZero(0)) parts << Words::tr("Force %1").arg(describeVector(load.force, "N", system));
    return parts.isEmpty() ? Words::tr("A load of zero") : parts.join(", ");
}

QString sizeOf(const analysis::Load& load, UnitSystem system) {
    QStringList parts;
    for (const auto& [size, unit] :
         {std::pair(std::abs(load.pressure), "Pa"), {load.traction.norm(), "Pa"}, {load.force.norm(), "N"}})
        if (size != 0) parts << formatMeasure({size, unit}, system, 4);
    return parts.join(" + ");
}

QString describeGravity(const Vector3& gravity) {
    const double share = gravity.norm() / standardGravity;
    if (gravity.head<2>().isZero(0) && gravity.z() < 0)
        return std::abs(share - 1) < 1e-3 ? Words::tr("Own weight")
                                          : Words::tr("Own weight × %1").arg(formatNumber(share, 3));
    return Words::tr("Gravity %1").arg(describeVector(gravity, "m/s²", UnitSystem::Metric));
}

ifc::MaterialValues materialOf(const ifc::Document& document, const analysis::Case& setup, Id body) {
    const ifc::Instance element = document.find(body);
    if (!element) return {};
    const std::vector<ifc::Instance> materials = ifc::materialsOf(element);
    ifc::MaterialValues values;
    try {
        if (!materials.empty()) values = ifc::valuesOf(document, materials.front());
    } catch (const Refusal&) {
        // Solving says why.
    }
    for (const std::string& key : {ifc::nameOf(element), ifc::globalIdOf(element)})
        if (const auto own = setup.materials.find(key); own != setup.materials.end())
            for (const ifc::MaterialField& field : ifc::materialFields())
                if (own->second.*field.member) values.*field.member = own->second.*field.member;
    return values;
}

QString describe(const ifc::MaterialValues& values, UnitSystem system) {
    QStringList parts;
    if (values.youngsModulus) parts << "E " + formatMeasure({*values.youngsModulus, "Pa"}, system);
    if (values.poissonsRatio) parts << "ν " + formatNumber(*values.poissonsRatio);
    if (values.density) parts << formatMeasure({*values.density, "kg/m³"}, system);
    return parts.isEmpty() ? Words::tr("No values yet") : parts.join(", ");
}

QStringList whatIsMissing(const ifc::Document& document, const analysis::Case& setup) {
    QStringList missing;
    if (setup.supports.empty()) missing << Words::tr("A support.");
    const auto moves = [](const analysis::Support& support) {
        return std::ranges::any_of(support.displacement, [](const auto& value) { return value.value_or(0) != 0; });
    };
    if (setup.loads.empty() && setup.gravity.isZero(0) && std::ranges::none_of(setup.supports, moves))
        missing << Words::tr("A load, or its own weight.");
    try {
        for (const analysis::LackingMaterial& body : analysis::lackingMaterials(document, setup)) {
            QStringList fields;
            for (const ifc::MaterialField& field : body.lacking)
                fields << nameOf(field);
            missing
                << Words::tr("Of %1: %2. Solve will ask.").arg(labelOf(document.find(body.element)), fields.join(", "));
        }
    } catch (const Refusal& refusal) {
        missing << messageOf(refusal.problems().front());
    }
    return missing;
}

} // namespace soffit::ui
