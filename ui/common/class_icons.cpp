#include "ui/common/class_icons.h"

#include <QGuiApplication>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>

namespace soffit::ui {
namespace {

/// Polygons on a square of 16, parted by bars. One inside another is a hole.
const char* outlineOf(const ifc::ObjectClass& objectClass) {
    constexpr const char* bridge = "0 4 16 4 16 13 13 13 12 9 10 7 6 7 4 9 3 13 0 13";
    constexpr const char* part = "0 4 7 4 7 7 4 9 3 13 0 13|9 4 16 4 16 6 9 6";
    constexpr const char* girder = "3 2 13 2 13 4 9 4 9 12 13 12 13 14 3 14 3 12 7 12 7 4 3 4";
    constexpr const char* slab = "0 6 16 6 16 8 13 10 3 10 0 8";
    constexpr const char* pier = "2 1 14 1 14 3 10 5 10 13 13 13 13 15 3 15 3 13 6 13 6 5 2 3";
    constexpr const char* abutment = "3 1 6 1 6 5 10 5 10 12 14 12 14 15 1 15 1 12 3 12";
    constexpr const char* bearing = "2 3 14 3 14 5 2 5|8 5 12 11 4 11|2 11 14 11 14 13 2 13";
    constexpr const char* plate = "5 4 16 4 11 12 0 12";
    // clang-format off
    static const std::map<std::string_view, const char*> outlines{
        {"IfcBridge", bridge}, {"IfcSteelBridge", "0 12 4 4 12 4 16 12|3 10.5 5 6 7 10.5|9 10.5 11 6 13 10.5"},
        {"IfcBridgePart", part}, {"IfcSteelBridgePart", "0 12 4 4 8 12|3 10.5 4 8 5 10.5|9 10 16 10 16 12 9 12"},
        {"IfcBridgeSpan", "0 5 16 5 16 8 0 8|3 8 6 13 0 13|13 8 16 13 10 13"},
        {"IfcBridgeSpacePart", "5 2 11 2 15 14 1 14|7.3 4 8.7 4 8.7 7 7.3 7|7.3 9 8.7 9 8.7 13 7.3 13"},
        {"IfcSite", "0 14 5 5 9 11 12 8 16 14"}, {"IfcBuilding", "2 14 2 7 8 2 14 7 14 14 10 14 10 9 6 9 6 14"},
        {"IfcBridgeTruss", "0 12 4 4 12 4 16 12|3 10.5 5 6 7 10.5|9 10.5 11 6 13 10.5|6.5 5.5 9.5 5.5 8 9"},
        {"IfcCrossBrace", "1 2 3 2 8 7 13 2 15 2 15 3 9.5 8 15 13 15 14 13 14 8 9 3 14 1 14 1 13 6.5 8 1 3"},
        {"IfcBridgeJoint", "0 11 5 11 1 3 3 2 8 9 13 2 15 3 11 11 16 11 16 14 0 14"},
        {"IfcBeamFallingPreventionDevice", "0 3 5 3 5 7 11 7 11 3 16 3 16 13 11 13 11 9 5 9 5 13 0 13"},
        {"IfcBridgeGirder", "1 3 15 3 15 6 10 6 10 14 6 14 6 6 1 6"}, {"IfcSteelGirder", girder}, {"IfcBeam", girder},
        {"IfcSteelBoxGirder", "0 3 16 3 16 5 14 5 12 13 4 13 2 5 0 5|4 5 12 5 10.5 11.5 5.5 11.5"},
        {"IfcBridgeGirderSegment", "0 5 3 5 3 11 0 11|4.5 4 11.5 4 11.5 12 4.5 12|13 5 16 5 16 11 13 11"},
        {"IfcBridgeMember", "1 13 13 1 15 3 3 15"}, {"IfcMember", "1 13 13 1 15 3 3 15"},
        {"IfcBridgeSlab", slab}, {"IfcSlab", slab}, {"IfcBridgeSlabSegment", "0 6 7 6 7 10 3 10 0 8|9 6 16 6 16 8 13 10 9 10"},
        {"IfcBridgePier", pier}, {"IfcColumn", "6 1 10 1 10 15 6 15"}, {"IfcPile", "6 1 10 1 10 12 8 16 6 12"},
        {"IfcBridgePierSegment", "6 0 10 0 10 3 6 3|5 4.5 11 4.5 11 11.5 5 11.5|6 13 10 13 10 16 6 16"},
        {"IfcBridgeAbutment", abutment}, {"IfcBridgeAbutmentSegment", "3 1 6 1 6 5 10 5 10 10 3 10|1 12 14 12 14 15 1 15"},
        {"IfcWall", "2 3 14 3 14 13 2 13"}, {"IfcFooting", "6 4 10 4 10 9 15 9 15 13 1 13 1 9 6 9"},
        {"IfcRailing", "1 4 15 4 15 13 13 13 13 6 9 6 9 13 7 13 7 6 3 6 3 13 1 13"},
        {"IfcStiffener", "1 1 3 1 3 15 1 15|4 4 6 2 12 2 12 14 6 14 4 12"},
        {"IfcCivilBearingSupport", bearing}, {"IfcBearing", bearing},
        {"IfcCivilJoint", "0 3 5 3 9 5.5 5 8 9 10.5 5 13 0 13|7.5 3 16 3 16 13 7.5 13 11.5 10.5 7.5 8 11.5 5.5"},
        {"IfcBridgeElementPart", plate}, {"IfcPlate", plate},
        {"IfcCivilMemberConnector", "1 5 15 5 15 11 1 11|3 7 5 7 5 9 3 9|11 7 13 7 13 9 11 9"},
        {"IfcFastener.WELD", "2 1 4 1 4 13 15 13 15 15 2 15|5 5 12 12 5 12"},
        {"IfcMechanicalFastener.BOLT", "1 8 4.5 2 11.5 2 15 8 11.5 14 4.5 14|5 8 6.5 5.5 9.5 5.5 11 8 9.5 10.5 6.5 10.5"},
        {"IfcMechanicalFastener.STUDSHEARCONNECTOR", "5 2 11 2 11 4 9 4 9 12 15 12 15 14 1 14 1 12 7 12 7 4 5 4"}};
    // clang-format on
    constexpr std::array byLevel{"2 3 14 3 14 5 2 5|2 7 14 7 14 9 2 9|2 11 14 11 14 13 2 13",
                                 "1 9 7 9 7 15 1 15|9 9 15 9 15 15 9 15|5 1 11 1 11 7 5 7",
                                 "8 1 14 4.5 14 11.5 8 15 2 11.5 2 4.5|8 3 12 5 8 7 4 5", "8 3 13 8 8 13 3 8"};
    const auto found = outlines.find(objectClass.name);
    return found != outlines.end() ? found->second : byLevel.at(static_cast<std::size_t>(objectClass.level));
}

QIcon drawn(const ifc::ObjectClass& objectClass) {
    // Middle tones, which show on a light and on a dark panel.
    constexpr std::array colours{0x3D85C6, 0x9A6BC4, 0x2E9688, 0xC9802B};
    const QColor colour(objectClass.isBridgeClass() ? colours.at(static_cast<std::size_t>(objectClass.level))
                                                    : 0x8A8F96);
    QPainterPath path;
    for (const QString& polygon : QString(outlineOf(objectClass)).split('|')) {
        const QStringList numbers = polygon.split(' ');
        QPolygonF corners;
        for (int i = 0; i + 1 < numbers.size(); i += 2)
            corners << QPointF(numbers[i].toDouble(), numbers[i + 1].toDouble());
        path.addPolygon(corners);
        path.closeSubpath();
    }
    QIcon icon;
    for (const auto& [size, mode] :
         {std::pair(16, QIcon::Normal), {32, QIcon::Normal}, {16, QIcon::Selected}, {32, QIcon::Selected}}) {
        QPixmap picture(size, size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(size / 16.0, size / 16.0);
        painter.fillPath(path, mode == QIcon::Selected ? QGuiApplication::palette().highlightedText().color() : colour);
        painter.end();
        icon.addPixmap(picture, mode);
    }
    return icon;
}

} // namespace

QIcon iconOfClass(std::string_view className) {
    const ifc::ObjectClass* const known = ifc::findBuiltInClass(className);
    return known != nullptr ? iconOf(*known) : QIcon();
}

QIcon iconOf(const ifc::ObjectClass& objectClass) {
    // Never freed: a picture must not outlive the application.
    static auto& icons = *new std::map<std::pair<std::string, ifc::ObjectClass::Level>, QIcon>;
    QIcon& icon = icons[{objectClass.name, objectClass.level}];
    if (icon.isNull()) icon = drawn(objectClass);
    return icon;
}

} // namespace soffit::ui
