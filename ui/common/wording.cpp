#include "ui/common/wording.h"
#include "core/base/number_text.h"

#include "core/base/files.h"
#include "core/ifc/classes.h"
#include "core/ifc/objects.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QLocale>
#include <QStringList>

namespace soffit::ui {
namespace {

std::string translated(const char* source) {
    if (hasDecimalComma() && std::string_view(source) == decimalPattern) return "%1,%2";
    if (hasDecimalComma() && std::string_view(source) == pointPattern) return "(%1; %2; %3)";
    return QCoreApplication::translate("", source).toStdString();
}

/// Without thousands separators, which other countries read as decimal marks, and with digits and a minus sign that
/// can be typed.
QString digitsOf(double number, char format, int precision) {
    return QString::number(number, format, precision).replace('.', hasDecimalComma() ? ',' : '.');
}

/// Usual entities that are no classes to assign.
Text titleOfEntity(std::string_view name) {
    static const std::map<std::string_view, Text> titles{{"IfcProject", Text("Project")},
                                                         {"IfcReinforcingBar", Text("Reinforcing bar")},
                                                         {"IfcReinforcingMesh", Text("Reinforcing mesh")},
                                                         {"IfcTendon", Text("Tendon")},
                                                         {"IfcTendonAnchor", Text("Tendon anchor")},
                                                         {"IfcCovering", Text("Covering")},
                                                         {"IfcOpeningElement", Text("Opening element")},
                                                         {"IfcVoidingFeature", Text("Voiding feature")},
                                                         {"IfcSurfaceFeature", Text("Surface feature")},
                                                         {"IfcAnnotation", Text("Annotation")},
                                                         {"IfcAlignment", Text("Alignment")},
                                                         {"IfcFastener", Text("Fastener")},
                                                         {"IfcMechanicalFastener", Text("Mechanical fastener")},
                                                         {"IfcDiscreteAccessory", Text("Discrete accessory")},
                                                         {"IfcBuildingElementPart", Text("Building element part")},
                                                         {"IfcWallStandardCase", Text("Wall")},
                                                         {"IfcStair", Text("Stair")},
                                                         {"IfcPavement", Text("Pavement")},
                                                         {"IfcKerb", Text("Kerb")},
                                                         {"IfcRoad", Text("Road")},
                                                         {"IfcRailway", Text("Railway")},
                                                         {"IfcEarthworksFill", Text("Earthworks fill")}};
    const auto found = titles.find(name);
    return found != titles.end() ? found->second : Text();
}

QString withUnit(const QString& number, std::string_view symbol) {
    return number + (symbol.empty() || symbol == "°" ? "" : " ") + toQString(symbol);
}

} // namespace

bool hasDecimalComma() {
    return QLocale().decimalPoint() == ',';
}

QLocale numberLocale() {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale;
}

QString toQString(const Text& text) {
    return toQString(text.translated(translated));
}

QString toQString(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<int>(utf8.size()));
}

QString pathToQString(const std::filesystem::path& path) {
    return toQString(toUtf8(path));
}

std::filesystem::path toPath(const QString& name) {
    return pathFromUtf8(name.toStdString());
}

QString asToolTip(const QString& text) {
    return "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString asMenuText(QString text) {
    return text.replace('&', "&&").simplified();
}

QString messageOf(const Problem& problem) {
    return (toQString(problem.what) + ' ' + toQString(problem.remedy)).trimmed();
}

QString placeOf(const Problem& problem) {
    QStringList parts{QFileInfo(toQString(problem.where.file)).fileName()};
    if (problem.where.line != 0) parts << QCoreApplication::translate("Wording", "line %1").arg(problem.where.line);
    if (problem.where.instance != Id::None) parts << QString("#%1").arg(numberOf(problem.where.instance));
    parts.removeAll({});
    return parts.join(", ");
}

QString classNameOf(const ifc::Instance& instance) {
    const std::string name = ifc::classOf(instance);
    if (const ifc::ObjectClass* known = ifc::findBuiltInClass(name)) return toQString(known->title);
    if (QString title = toQString(titleOfEntity(name)); !title.isEmpty()) return title;
    const std::string_view type = name;
    if (!type.starts_with("Ifc")) return toQString(type);
    QString words;
    for (const QChar letter : toQString(type.substr(3)))
        words += words.isEmpty() || !letter.isUpper() ? QString(letter) : QString(' ') + letter.toLower();
    return words;
}

QString labelOf(const ifc::Instance& object) {
    const QString name = toQString(ifc::nameOf(object)).simplified();
    return name.isEmpty() ? QString("%1 #%2").arg(classNameOf(object)).arg(numberOf(object.id())) : name;
}

double roundStepBelow(double value) {
    const double power = std::pow(10, std::floor(std::log10(value)));
    return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
}

QString formatNumber(double number, int digits) {
    const bool needsAllItsPlaces = std::abs(number) >= std::pow(10.0, digits - 1) && std::abs(number) < 1e15;
    return needsAllItsPlaces ? digitsOf(number, 'f', 0) : digitsOf(number + 0.0, 'g', digits);
}

QString formatIn(DisplayUnit unit, double value, int digits) {
    return withUnit(formatNumber(value / unit.scale, digits), unit.symbol);
}

QString formatMeasure(const ifc::Measure& measure, UnitSystem system, int digits) {
    // Below this, a length or an angle is rounding.
    const bool isNoise = (measure.unit == "m" || measure.unit == "rad") && std::abs(measure.value) < 1e-9;
    const double value = isNoise ? 0 : measure.value;
    return formatIn(displayUnitFor(measure.unit, value, system), value, digits);
}

QString formatVector(const Vector3& vector, std::string_view siUnit, UnitSystem system, double size,
                     const QString& separator) {
    const double largest = std::max(size, vector.cwiseAbs().maxCoeff());
    const DisplayUnit unit = displayUnitFor(siUnit, largest, system);
    const double step = largest > 0 ? std::pow(10.0, std::floor(std::log10(largest / unit.scale)) - 4) : 1;
    QStringList numbers;
    for (const double component : vector)
        numbers << formatNumber(std::round(component / unit.scale / step) * step);
    return withUnit(numbers.join(separator), unit.symbol);
}

QString formatCoordinate(double metres, UnitSystem system) {
    const DisplayUnit unit = displayUnitFor("m", 0, system);
    return withUnit(digitsOf(std::round(metres / unit.scale * 1000) / 1000 + 0.0, 'f', 3), unit.symbol);
}

QString formatPoint(const Vector3& point, UnitSystem system) {
    return QString("x %1   y %2   z %3")
        .arg(formatCoordinate(point.x(), system), formatCoordinate(point.y(), system),
             formatCoordinate(point.z(), system));
}

QString formatValues(const std::vector<ifc::PropertyValue>& values, UnitSystem system) {
    // A pure number may be a code or a count, and keeps its digits.
    constexpr int digitsOfPureNumbers = 10;
    QStringList texts;
    for (const ifc::PropertyValue& value : values) {
        if (const auto* measure = std::get_if<ifc::Measure>(&value))
            texts << formatMeasure(*measure, system, measure->unit.empty() ? digitsOfPureNumbers : 6);
        else if (const auto* truth = std::get_if<bool>(&value))
            texts << (*truth ? QCoreApplication::translate("Wording", "Yes")
                             : QCoreApplication::translate("Wording", "No"));
        else
            texts << toQString(std::get<std::string>(value));
    }
    return texts.join("; ");
}

} // namespace soffit::ui
