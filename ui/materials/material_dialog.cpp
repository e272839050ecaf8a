#include "ui/materials/material_dialog.h"

#include "core/ifc/material_editing.h"
#include "ui/common/quantity_field.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QPushButton>
#include <QScrollArea>

namespace soffit::ui {
namespace {

struct FieldWording {
    const char* name;
    std::string_view siUnit;
    double usualSize;
};

const FieldWording& wordingOf(const ifc::MaterialField& field) {
    static const std::map<std::string_view, FieldWording> wordings{
        {"E", {QT_TRANSLATE_NOOP("Materials", "Young's modulus"), "Pa", 30e9}},
        {"nu", {QT_TRANSLATE_NOOP("Materials", "Poisson's ratio"), "", 1}},
        {"G", {QT_TRANSLATE_NOOP("Materials", "Shear modulus"), "Pa", 30e9}},
        {"density", {QT_TRANSLATE_NOOP("Materials", "Density"), "kg/m³", 2500}},
        {"alpha", {QT_TRANSLATE_NOOP("Materials", "Thermal expansion"), "1/K", 1e-5}},
        {"fc", {QT_TRANSLATE_NOOP("Materials", "Compressive strength"), "Pa", 30e6}},
        {"fy", {QT_TRANSLATE_NOOP("Materials", "Yield strength"), "Pa", 30e6}},
        {"fu", {QT_TRANSLATE_NOOP("Materials", "Tensile strength"), "Pa", 30e6}}};
    return wordings.at(field.key);
}

bool has(const std::vector<ifc::MaterialField>& fields, const ifc::MaterialField& field) {
    return std::ranges::count(fields, field.member, &ifc::MaterialField::member) != 0;
}

/// Some exporters write a material again for each element.
bool areAlike(const MaterialQuestion& one, const MaterialQuestion& other) {
    return one.title == other.title && std::ranges::all_of(ifc::materialFields(), [&](const ifc::MaterialField& field) {
               return one.known.*field.member == other.known.*field.member &&
                      has(one.lacking, field) == has(other.lacking, field);
           });
}

} // namespace

QString nameOf(const ifc::MaterialField& field) {
    return QCoreApplication::translate("Materials", wordingOf(field).name);
}

std::string_view siUnitOf(const ifc::MaterialField& field) {
    return wordingOf(field).siUnit;
}

std::optional<std::vector<ifc::MaterialValues>> MaterialDialog::ask(QWidget& parent, Session& session,
                                                                    std::vector<MaterialQuestion> questions) {
    MaterialDialog dialog(parent, std::move(questions), session.unitSystem());
    if (dialog.exec() != QDialog::Accepted) return std::nullopt;
    std::vector<ifc::MaterialValues> answers = dialog.answers();
    if (!dialog.m_store->isChecked()) return answers;
    session.edit(Text("Set material values"), [&](ifc::Transaction& edit, const ifc::Document& document) {
        for (std::size_t i = 0; i < answers.size(); ++i) {
            const MaterialQuestion& question = dialog.m_questions[i];
            const Id material = question.newMaterial.empty()
                                    ? question.material
                                    : edit.create("IfcMaterial", {{"Name", question.newMaterial}});
            if (material != Id::None) ifc::storeMaterialValues(edit, document, material, answers[i]);
        }
    });
    return answers;
}

MaterialDialog::MaterialDialog(QWidget& parent, std::vector<MaterialQuestion> questions, UnitSystem system)
    : QDialog(&parent), m_questions(std::move(questions)), m_complaint(complaintLabel()),
      m_store(new QCheckBox(tr("Store these values in the model, so that they are asked for once"))),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    setWindowTitle(tr("Material values"));
    std::vector<ifc::MaterialField> columns;
    std::ranges::copy_if(ifc::materialFields(), std::back_inserter(columns), [&](const ifc::MaterialField& field) {
        return std::ranges::any_of(m_questions, [&](const MaterialQuestion& one) {
            return has(one.lacking, field) || has(one.optional, field) || one.known.*field.member;
        });
    });
    auto* rows = new QWidget;
    auto* table = new QGridLayout(rows);
    table->addWidget(heading(tr("Material")), 0, 0, Qt::AlignBottom);
    table->addWidget(heading(tr("From the library")), 0, 1, Qt::AlignBottom);
    for (int column = 2; const ifc::MaterialField& field : columns)
        table->addWidget(heading(nameOf(field)), 0, column++, Qt::AlignBottom);
    for (std::size_t i = 0; i < m_questions.size(); ++i) {
        const auto leader = std::ranges::find_if(
            m_questions, [&](const MaterialQuestion& other) { return areAlike(m_questions[i], other); });
        m_leaders.push_back(leader - m_questions.begin());
        if (m_leaders.back() == i) addRow(*table, i, columns, system);
    }
    table->setRowStretch(table->rowCount(), 1);
    auto* scroller = new QScrollArea;
    scroller->setWidgetResizable(true);
    scroller->setWidget(rows);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        plainLabel(tr("The model lacks these values. Those filled in are the library's nearest match "
                      "to the material's name: check them, choose another material, or type your own in any unit.")));
    layout->addWidget(scroller, 1);
    layout->addWidget(m_complaint);
    layout->addWidget(m_store);
    layout->addWidget(m_buttons);
    const bool canStore = std::ranges::any_of(
        m_questions, [](const MaterialQuestion& one) { return one.material != Id::None || !one.newMaterial.empty(); });
    m_store->setChecked(canStore);
    m_store->setVisible(canStore);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    validate();
    resize(std::clamp(rows->sizeHint().width() + 50, 640, 1280), std::min(rows->sizeHint().height() + 190, 660));
}

