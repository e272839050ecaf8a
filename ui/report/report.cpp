#include "ui/report/report.h"

#include "core/base/files.h"
#include "core/base/version.h"
#include "core/damage/element_quantities.h"
#include "core/damage/locator.h"
#include "core/ifc/attachments.h"
#include "core/ifc/classes.h"
#include "core/ifc/objects.h"
#include "render/pictures.h"
#include "ui/common/icons.h"
#include "ui/common/wording.h"
#include "ui/inspect/defect_wording.h"
#include "ui/photos/photo_dialogs.h"
#include "ui/report/case_report.h"
#include "ui/report/html.h"
#include "ui/session/colouring.h"

#include <QCoreApplication>

namespace soffit::ui {
using damage::Condition;
using damage::Defect;
namespace {

constexpr std::array states{Condition::Good, Condition::Fair, Condition::Poor, Condition::Severe, Condition::NotRated};

Html swatched(Condition condition, const QString& text) {
    return Html::raw(QString("<span style='color: %1'>■</span>&nbsp;").arg(toQColor(colourOf(condition)).name()) +
                     Html(text).markup);
}

class Report {
    Q_DECLARE_TR_FUNCTIONS(Report)
public:
    Report(const Model& model, Date date, UnitSystem system, Studio& studio)
        : m_model(model), m_document(model.document), m_date(date), m_inspection(model.inspectionAsOf(date)),
          m_system(system), m_studio(studio), m_locator(model.document, date) {
        for (const Defect& defect : model.defects.all()) {
            m_ratings[defect.id] = ratingOf(m_document, model.defects, defect, date);
            if (defect.partOf == Id::None && model.defects.existsOn(defect, date)) m_listed.push_back(defect.id);
        }
        std::ranges::stable_sort(m_listed, std::greater(), [&](Id id) { return m_ratings[id].condition; });
    }

    Problems write(const std::filesystem::path& path, const Progress& progress) {
        m_problems = m_studio.prepare(progress.part(0, 0.15));
        m_file = ReportFile::create(
            path, tr("Inspection report: %1, %2").arg(bridgeName(), formatDate(m_inspection.date)), m_system);
        m_file->addSection(front(progress));
        m_file->addSection(tag("h2", tr("Where the defects lie")) + overview(true, progress));
        m_file->addSection(summary());
        if (!m_listed.empty()) m_file->addSection(quantities(progress.part(0.15, 0.2)));
        if (!m_listed.empty()) m_file->addSection(list());
        for (std::size_t i = 0; i < m_listed.size(); ++i) {
            progress.part(0.2, 0.9).report(static_cast<double>(i) / static_cast<double>(m_listed.size()));
            addDefect(*m_model.defects.find(m_listed[i]), progress);
        }
        const Problems ofCases = addCases(m_model, m_system, m_studio, *m_file, progress.part(0.9, 1));
        m_file->addSection(closing());
        std::ranges::copy(ofCases, std::back_inserter(m_problems));
        const QByteArray bytes = m_file->finish();
        writeFileAtomically(path, {bytes.data(), static_cast<std::size_t>(bytes.size())});
        return m_problems;
    }

private:
    [[nodiscard]] QString namesOf(const char* type) const {
        QStringList names;
        for (const ifc::Instance& object : m_document.instancesOf(type))
            names << toQString(object["LongName"].text().empty() ? ifc::nameOf(object) : object["LongName"].text())
                         .trimmed();
        names.removeAll({});
        names.removeDuplicates();
        return names.mid(0, 4).join(", ");
    }

    [[nodiscard]] QString bridgeName() const {
        QStringList names;
        for (const ifc::Instance& structure : m_document.instancesOf("IfcSpatialStructureElement"))
            if (const std::string name = ifc::classOf(structure);
                name.ends_with("Bridge") && structure.typeName() != "IfcBridge" && !ifc::nameOf(structure).empty())
                names << labelOf(structure);
        if (!names.isEmpty()) return names.mid(0, 4).join(", ");
        for (const char* type : {"IfcBridge", "IfcProject"})
            if (QString name = namesOf(type); !name.isEmpty()) return name;
        return pathToQString(m_document.storage().path().stem());
    }

