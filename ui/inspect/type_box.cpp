#include "ui/inspect/type_box.h"

#include "core/base/strings.h"
#include "ui/common/wording.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSettings>

namespace soffit::ui {
namespace {

constexpr auto typesKey = "defectTypes";

} // namespace

TypeBox::TypeBox() {
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(12);
    setMaxVisibleItems(30);
    connect(this, qOverload<int>(&QComboBox::activated), this, [this](int index) {
        const std::optional<damage::DefectType> picked = index < std::ssize(m_types) ? m_types[index] : askForNewType();
        fill(picked.value_or(type()));
        if (picked) Q_EMIT chosen();
    });
}

void TypeBox::list(const ifc::Document& document, const damage::DefectType& chosen) {
    m_types = damage::catalogueOf(document);
    const QVariantMap own = QSettings().value(typesKey).toMap();
    for (auto entry = own.begin(); entry != own.end(); ++entry) {
        const std::string name = entry.key().toStdString();
        if (std::ranges::none_of(m_types,
                                 [&](const damage::DefectType& type) { return equalsIgnoringCase(type.name, name); }))
            m_types.push_back({name, Text::verbatim(name), entry.value().toInt()});
    }
    fill(chosen);
}

void TypeBox::fill(const damage::DefectType& chosen) {
    const auto isIt = [&](const damage::DefectType& type) { return equalsIgnoringCase(type.name, chosen.name); };
    if (std::ranges::none_of(m_types, isIt)) m_types.push_back(chosen);
    m_chosen = static_cast<int>(std::ranges::find_if(m_types, isIt) - m_types.begin());
    clear();
    for (const damage::DefectType& type : m_types)
        addItem(type.name.empty() ? tr("No type") : toQString(type.label));
    addItem(tr("New type…"));
    setCurrentIndex(m_chosen);
}

std::optional<damage::DefectType> TypeBox::askForNewType() {
    QDialog dialog(this);
    dialog.setWindowTitle(tr("New type of defect"));
    auto* name = new QLineEdit;
    auto* rule = new QComboBox;
    rule->addItem(tr("By judgement"), 0);
    for (const damage::DefectType& type : damage::standardTypes())
        if (type.aashto != 0 && rule->findData(type.aashto) < 0)
            rule->addItem(tr("As %1 (AASHTO %2)").arg(toQString(type.label)).arg(type.aashto), type.aashto);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* form = new QFormLayout(&dialog);
    form->addRow(tr("Name"), name);
    form->addRow(tr("Rated"), rule);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted || name->text().trimmed().isEmpty()) return std::nullopt;
    QVariantMap own = QSettings().value(typesKey).toMap();
    own[name->text().trimmed()] = rule->currentData();
    QSettings().setValue(typesKey, own);
    const std::string typed = name->text().trimmed().toStdString();
    return damage::DefectType{typed, Text::verbatim(typed), rule->currentData().toInt()};
}

} // namespace soffit::ui