void MaterialDialog::addRow(QGridLayout& table, std::size_t index, std::span<const ifc::MaterialField> columns,
                            UnitSystem system) {
    const MaterialQuestion& question = m_questions[index];
    const int row = table.rowCount();
    auto* library = new QComboBox;
    table.addWidget(plainLabel(question.title), row, 0);
    table.addWidget(library, row, 1);
    for (int column = 1; const ifc::MaterialField& field : columns) {
        ++column;
        const bool isAsked = has(question.lacking, field) || has(question.optional, field);
        if (!isAsked && !(question.known.*field.member)) continue;
        auto* input = new QuantityField(siUnitOf(field), wordingOf(field).usualSize, system);
        input->setObjectName(field.key);
        input->setEnabled(isAsked);
        input->setFixedWidth(13 * fontMetrics().horizontalAdvance('0'));
        if (has(question.optional, field)) input->setPlaceholderText(tr("optional"));
        table.addWidget(input, row, column);
        if (isAsked)
            m_entries.push_back({index, field, input, has(question.lacking, field)});
        else
            input->setValue(question.known.*field.member);
        connect(input, &QLineEdit::textChanged, this, &MaterialDialog::validate);
    }
    library->setPlaceholderText(tr("Choose a material…"));
    for (const ifc::LibraryMaterial& material : ifc::materialLibrary()) {
        library->addItem(toQString(material.name));
        library->setItemData(library->count() - 1, toQString(material.source), Qt::ToolTipRole);
    }
    connect(library, qOverload<int>(&QComboBox::currentIndexChanged), this, [this, index, library](int chosen) {
        library->setToolTip(toQString(ifc::materialLibrary()[chosen].source));
        takeFromLibrary(index, ifc::materialLibrary()[chosen]);
    });
    if (question.suggestion != nullptr)
        library->setCurrentIndex(static_cast<int>(question.suggestion - ifc::materialLibrary().data()));
}

void MaterialDialog::takeFromLibrary(std::size_t index, const ifc::LibraryMaterial& material) {
    for (const Entry& entry : m_entries) {
        // Only timber needs a shear modulus of its own, and a strength would make it pass for concrete.
        const bool suits =
            (entry.field.member == &ifc::MaterialValues::shearModulus) == (material.kind == ifc::MaterialKind::Timber);
        if (entry.question == index)
            entry.input->setValue(entry.isNeeded || suits ? material.values.*entry.field.member : std::nullopt);
    }
}

void MaterialDialog::validate() {
    QString complaint;
    for (const Entry& entry : m_entries) {
        const std::optional<double> value = entry.input->value();
        if (!entry.isNeeded && entry.input->text().trimmed().isEmpty()) continue;
        const QString fault = value ? toQString(ifc::implausibilityOf(entry.field, *value))
                                    : tr("Enter a number without thousands separators, and its unit if you like.");
        if (fault.isEmpty()) continue;
        complaint = QString("%1, %2: %3").arg(m_questions[entry.question].title, nameOf(entry.field), fault);
        break;
    }
    m_complaint->setText(complaint);
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(complaint.isEmpty());
}

std::vector<ifc::MaterialValues> MaterialDialog::answers() const {
    std::vector<ifc::MaterialValues> values(m_questions.size());
    for (const Entry& entry : m_entries)
        values[entry.question].*entry.field.member = entry.input->value();
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = values[m_leaders[i]];
    return values;
}

} // namespace soffit::ui
