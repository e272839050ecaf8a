#include "ui/inspect/timeline.h"

#include "core/damage/recording/recorder.h"
#include "ui/common/actions.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/inspect/defect_wording.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

#include <QDateEdit>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSettings>
#include <QSlider>
#include <QToolButton>

namespace soffit::ui {
namespace {

constexpr auto inspectorKey = "inspector";

std::string usualInspector() {
    return QSettings().value(inspectorKey).toString().toStdString();
}

} // namespace

Timeline::Timeline(const Workbench& bench)
    : m_bench(bench), m_title(heading({})), m_slider(new QSlider(Qt::Horizontal)), m_summary(new QLabel),
      m_new(declareAction(bench.window,
                          {"inspect.newInspection", tr("&New Inspection…"), Icon::NewInspection, QKeySequence("Ctrl+I"),
                           tr("Start an inspection from the defects on record")},
                          [this] { addInspection(); })),
      m_edit(declareAction(
          bench.window,
          {"inspect.editInspection", tr("&Edit the Inspection…"), Icon::Edit, {}, tr("Change its date or inspector")},
          [this] { editInspection(); })) {
    m_slider->setObjectName("timeSlider");
    m_slider->setTickPosition(QSlider::TicksBelow);
    m_slider->setPageStep(1);
    m_slider->setToolTip(tr("Slide to see the bridge as it was at an earlier inspection"));
    m_summary->setObjectName("inspectionSummary");
    m_summary->setTextFormat(Qt::RichText);
    m_summary->setWordWrap(true);
    auto* top = new QHBoxLayout;
    top->addWidget(m_title, 1);
    top->addWidget(buttonFor(m_edit));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 0);
    layout->setSpacing(3);
    layout->addLayout(top);
    layout->addWidget(m_slider);
    layout->addWidget(m_summary);
    layout->addWidget(buttonFor(m_new, Qt::ToolButtonTextBesideIcon));

    connect(m_slider, &QSlider::valueChanged, this,
            [this](int index) { showDate(m_bench.session.model()->inspections.at(index).date); });
    connect(&bench.session, &Session::opened, this, [this] {
        m_chosen.reset();
        refresh();
    });
    connect(&bench.session, &Session::edited, this, &Timeline::refresh);
    refresh();
}

damage::Inspection Timeline::recording() const {
    constexpr std::chrono::days longestInspection(31);
    const damage::Inspection shown = m_bench.session.model()->inspectionAsOf(m_bench.display.viewSettings().date);
    const bool isCurrent =
        shown.date != undated && (shown.date == m_chosen || today() - shown.date <= longestInspection);
    return isCurrent ? shown : damage::Inspection{today(), usualInspector()};
}

damage::Observation Timeline::blankObservation() const {
    const damage::Inspection inspection = recording();
    return {.date = inspection.date,
            .inspector = inspection.inspector.empty() ? std::nullopt : std::optional(inspection.inspector)};
}

void Timeline::showDate(Date date) {
    m_chosen = date;
    m_bench.display.setDate(date == m_bench.session.model()->inspectionAsOf(latestDate).date ? latestDate : date);
    refresh();
}

void Timeline::showLatest() {
    if (m_bench.display.viewSettings().date == latestDate) return;
    m_chosen.reset();
    m_bench.display.setDate(latestDate);
    refresh();
}

