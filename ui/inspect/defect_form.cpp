#include "ui/inspect/defect_form.h"

#include "core/ifc/objects.h"
#include "ui/common/chooser.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/inspect/defect_wording.h"
#include "ui/inspect/measurement_form.h"
#include "ui/inspect/timeline.h"
#include "ui/inspect/type_box.h"
#include "ui/session/session.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace soffit::ui {
using damage::Observation;
using damage::Recorder;
namespace {

const auto activated = qOverload<int>(&QComboBox::activated);

void showText(QLineEdit& field, const std::string& text) {
    if (field.hasFocus() && field.isModified()) return;
    field.setText(toQString(text));
    field.setCursorPosition(0);
    field.setToolTip(text.empty() ? QString() : asToolTip(field.text()));
}

} // namespace

DefectForm::DefectForm(const Workbench& bench, DefectEditor& editor) : m_bench(bench), m_editor(editor) {
    setWidget(new QWidget);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    widget()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_form = new QFormLayout(widget());
    m_form->setContentsMargins(6, 6, 6, 6);
    m_form->setVerticalSpacing(3);
    addIdentity();
    addObservation();
    addRelations();
    for (QComboBox* box : findChildren<QComboBox*>()) {
        box->setFocusPolicy(Qt::StrongFocus);
        box->installEventFilter(this);
    }
    connect(&bench.session, &Session::selectionChanged, this, &DefectForm::refresh);
    connect(&bench.session, &Session::unitsChanged, this, &DefectForm::refresh);
    connect(&editor.timeline(), &Timeline::changed, this, &DefectForm::refresh);
}

bool DefectForm::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::Wheel || qobject_cast<QComboBox*>(watched) == nullptr)
        return QScrollArea::eventFilter(watched, event);
    event->ignore();
    return true;
}

void DefectForm::watch(QLineEdit* field, const Commit& commit) {
    connect(field, &QLineEdit::editingFinished, this, [this, field, commit] {
        if (!field->isModified() || m_defect == Id::None) return;
        field->setModified(false);
        commit(field->text().trimmed().toStdString());
    });
}

QLineEdit* DefectForm::addText(const char* name, const QString& label, const Commit& commit) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    watch(field, commit);
    m_form->addRow(label, field);
    return field;
}

void DefectForm::addIdentity() {
    m_name = addText("defectName", tr("Name"), [this](const std::string& text) {
        m_editor.record(Text("Rename"), [&](Recorder& recorder) { recorder.setText(m_defect, "Name", text); });
    });
    m_type = new TypeBox;
    m_type->setObjectName("defectType");
    m_form->addRow(tr("Type"), m_type);
    connect(m_type, &TypeBox::chosen, this, [this] {
        m_editor.record(Text("Change type"), [&](Recorder& recorder) { recorder.setType(m_defect, m_type->type()); });
    });
}

void DefectForm::addObservation() {
    m_inspection = heading({});
    m_inspection->setContentsMargins(0, 8, 0, 0);
    m_form->addRow(m_inspection);
    m_status = quietLabel();
    m_confirm = new QPushButton(tr("Unchanged"));
    m_confirm->setObjectName("confirm");
    m_confirm->setToolTip(tr("Record that you have seen it, and found it as it was"));
    connect(m_confirm, &QPushButton::clicked, this, [this] { observe(Text("Confirm defect"), {}); });
    auto* status = new QHBoxLayout;
    status->addWidget(m_status, 1);
    status->addWidget(m_confirm);
    m_form->addRow(status);
    m_form->addRow(m_measurements = new MeasurementForm(m_bench, m_editor));

    m_form->addRow(tr("Condition"), m_state = narrowBox("conditionState", 1));
    m_state->addItem({});
    for (int state = 1; state <= 4; ++state)
        m_state->addItem(toQString(nameOf(damage::conditionNumbered(state))));
    connect(m_state, activated, this,
            [this](int index) { observe(Text("Rate defect"), {.state = index > 0 ? index : Observation::withdrawn}); });
    m_form->addRow(m_reason = quietLabel());
    m_reason->setObjectName("reason");

    auto* marks = new QHBoxLayout;
    marks->setSpacing(2);
    const std::array meanings{tr("S: stability"), tr("V: traffic safety"), tr("D: durability")};
    for (std::size_t i = 0; i < m_marks.size(); ++i) {
        marks->addWidget(m_marks[i] = narrowBox(damage::markKeys[i], 1), 1);
        m_marks[i]->setToolTip(meanings[i]);
        for (const char* mark : {"–", "0", "1", "2", "3", "4"})
            m_marks[i]->addItem(QString("%1 %2").arg(QChar("SVD"[i]), mark));
        connect(m_marks[i], activated, this, [this, i](int index) {
            Observation observed;
            observed.marks[i] = index - 1;
            observe(Text("Rate defect"), observed);
        });
    }
    m_form->addRow("DIN 1076", marks);
    m_action = addText("action", tr("Action"),
                       [this](const std::string& text) { observe(Text("Recommend action"), {.action = text}); });
    m_action->setPlaceholderText(tr("What you recommend"));
    m_note =
        addText("note", tr("Note"), [this](const std::string& text) { observe(Text("Change note"), {.note = text}); });
    m_inspector = addText("defectInspector", tr("Inspector"),
                          [this](const std::string& text) { observe(Text("Change inspector"), {.inspector = text}); });
    m_form->addRow(QString(), m_repaired = new QCheckBox(tr("Repaired")));
    m_repaired->setObjectName("repaired");
    connect(m_repaired, &QCheckBox::clicked, this,
            [this](bool isRepaired) { observe(Text("Mark repair"), {.repaired = isRepaired}); });
}

