#include "ui/model/view_state.h"

#include "core/ifc/objects.h"
#include "ui/common/wording.h"
#include "ui/session/display.h"
#include "ui/session/session.h"
#include "ui/tools/section_bar.h"
#include "ui/viewport/viewport.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace soffit::ui {
namespace {

/// The colours of a check or a load path belong to its panel, and are not saved.
const QStringList colourKeys{"own", "class", "material", "property"};

QJsonArray toJson(const Vector3& vector) {
    return {vector.x(), vector.y(), vector.z()};
}

Vector3 vectorOf(const QJsonValue& value) {
    return {value[0].toDouble(), value[1].toDouble(), value[2].toDouble()};
}

QJsonArray globalIdsOf(const ifc::Document& document, const std::unordered_set<Id>& objects) {
    QJsonArray ids;
    for (const Id object : std::set(objects.begin(), objects.end()))
        ids.append(toQString(ifc::globalIdOf(document.find(object))));
    return ids;
}

std::unordered_set<Id> productsWith(const ifc::Document& document, const QJsonValue& globalIds) {
    std::set<std::string> wanted;
    for (const QJsonValue id : globalIds.toArray())
        wanted.insert(id.toString().toStdString());
    std::unordered_set<Id> products;
    for (const ifc::Instance& product : document.instancesOf("IfcProduct"))
        if (wanted.contains(ifc::globalIdOf(product))) products.insert(product.id());
    return products;
}

/// Contexts have no GlobalId, and other programs renumber them.
QString pathOf(const ifc::Context& context, const std::vector<ifc::Context>& all) {
    const auto parent = std::ranges::find(all, context.parent, &ifc::Context::id);
    return (parent != all.end() ? toQString(parent->name) + '/' : QString()) + toQString(context.name);
}

damage::ViewSettings settingsIn(const QJsonObject& json, const ifc::Document& document) {
    damage::ViewSettings settings{
        damage::viewWithKey(json["view"].toString().toStdString()).value_or(damage::View::Damaged)};
    if (!json.contains("contexts")) return settings;
    settings.contexts.emplace();
    const std::vector<ifc::Context> contexts = ifc::contextsOf(document);
    for (const ifc::Context& context : contexts)
        if (json["contexts"].toArray().contains(pathOf(context, contexts))) settings.contexts->insert(context.id);
    return settings;
}

void restoreSection(const ifc::Document& document, SectionBar& sections, const QJsonValue& json) {
    SectionBar::Setting setting{json["position"].toDouble(), json["flipped"].toBool()};
    if (const std::string globalId = json["alignment"].toString().toStdString(); !globalId.empty()) {
        for (const geometry::StationedAlignment& alignment : geometry::alignmentsOf(document))
            if (ifc::globalIdOf(document.find(alignment.product)) == globalId)
                return sections.addOn(alignment, setting);
        setting.position = 0;
    }
    if (const Vector3 normal = vectorOf(json["normal"]); !normal.isZero())
        sections.add({vectorOf(json["origin"]), normal.normalized()}, setting);
}

} // namespace

QString captureView(const Workbench& bench, const SectionBar& sectionBar) {
    const ifc::Document& document = bench.session.document();
    const render::Camera& camera = bench.viewport.camera();
    const Display::Visibility& visibility = bench.display.visibility();
    const ColourBy& colourBy = bench.display.colourBy();
    QJsonArray sections;
    for (const auto& [face, alignment, setting] : sectionBar.states())
        sections.append(QJsonObject{{"origin", toJson(face.origin)},
                                    {"normal", toJson(face.normal)},
                                    {"alignment", toQString(ifc::globalIdOf(document.find(alignment)))},
                                    {"position", setting.position},
                                    {"flipped", setting.isFlipped}});
    QJsonObject json{{"target", toJson(camera.target)},
                     {"distance", camera.distance},
                     {"heading", camera.heading},
                     {"dip", camera.dip},
                     {"parallel", camera.parallel},
                     {"view", toQString(damage::keyOf(bench.display.viewSettings().view))},
                     {"sections", sections},
                     {"hidden", globalIdsOf(document, visibility.hidden)},
                     {"focus", globalIdsOf(document, visibility.focus)},
                     {"ghostOthers", visibility.ghostsOthers},
                     {"colourBy", QJsonArray{colourKeys.value(static_cast<int>(colourBy.kind), "own"),
                                             toQString(colourBy.set), toQString(colourBy.property)}}};
    if (const auto& active = bench.display.viewSettings().contexts) {
        const std::vector<ifc::Context> contexts = ifc::contextsOf(document);
        QJsonArray paths;
        for (const ifc::Context& context : contexts)
            if (active->contains(context.id)) paths.append(pathOf(context, contexts));
        json["contexts"] = paths;
    }
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

bool restoreView(const Workbench& bench, SectionBar& sections, const QString& text) {
    const QJsonObject json = QJsonDocument::fromJson(text.toUtf8()).object();
    if (json["distance"].toDouble() <= 0) return false;
    const ifc::Document& document = bench.session.document();
    const QJsonValue colourBy = json["colourBy"];
    bench.display.setColourBy({static_cast<ColourBy::Kind>(std::max(0, colourKeys.indexOf(colourBy[0].toString()))),
                               colourBy[1].toString().toStdString(), colourBy[2].toString().toStdString()});
    bench.display.setViewSettings(settingsIn(json, document));
    bench.display.setVisibility(
        {productsWith(document, json["hidden"]), productsWith(document, json["focus"]), json["ghostOthers"].toBool()});
    sections.clear();
    for (const QJsonValue section : json["sections"].toArray())
        restoreSection(document, sections, section);
    bench.viewport.setCamera({vectorOf(json["target"]), json["distance"].toDouble(), json["heading"].toDouble(),
                              json["dip"].toDouble(), json["parallel"].toBool()});
    return true;
}

} // namespace soffit::ui
