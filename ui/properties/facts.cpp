#include "ui/properties/facts.h"
#include "core/damage/catalogue.h"

#include "core/ifc/classes.h"
#include "core/ifc/objects.h"
#include "core/ifc/relations.h"
#include "ui/common/wording.h"
#include "ui/materials/material_dialog.h"
#include "ui/scene/scene_feeder.h"
#include "ui/session/session.h"

#include <QCoreApplication>

namespace soffit::ui {
namespace {

class FactFinder {
    Q_DECLARE_TR_FUNCTIONS(Facts)

public:
    explicit FactFinder(const Workbench& bench)
        : m_feeder(bench.feeder), m_model(*bench.session.model()), m_system(bench.session.unitSystem()) {}

    void describe(const ifc::Instance& object) {
        addDefects(object);
        addIdentity(object);
        addSize({object.id()});
        for (const ifc::Instance& material : ifc::materialsOf(object))
            addMaterial(material);
        for (const ifc::PropertySet& set : ifc::propertySetsOf(m_model.document, object))
            addSet(set.inherited ? tr("%1 (of the type)").arg(toQString(set.name)) : toQString(set.name), set);
        begin(tr("Documents"));
        for (const std::string& address : ifc::documentsOf(object))
            add(tr("Document"), toQString(address));
        begin(tr("Relations"));
        for (const ifc::Relation& relation : ifc::relationsOf(object))
            addLinks(toQString(relation.role), relation.others);
    }

    void summarise(const std::vector<Id>& selection) {
        std::map<QString, int> counts;
        for (const Id object : selection)
            ++counts[classNameOf(m_model.document.find(object))];
        begin(tr("Classes"));
        for (const auto& [name, count] : counts)
            add(name, QString::number(count));
        addSize(selection);
    }

    std::vector<FactGroup> take() {
        std::erase_if(m_groups, [](const FactGroup& group) { return group.facts.empty(); });
        return std::move(m_groups);
    }

private:
    void begin(const QString& title) { m_groups.push_back({title}); }

    void add(const QString& name, const QString& value) {
        if (!value.isEmpty()) m_groups.back().facts.push_back({name, value});
    }

    void addLinks(const QString& role, const std::vector<ifc::Instance>& others) {
        constexpr std::size_t mostLinks = 50;
        for (std::size_t i = 0; i < std::min(others.size(), mostLinks); ++i)
            if (others[i])
                m_groups.back().facts.push_back({i == 0 ? role : QString(), labelOf(others[i]), others[i].id()});
        if (others.size() > mostLinks) add({}, tr("and %n more", nullptr, static_cast<int>(others.size() - mostLinks)));
    }

    void addIdentity(const ifc::Instance& object) {
        begin(tr("Identity"));
        add(tr("Class"), toQString(ifc::classOf(object)));
        if (ifc::classOf(object) != object.typeName()) add(tr("Written as"), toQString(object.typeName()));
        add(tr("Predefined type"), toQString(object["PredefinedType"].enumeration()));
        add(tr("Object type"), toQString(object["ObjectType"].text()));
        add(tr("Long name"), toQString(object["LongName"].text()));
        add(tr("Tag"),
            toQString(object["Tag"].text() + object["Identification"].text() + object["ItemReference"].text()));
        add("GlobalId", toQString(ifc::globalIdOf(object)));
        add(tr("Instance"), QString("#%1").arg(numberOf(object.id())));
    }

    void addDefects(const ifc::Instance& object) {
        const ifc::Document& document = m_model.document;
        begin(tr("Defects"));
        for (const damage::Defect* defect : m_model.defects.on(object.id()))
            addLinks(toQString(damage::typeNamed(defect->type).label), {document.find(defect->id)});
    }

    void addSize(const std::vector<Id>& objects) {
        // Beyond this, measuring would hold up the click.
        constexpr std::size_t mostPieces = 5000;
        const std::vector<Id> parts = m_model.withParts(objects);
        const std::vector<Id> products = [&] {
            const std::set<Id> once(parts.begin(), parts.end());
            return std::vector(once.begin(), once.end());
        }();
        const std::vector<Box3> boxes = m_feeder.boxesOf(products);
        Box3 box;
        for (const Id product : products)
            for (const render::Part* part : m_feeder.partsOf(product))
                for (std::size_t i = 0; i < part->boxes.size(); ++i)
                    // A photo is no part of its defect's size.
                    if (!part->isDecal || !part->shape.pieces[i].appearance.texture) box.extend(part->boxes[i]);
        if (box.isEmpty()) return;
        begin(tr("Shape, as drawn"));
        add(tr("Extent in x, y, z"), formatVector(box.sizes(), "m", m_system, 0, " × "));
        if (const std::optional<double> volume = boxes.size() <= mostPieces ? volumeOf(products) : std::nullopt)
            add(tr("Volume"), formatMeasure({*volume, "m³"}, m_system, 4));
        for (int axis = 0; axis < 3; ++axis)
            add(QString(QChar('x' + axis)),
                formatCoordinate(box.min()[axis], m_system) + " … " + formatCoordinate(box.max()[axis], m_system));
    }

    /// Empty if a part is an open surface, or could not be built whole.
    [[nodiscard]] std::optional<double> volumeOf(const std::vector<Id>& products) const {
        double sum = 0;
        for (const Id product : products) {
            for (const render::Part* part : m_feeder.partsOf(product)) {
                const std::optional<double> volume = geometry::measure(part->shape).volume;
                if (!volume || std::ranges::count(part->shape.problems, Severity::Error, &Problem::severity) != 0)
                    return std::nullopt;
                sum += *volume;
            }
        }
        return sum > 0 ? std::optional(sum) : std::nullopt;
    }

    void addMaterial(const ifc::Instance& material) {
        begin(tr("Material"));
        add(tr("Name"), labelOf(material));
        add(tr("Category"), toQString(material["Category"].text()));
        std::set<std::string> shown;
        try {
            const ifc::MaterialValues values = ifc::valuesOf(m_model.document, material);
            for (const ifc::MaterialField& field : ifc::materialFields()) {
                if (!(values.*field.member)) continue;
                add(nameOf(field), formatMeasure({*(values.*field.member), std::string(siUnitOf(field))}, m_system));
                shown.insert(field.ifcName);
            }
        } catch (const Refusal& refusal) {
            add(tr("Problem"), messageOf(refusal.problems().front()));
        }
        for (const ifc::PropertySet& set : ifc::propertySetsOf(m_model.document, material))
            for (const ifc::Property& property : set.properties)
                if (!shown.contains(property.name))
                    add(toQString(property.name), formatValues(property.values, m_system));
    }

    void addSet(const QString& title, const ifc::PropertySet& set) {
        begin(title);
        for (const ifc::Property& property : set.properties)
            m_groups.back().facts.push_back({toQString(property.name), formatValues(property.values, m_system)});
    }

    const SceneFeeder& m_feeder;
    const Model& m_model;
    UnitSystem m_system;
    std::vector<FactGroup> m_groups;
};

} // namespace

std::vector<FactGroup> factsAbout(const Workbench& bench, const std::vector<Id>& selection) {
    if (selection.empty()) return {};
    FactFinder finder(bench);
    if (selection.size() == 1)
        finder.describe(bench.session.document().find(selection.front()));
    else
        finder.summarise(selection);
    return finder.take();
}

} // namespace soffit::ui