void DefectForm::addRelations() {
    QLabel* title = heading(tr("At all inspections"));
    title->setContentsMargins(0, 8, 0, 0);
    m_form->addRow(title);
    m_description = addText("defectDescription", tr("Description"), [this](const std::string& text) {
        m_editor.record(Text("Change description"),
                        [&](Recorder& recorder) { recorder.setText(m_defect, "Description", text); });
    });
    m_form->addRow(tr("Group"), m_group = narrowBox("group", 1));
    m_group->setEditable(true);
    m_group->setInsertPolicy(QComboBox::NoInsert);
    m_group->lineEdit()->setPlaceholderText(tr("Type or choose one"));
    const Commit setGroup = [this](const std::string& name) {
        m_editor.record(Text("Change group"), [&](Recorder& recorder) { recorder.setGroup(m_defect, name); });
    };
    watch(m_group->lineEdit(), setGroup);
    connect(m_group, activated, this,
            [this, setGroup](int index) { setGroup(m_group->itemText(index).toStdString()); });
    m_form->addRow(m_relations = new QLabel);
    m_relations->setObjectName("relations");
    m_relations->setTextFormat(Qt::RichText);
    m_relations->setWordWrap(true);
    connect(m_relations, &QLabel::linkActivated, this, &DefectForm::followLink, Qt::QueuedConnection);
}

void DefectForm::refresh() {
    const damage::Defect* const defect = m_editor.selectedDefect();
    const Id shown = defect != nullptr ? defect->id : Id::None;
    for (QLineEdit* field : shown != m_defect ? findChildren<QLineEdit*>() : QList<QLineEdit*>())
        field->setModified(false);
    m_defect = shown;
    if (defect == nullptr) return;
    const ifc::Instance product = m_bench.session.document().find(m_defect);
    showText(*m_name, ifc::nameOf(product));
    showText(*m_description, product["Description"].text());
    m_type->list(m_bench.session.document(), {defect->type, Text::verbatim(defect->type), defect->aashto});
    showObservation(*defect);
    showRelations(*defect);
}

