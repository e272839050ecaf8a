#include "ui/materials/material_dialog.h"

#include "core/ifc/material_editing.h"
#include "ui/common/quantity_field.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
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
        for (std::size_t i = 0; i < answers.size(); ++i)
            if (const Id material = dialog.m_questions[i].material; material != Id::None)
                ifc::storeMaterialValues(edit, document, material, answers[i]);
    });
    return answers;
}

MaterialDialog::MaterialDialog(QWidget& parent, std::vector<MaterialQuestion> questions, UnitSystem system)
    : QDialog(&parent), m_questions(std::move(questions)), m_complaint(plainLabel()),
      m_store(new QCheckBox(tr("Store these values in the model, so that they are asked for once"))),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    setWindowTitle(tr("Material values"));
    auto* groups = new QWidget;
    auto* groupLayout = new QVBoxLayout(groups);
    for (std::size_t i = 0; i < m_questions.size(); ++i)
        groupLayout->addWidget(createGroup(i, system));
    groupLayout->addStretch();
    auto* scroller = new QScrollArea;
    scroller->setWidgetResizable(true);
    scroller->setWidget(groups);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        plainLabel(tr("The model lacks these values. Those filled in are the library's nearest match "
                      "to the material's name: check them, choose another material, or type your own in any unit.")));
    layout->addWidget(scroller, 1);
    layout->addWidget(m_complaint);
    layout->addWidget(m_store);
    layout->addWidget(m_buttons);
    const bool canStore =
        std::ranges::any_of(m_questions, [](const MaterialQuestion& one) { return one.material != Id::None; });
    m_store->setChecked(canStore);
    m_store->setVisible(canStore);
    m_complaint->setStyleSheet("color: #C62828");
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    validate();
    resize(560, std::min(groups->sizeHint().height() + 210, 660));
}

QWidget* MaterialDialog::createGroup(std::size_t index, UnitSystem system) {
    const MaterialQuestion& question = m_questions[index];
    auto* group = new QWidget;
    auto* form = new QFormLayout(group);
    auto* library = new QComboBox;
    QLabel* source = quietLabel();
    form->addRow(heading(question.title));
    form->addRow(tr("From the library"), library);
    form->addRow(QString(), source);
    for (const ifc::MaterialField& field : ifc::materialFields()) {
        const bool isLacking = std::ranges::count(question.lacking, field.member, &ifc::MaterialField::member) != 0;
        if (!isLacking && !(question.known.*field.member)) continue;
        auto* input = new QuantityField(siUnitOf(field), wordingOf(field).usualSize, system);
        input->setObjectName(field.key);
        input->setEnabled(isLacking);
        form->addRow(nameOf(field), input);
        if (isLacking)
            m_entries.push_back({index, field, input});
        else
            input->setValue(question.known.*field.member);
        connect(input, &QLineEdit::textChanged, this, &MaterialDialog::validate);
    }
    library->setPlaceholderText(tr("Choose a material…"));
    for (const ifc::LibraryMaterial& material : ifc::materialLibrary())
        library->addItem(toQString(material.name));
    connect(library, qOverload<int>(&QComboBox::currentIndexChanged), this, [this, index, source](int row) {
        source->setText(toQString(ifc::materialLibrary()[row].source));
        takeFromLibrary(index, ifc::materialLibrary()[row]);
    });
    if (question.suggestion != nullptr)
        library->setCurrentIndex(static_cast<int>(question.suggestion - ifc::materialLibrary().data()));
    return group;
}

void MaterialDialog::takeFromLibrary(std::size_t index, const ifc::LibraryMaterial& material) {
    for (const Entry& entry : m_entries)
        if (entry.question == index) entry.input->setValue(material.values.*entry.field.member);
}

void MaterialDialog::validate() {
    QString complaint;
    for (const Entry& entry : m_entries) {
        const std::optional<double> value = entry.input->value();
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
    return values;
}

} // namespace soffit::ui
