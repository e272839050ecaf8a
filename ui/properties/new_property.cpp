#include "ui/properties/new_property.h"

#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/properties/value_editors.h"
#include "ui/session/session.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

namespace soffit::ui {
namespace {

class NewPropertyDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(NewProperty)

public:
    NewPropertyDialog(const Workbench& bench, const QStringList& sets)
        : QDialog(&bench.window), m_session(bench.session) {
        setWindowTitle(tr("Add a property"));
        m_set->setObjectName("set");
        m_name->setObjectName("propertyName");
        m_set->setEditable(true);
        m_set->setCompleter(nullptr);
        m_set->addItems(sets);
        m_kind->setObjectName("kind");
        for (const auto& [title, type] : {std::pair(tr("Text"), "IfcLabel"),
                                          {tr("Yes or no"), "IfcBoolean"},
                                          {tr("Date"), "IfcDate"},
                                          {tr("Whole number"), "IfcInteger"},
                                          {tr("Number"), "IfcReal"},
                                          {tr("Length"), "IfcLengthMeasure"},
                                          {tr("Area"), "IfcAreaMeasure"},
                                          {tr("Volume"), "IfcVolumeMeasure"},
                                          {tr("Angle"), "IfcPlaneAngleMeasure"},
                                          {tr("Mass"), "IfcMassMeasure"},
                                          {tr("Density"), "IfcMassDensityMeasure"},
                                          {tr("Force"), "IfcForceMeasure"},
                                          {tr("Stress"), "IfcPressureMeasure"}})
            m_kind->addItem(title, type);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        m_form->addRow(tr("Property &set"), m_set);
        m_form->addRow(tr("&Name"), m_name);
        m_form->addRow(tr("&Kind"), m_kind);
        m_form->addRow(m_complaint);
        m_form->addRow(buttons);
        connect(m_kind, qOverload<int>(&QComboBox::currentIndexChanged), this, [this] { offerEditor(); });
        connect(buttons, &QDialogButtonBox::accepted, this, [this] { finish(); });
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        offerEditor();
        setMinimumWidth(400);
    }

    [[nodiscard]] const FieldRow& row() const { return m_row; }

private:
    void offerEditor() {
        constexpr int valueRow = 3;
        if (m_value != nullptr) m_form->removeRow(valueRow);
        m_row = {{{}, ifc::valueTypeNamed(m_session.document(), m_kind->currentData().toString().toStdString())}};
        m_value = createValueEditor(m_row, m_session.unitSystem(), this);
        m_value->setObjectName("value");
        m_form->insertRow(valueRow, tr("&Value"), m_value);
        setTabOrder(m_kind, m_value);
    }

    void finish() try {
        FieldRow row = m_row;
        row.values = valuesIn(*m_value, m_row, m_session.unitSystem()).value_or(ifc::PropertyValues());
        row.typed.field = {m_set->currentText().trimmed().toStdString(), m_name->text().trimmed().toStdString()};
        if (row.typed.field.set.empty() || row.typed.field.name.empty() || row.values.empty())
            return m_complaint->setText(tr("Give a set, a name and a value."));
        if (ifc::isSoffitsOwn(row.typed.field.set))
            return m_complaint->setText(tr("Sets that begin with Soffit_ are the program's own. Choose another name."));
        m_row = row;
        accept();
    } catch (const Refusal& refusal) {
        m_complaint->setText(tr("The value cannot be read.") + ' ' + toQString(refusal.problems().front().remedy));
    }

    Session& m_session;
    QFormLayout* m_form = new QFormLayout(this);
    QComboBox* m_set = new QComboBox;
    QLineEdit* m_name = new QLineEdit;
    QComboBox* m_kind = new QComboBox;
    QWidget* m_value = nullptr;
    QLabel* m_complaint = plainLabel();
    FieldRow m_row;
};

} // namespace

std::optional<FieldRow> askForNewProperty(const Workbench& bench, const QStringList& sets) {
    NewPropertyDialog dialog(bench, sets);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.row()) : std::nullopt;
}

} // namespace soffit::ui