    [[nodiscard]] QString labelled(Id object) const {
        const auto listed = std::ranges::find(m_listed, object);
        const QString label = object != Id::None ? labelOf(m_document.find(object)) : QString();
        return listed != m_listed.end() ? tr("%1 (no. %2)").arg(label, QString::number(listed - m_listed.begin() + 1))
                                        : label;
    }

    /// Exporters give many components one name.
    [[nodiscard]] QString component(Id host) const {
        const ifc::Instance element = m_document.find(host);
        return element ? QString("%1 (%2, %3)")
                             .arg(labelOf(element), classNameOf(element), toQString(ifc::globalIdOf(element)))
                       : QString();
    }

    QString overview(bool isPlan, const Progress& progress) {
        QStringList key;
        for (const Condition state : states)
            key << swatched(state, toQString(nameOf(state))).markup;
        const QString what = isPlan ? tr("Plan, with x to the right.") : tr("The bridge.");
        return tag("p", Html::raw(m_file->picture(m_studio.overview(m_listed, isPlan, progress),
                                                  {ReportFile::width - 4, 400}, what))) +
               tag("p class='quiet'", Html::raw(Html(what + ' ' +
                                                     tr("The numbers are those of the defects, seen or hidden. "
                                                        "Components have the colour of their worst defect:"))
                                                    .markup +
                                                ' ' + key.join(" &nbsp; ")));
    }

    QString front(const Progress& progress) {
        QStringList earlier;
        for (const damage::Inspection& inspection : m_model.inspections)
            if (inspection.date < m_inspection.date) earlier << formatDate(inspection.date);
        const Condition worst = m_listed.empty() ? Condition::NoDefects : m_ratings[m_listed.front()].condition;
        return tag("h1", tr("Bridge inspection report")) +
               table({}, fact(tr("Bridge"), bridgeName()) +
                             fact(tr("Project"),
                                  namesOf("IfcProject") != bridgeName() ? namesOf("IfcProject") : QString()) +
                             fact(tr("Site"), namesOf("IfcSite")) +
                             fact(tr("Model"), tr("%1 (%2)").arg(pathToQString(m_document.storage().path().filename()),
                                                                 toQString(m_document.store().schema().name()))) +
                             fact(tr("Inspection"), formatDate(m_inspection.date)) +
                             fact(tr("Inspector"), toQString(m_inspection.inspector)) +
                             fact(tr("Earlier inspections"), earlier.join(", ")) +
                             fact(tr("Defects on record"), QString::number(m_listed.size())) +
                             fact(tr("Worst condition"), swatched(worst, toQString(nameOf(worst))))) +
               "<p></p>" + overview(false, progress);
    }

    QString summary() {
        using enum damage::Status;
        std::map<Condition, std::map<damage::Status, int>> counts;
        for (const Id id : m_listed)
            ++counts[m_ratings[id].condition][statusOf(m_model.defects, *m_model.defects.find(id), m_inspection.date)];
        constexpr std::array changes{New, Grown, Changed, Unchanged, Repaired, NotInspected};
        std::vector<Html> titles{tr("Condition"), tr("Defects")};
        for (const damage::Status status : changes)
            titles.emplace_back(toQString(nameOf(status)));
        QString rows;
        for (const Condition state :
             {Condition::Severe, Condition::Poor, Condition::Fair, Condition::Good, Condition::NotRated}) {
            const auto count = [](int number) { return number > 0 ? QString::number(number) : QString("–"); };
            std::vector<Html> cells{swatched(state, toQString(nameOf(state))), QString()};
            int sum = 0;
            for (const damage::Status status : changes) {
                cells.emplace_back(count(counts[state][status]));
                sum += counts[state][status];
            }
            cells[1] = count(sum);
            rows += row(cells);
        }
        return tag("h2", tr("Condition summary")) + table(titles, rows);
    }

