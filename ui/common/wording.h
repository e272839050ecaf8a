// The core's texts, names and numbers as the user reads them.
#pragma once

#include "core/base/quantities.h"
#include "core/base/vectors.h"
#include "core/ifc/properties.h"

#include <QLocale>
#include <QString>

namespace soffit::ui {

/// In the user's locale.
[[nodiscard]] bool hasDecimalComma();
/// With that mark, and none between thousands.
[[nodiscard]] QLocale numberLocale();

/// Translated.
[[nodiscard]] QString toQString(const Text& text);
[[nodiscard]] QString toQString(std::string_view utf8);
[[nodiscard]] QString pathToQString(const std::filesystem::path& path);
[[nodiscard]] std::filesystem::path toPath(const QString& name);
/// Qt reads tooltips as HTML and & in menus as a shortcut. These keep users' text text.
[[nodiscard]] QString asToolTip(const QString& text);
[[nodiscard]] QString asMenuText(QString text);

/// Cause and remedy.
[[nodiscard]] QString messageOf(const Problem& problem);
/// "bridge.ifc, line 40, #12"
[[nodiscard]] QString placeOf(const Problem& problem);
/// "Building element proxy" for IfcBuildingElementProxy.
[[nodiscard]] QString classNameOf(const ifc::Instance& instance);
[[nodiscard]] QString labelOf(const ifc::Instance& object);

/// 1, 2 or 5 times a power of ten, and no more than `value`.
[[nodiscard]] double roundStepBelow(double value);
/// With so many significant digits, and no zeros after the last of them.
[[nodiscard]] QString formatNumber(double number, int digits = 5);
[[nodiscard]] QString formatIn(DisplayUnit unit, double value, int digits = 5);
[[nodiscard]] QString formatMeasure(const ifc::Measure& measure, UnitSystem system, int digits = 5);
/// All in the unit and the decimals that suit the largest, or `size` if that is larger.
[[nodiscard]] QString formatVector(const Vector3& vector, std::string_view siUnit, UnitSystem system, double size = 0,
                                   const QString& separator = "; ");
/// To the millimetre, however large.
[[nodiscard]] QString formatCoordinate(double metres, UnitSystem system);
[[nodiscard]] QString formatPoint(const Vector3& point, UnitSystem system);
[[nodiscard]] QString formatValues(const std::vector<ifc::PropertyValue>& values, UnitSystem system);

} // namespace soffit::ui