void DefectForm::showObservation(const damage::Defect& defect) {
    const Model& model = *m_bench.session.model();
    const damage::Inspection inspection = m_editor.timeline().recording();
    const Date date = inspection.date;
    const Observation known = defect.history.asOf(date);
    const Observation now =
        defect.history.on(date) != nullptr ? *defect.history.on(date) : Observation{.inspector = inspection.inspector};
    const damage::Status status = statusOf(model.defects, defect, date);
    const bool isUnseen = status == damage::Status::NotInspected;
    m_inspection->setText(
        (model.inspectionAsOf(date).date == date ? tr("Inspection of %1") : tr("New inspection of %1"))
            .arg(formatDate(date)));
    m_status->setText(!isUnseen               ? toQString(nameOf(status))
                      : known.date != undated ? tr("Last seen %1").arg(formatDate(known.date))
                                              : tr("As on record"));
    m_confirm->setVisible(isUnseen);
    m_measurements->showDefect(defect, date);

    const damage::Rating rating = ratingOf(model.document, model.defects, defect, date);
    const damage::Rating suggestion =
        known.state && !rating.isSuggested ? suggestionFor(model.document, defect, known) : rating;
    m_state->setItemText(0, formatRating(suggestion));
    m_state->setCurrentIndex(rating.isSuggested ? 0 : known.state.value_or(0));
    const bool overrules = numberOf(suggestion.condition) && suggestion.condition != rating.condition;
    m_reason->setText(overrules ? tr("Overrules %1. %2").arg(formatRating(suggestion), toQString(suggestion.reason))
                                : toQString(suggestion.reason));
    for (std::size_t i = 0; i < m_marks.size(); ++i)
        m_marks[i]->setCurrentIndex(known.marks[i].value_or(-1) + 1);
    showText(*m_action, known.action.value_or(""));
    showText(*m_note, now.note.value_or(""));
    showText(*m_inspector, now.inspector.value_or(""));
    m_repaired->setChecked(model.defects.isRepairedOn(defect, date));
}

void DefectForm::showRelations(const damage::Defect& defect) {
    const Model& model = *m_bench.session.model();
    std::set<std::string> groups;
    QStringList lines;
    const auto link = [&](const QString& role, Id other, const QString& more = {}) {
        if (other == Id::None) return;
        lines << QString("%1 <a href='select %2'>%3</a>%4")
                     .arg(role.toHtmlEscaped(), QString::number(numberOf(other)),
                          labelOf(model.document.find(other)).toHtmlEscaped(), more);
    };
    link(tr("On"), defect.host);
    link(tr("Part of"), defect.partOf);
    for (const Id part : defect.parts)
        link(tr("Has the part"), part);
    for (const Id cause : defect.causedBy)
        link(tr("Caused by"), cause,
             QString(" (<a href='remove %1'>%2</a>)").arg(numberOf(cause)).arg(tr("remove").toHtmlEscaped()));
    for (const damage::Defect& other : model.defects.all()) {
        if (std::ranges::count(other.causedBy, defect.id) != 0) link(tr("Causes"), other.id);
        for (std::string& group : damage::groupsOf(model.document.find(other.id)))
            groups.insert(std::move(group));
    }
    lines << QString("<a href='cause'>%1</a> &nbsp; <a href='effect'>%2</a>")
                 .arg(tr("Add a cause…").toHtmlEscaped(), tr("Add an effect…").toHtmlEscaped());
    m_relations->setText(lines.join("<br>"));
    if (m_group->hasFocus() && m_group->lineEdit()->isModified()) return;
    m_group->clear();
    m_group->addItem({});
    for (const std::string& group : groups)
        m_group->addItem(toQString(group));
    const std::vector<std::string> own = damage::groupsOf(model.document.find(defect.id));
    m_group->setCurrentIndex(own.empty() ? 0 : m_group->findText(toQString(own.front())));
}

void DefectForm::followLink(const QString& link) {
    const Id other{link.section(' ', 1).toUInt()};
    if (link.startsWith("select")) return m_bench.session.select({other});
    if (link.startsWith("remove")) {
        m_editor.record(Text("Remove cause"), [&](Recorder& recorder) { recorder.removeCause(m_defect, other); });
        return;
    }
    const ModelPointer model = m_bench.session.model();
    std::vector<Id> others;
    QStringList names;
    for (const damage::Defect& defect : model->defects.all()) {
        if (defect.id == m_defect) continue;
        others.push_back(defect.id);
        names << tr("%1, on %2")
                     .arg(labelOf(model->document.find(defect.id)),
                          toQString(ifc::nameOf(model->document.find(defect.host))));
    }
    const bool isCause = link == "cause";
    if (const std::optional<int> chosen =
            chooseFrom(m_bench.window,
                       isCause ? tr("The defect that causes this one") : tr("The defect that this one causes"), names))
        m_editor.record(Text("Add cause"), [&](Recorder& recorder) {
            recorder.addCause(isCause ? m_defect : others[*chosen], isCause ? others[*chosen] : m_defect);
        });
}

} // namespace soffit::ui