    QString quantities(const Progress& progress) {
        std::vector<Html> titles{tr("Component"), tr("Total")};
        for (const Condition state : states)
            titles.emplace_back(toQString(nameOf(state)));
        QString rows;
        for (const damage::ElementQuantities& element : damage::quantitiesByState(m_document, m_date, progress)) {
            const auto quantity = [&](double value) {
                return formatQuantity(value, element.unit, m_system).replace(' ', QChar::Nbsp);
            };
            std::vector<Html> cells{swatched(element.worst, labelled(element.element)), quantity(element.total)};
            for (const Condition state : states)
                cells.emplace_back(quantity(element.byState.at(state)));
            rows += row(cells);
        }
        return tag("h2", tr("Quantities by condition state")) + table(titles, rows) +
               tag("p class='quiet'", tr("Each foot or square foot counts once, in the worst state that touches it. "
                                         "Components without defects are not listed."));
    }

    QString list() {
        QString rows;
        int number = 0;
        for (const Id id : m_listed) {
            const Defect& defect = *m_model.defects.find(id);
            rows += row({QString::number(++number), labelOf(m_document.find(id)), labelled(defect.host),
                         swatched(m_ratings[id].condition, formatRating(m_ratings[id])),
                         toQString(nameOf(statusOf(m_model.defects, defect, m_inspection.date))),
                         toQString(defect.history.asOf(m_date).action.value_or(""))});
        }
        return tag("h2", tr("Defects and recommended actions")) +
               table({tr("No."), tr("Defect"), tr("Component"), tr("Condition"), tr("Change"), tr("Action")}, rows);
    }

    QString factsOf(const Defect& defect) {
        const ifc::Instance product = m_document.find(defect.id);
        const damage::Observation known = defect.history.asOf(m_date);
        const damage::Rating& rating = m_ratings[defect.id];
        const auto all = [&](const std::vector<Id>& objects) {
            QStringList labels;
            for (const Id object : objects)
                labels << labelled(object);
            return labels.join("; ");
        };
        std::vector<Id> effects;
        for (const Defect& other : m_model.defects.all())
            if (std::ranges::count(other.causedBy, defect.id) != 0 && m_model.defects.existsOn(other, m_date))
                effects.push_back(other.id);
        QStringList groups;
        for (const std::string& group : damage::groupsOf(product))
            groups << toQString(group);
        const std::optional<damage::Locator::Location> location = m_locator.locate(defect);
        return table(
            {}, fact(tr("Type"), typeLabelOf(defect)) +
                    fact(tr("Description"), toQString(product["Description"].text())) +
                    fact(tr("Component"), component(defect.host)) +
                    fact(tr("Place"), location && location->hasShape ? formatPoint(location->box.center(), m_system)
                                                                     : tr("The whole component")) +
                    fact(tr("Condition"),
                         swatched(rating.condition, formatRating(rating) + ". " + toQString(rating.reason))) +
                    fact("DIN 1076 S/V/D", formatMarks(known)) +
                    fact(tr("Change"), toQString(nameOf(statusOf(m_model.defects, defect, m_inspection.date)))) +
                    fact(tr("Measurements"),
                         formatMeasurements(measurementsOf(m_model.defects, defect, m_date), m_system)) +
                    fact(tr("Action"), toQString(known.action.value_or(""))) + fact(tr("Group"), groups.join("; ")) +
                    fact(tr("Parts"), all(defect.parts)) + fact(tr("Caused by"), all(defect.causedBy)) +
                    fact(tr("Causes"), all(effects)) + fact("GlobalId", toQString(ifc::globalIdOf(product))));
    }

    QString historyOf(const Defect& defect) {
        std::multimap<Date, QString> rows;
        for (const Defect* part : m_model.defects.withParts(defect))
            for (const damage::Observation& observation : part->history.observations)
                if (observation.date <= m_date)
                    rows.emplace(observation.date,
                                 row({formatDate(observation.date).replace(' ', QChar::Nbsp),
                                      toQString(observation.inspector.value_or("")),
                                      formatRating(ratingOf(m_document, m_model.defects, *part, observation.date)),
                                      (part != &defect ? labelled(part->id) + ": " : QString()) +
                                          formatObservation(observation, m_system)}));
        QString html;
        for (const auto& [date, line] : rows)
            html += line;
        return rows.empty() ? QString()
                            : "<p></p>" + table({tr("Date"), tr("Inspector"), tr("Condition"), tr("Recorded")}, html);
    }