void Timeline::refresh() {
    const ModelPointer& model = m_bench.session.model();
    setNeed(*m_new, model ? QString() : tr("Open a model first."));
    setNeed(*m_edit, model && !model->inspections.empty() ? QString() : tr("No inspection is on record."));
    if (!model) return;
    const Date wanted = m_bench.display.viewSettings().date;
    const damage::Inspection shown = model->inspectionAsOf(wanted);
    // An undo may have taken away the shown inspection, or those after it.
    if (wanted != latestDate && (shown.date != wanted || shown.date == model->inspections.back().date))
        return showLatest();

    const QSignalBlocker blocker(m_slider);
    m_slider->setMaximum(std::max(0, static_cast<int>(model->inspections.size()) - 1));
    m_slider->setValue(static_cast<int>(std::ranges::find(model->inspections, shown.date, &damage::Inspection::date) -
                                        model->inspections.begin()));
    m_slider->setVisible(model->inspections.size() > 1);
    m_title->setText(shown.date == undated ? tr("No inspection on record")
                                           : tr("Inspection of %1").arg(formatDate(shown.date)));

    std::map<damage::Status, int, std::greater<>> counts;
    for (const damage::Defect& defect : model->defects.all())
        if (defect.partOf == Id::None) ++counts[damage::statusOf(model->defects, defect, shown.date)];
    counts.erase(damage::Status::NotYetThere);
    QStringList parts;
    for (const auto& [status, count] : counts)
        parts << QString("<nobr><b style='color:%1'>%2</b>&nbsp;%3:&nbsp;%4</nobr>")
                     .arg(colourOf(status).name(), signOf(status).isEmpty() ? "●" : signOf(status),
                          toQString(nameOf(status)).toHtmlEscaped(), QString::number(count));
    const QString inspector = shown.inspector.empty() ? QString() : toQString(shown.inspector).toHtmlEscaped() + "<br>";
    m_summary->setText(shown.date == undated ? tr("What you record starts one, dated today.")
                                             : inspector + parts.join(" &nbsp; "));
    Q_EMIT changed();
}

std::optional<damage::Inspection> Timeline::ask(const QString& title, const damage::Inspection& proposal) {
    QDialog dialog(&m_bench.window);
    dialog.setWindowTitle(title);
    auto* date = new QDateEdit(toQDate(proposal.date));
    date->setDisplayFormat("yyyy-MM-dd");
    date->setCalendarPopup(true);
    date->setDateRange({1800, 1, 1}, {2999, 12, 31});
    auto* inspector = new QLineEdit(toQString(proposal.inspector));
    inspector->setObjectName("inspector");
    inspector->setMinimumWidth(240);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* form = new QFormLayout(&dialog);
    form->addRow(tr("Date"), date);
    form->addRow(tr("Inspector"), inspector);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted) return std::nullopt;
    QSettings().setValue(inspectorKey, inspector->text().trimmed());
    return damage::Inspection{dateOf(date->date().year(), date->date().month(), date->date().day()).value(),
                              usualInspector()};
}

void Timeline::addInspection() {
    const std::optional<damage::Inspection> inspection = ask(tr("New inspection"), {today(), usualInspector()});
    if (!inspection) return;
    if (m_bench.session.model()->inspectionAsOf(inspection->date).date == inspection->date) {
        Q_EMIT m_bench.session.notice(
            Severity::Note, tr("An inspection of %1 is on record already, and what you record now is added to it.")
                                .arg(formatDate(inspection->date)));
        return showDate(inspection->date);
    }
    if (m_bench.session.edit(Text("New inspection"), [&](ifc::Transaction& edit, const ifc::Document& document) {
            damage::Recorder::run(edit, document,
                                  [&](damage::Recorder& recorder) { recorder.setInspection(*inspection); });
        }))
        showDate(inspection->date);
}

void Timeline::editInspection() {
    const damage::Inspection former = m_bench.session.model()->inspectionAsOf(m_bench.display.viewSettings().date);
    const std::optional<damage::Inspection> inspection = ask(tr("Edit the inspection"), former);
    if (!inspection || (inspection->date == former.date && inspection->inspector == former.inspector)) return;
    if (m_bench.session.edit(Text("Edit inspection"), [&](ifc::Transaction& edit, const ifc::Document& document) {
            damage::Recorder::run(edit, document, [&](damage::Recorder& recorder) {
                if (inspection->date != former.date) recorder.redateInspection(former.date, inspection->date);
            });
            damage::Recorder::run(edit, document, [&](damage::Recorder& recorder) {
                recorder.setInspection(*inspection);
                for (const damage::Defect& defect : recorder.defects().all())
                    if (const damage::Observation* seen = defect.history.on(inspection->date);
                        seen != nullptr && seen->inspector.value_or("") == former.inspector &&
                        former.inspector != inspection->inspector)
                        recorder.observe(defect.id, {.date = inspection->date, .inspector = inspection->inspector});
            });
        }))
        showDate(inspection->date);
}

} // namespace soffit::ui