    Html figure(const QImage& image, const QString& caption) {
        const QString picture = m_file->picture(image, {ReportFile::width / 2 - 8, 215}, caption);
        return Html::raw(picture + tag("p class='quiet'", caption));
    }

    Html photoFigure(const damage::DefectDocument& photo, Id defect) {
        try {
            return figure(render::readPhoto(m_document.storage(), photo.address, 960), captionOf(photo));
        } catch (const Refusal& refusal) {
            m_problems.push_back({Severity::Warning, m_document.store().placeOf(photo.relation),
                                  Text("The report lacks the photo %1.").arg(photo.address),
                                  refusal.problems().front().remedy, defect});
            return figure({}, tr("Missing or unreadable: %1").arg(toQString(photo.address)));
        }
    }

    void addDefect(const Defect& defect, const Progress& progress) {
        std::vector<damage::DefectDocument> photos;
        QStringList others;
        for (const Defect* part : m_model.defects.withParts(defect)) {
            for (const damage::DefectDocument& document : damage::documentsOf(m_document.find(part->id))) {
                if (document.observed > m_date) continue;
                if (ifc::isPictureName(document.address))
                    photos.push_back(document);
                else
                    others << tr("Document: %1 (%2)").arg(toQString(document.title), toQString(document.address));
            }
        }
        const auto photoAt = [&](std::size_t i) {
            return i < photos.size() ? photoFigure(photos[i], defect.id) : Html(QString());
        };
        const auto pair = [](const Html& left, const Html& right) {
            return "<table width='100%' cellspacing='0' cellpadding='2'>" +
                   row({left, right}, "td width='50%' valign='top'") + "</table>";
        };
        const QImage portrait = m_studio.portraitOf(defect.id, progress).image;
        const auto number = std::ranges::find(m_listed, defect.id) - m_listed.begin() + 1;
        m_file->addSection(
            tag("h2", QString::number(number) + ". " + labelOf(m_document.find(defect.id))) +
            pair(figure(portrait, portrait.isNull() ? tr("It has no place in the model.") : tr("In the model")),
                 photoAt(0)) +
            factsOf(defect) + historyOf(defect) + (others.isEmpty() ? QString() : tag("p", others.join('\n'))));
        for (std::size_t i = 1; i < photos.size(); i += 2) {
            progress.throwIfCancelled();
            m_file->addSection(tag("p class='quiet'", tr("Further photos of %1").arg(labelled(defect.id))) +
                               pair(photoAt(i), photoAt(i + 1)));
        }
    }

    QString closing() {
        QString html = tag("h2", tr("Basis and signatures")) +
                       tag("p", tr("Condition states are those of AASHTO's element inspection. A state marked as "
                                   "suggested follows from the defect's type "
                                   "and measurements, and has not been confirmed by the inspector. No DIN 1076 "
                                   "condition grade is computed. "
                                   "Places are the model's own coordinates. Written by Soffit %1 on %2.")
                                    .arg(programVersion(), formatDate(today())));
        const auto unbuilt = std::ranges::count(m_problems, Severity::Error, &Problem::severity);
        if (unbuilt > 0)
            html += tag("p",
                        tr("Shapes that could not be built whole, and may be wrong in the pictures: %1.").arg(unbuilt));
        const auto signing = [](const QString& role, const QString& name) {
            return row({role, name, QString(), Html::raw("<br><br>")});
        };
        return html +
               table({QString(), tr("Name"), tr("Place and date"), tr("Signature")},
                     signing(tr("Inspected by"), toQString(m_inspection.inspector)) + signing(tr("Checked by"), {}));
    }

    const Model& m_model;
    const ifc::Document& m_document;
    Date m_date;
    damage::Inspection m_inspection;
    UnitSystem m_system;
    Studio& m_studio;
    damage::Locator m_locator;
    std::map<Id, damage::Rating> m_ratings;
    /// The worst first.
    std::vector<Id> m_listed;
    std::unique_ptr<ReportFile> m_file;
    Problems m_problems;
};

} // namespace

Problems writeReport(const Model& model, Date date, UnitSystem system, Studio& studio,
                     const std::filesystem::path& path, const Progress& progress) {
    return Report(model, date, system, studio).write(path, progress);
}

} // namespace soffit::ui
