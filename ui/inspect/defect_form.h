// The selected defect, as a form that edits it in place.
#pragma once

#include "ui/inspect/defect_editor.h"

#include <QScrollArea>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace soffit::ui {

class MeasurementForm;
class TypeBox;

class DefectForm : public QScrollArea {
    Q_OBJECT
public:
    DefectForm(const Workbench& bench, DefectEditor& editor);

protected:
    /// Scrolling through the form must not change a rating that passes under the cursor.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    using Commit = std::function<void(const std::string& text)>;
    QLineEdit* addText(const char* name, const QString& label, const Commit& commit);
    void watch(QLineEdit* field, const Commit& commit);
    void addIdentity();
    void addObservation();
    void addRelations();
    void refresh();
    void showObservation(const damage::Defect& defect);
    void showRelations(const damage::Defect& defect);
    void followLink(const QString& link);
    void observe(const Text& step, const damage::Observation& observed) { m_editor.observe(step, m_defect, observed); }

    Workbench m_bench;
    DefectEditor& m_editor;
    /// The defect in the form, which the selection may already have left when a field loses the focus.
    Id m_defect = Id::None;
    QFormLayout* m_form;
    QLineEdit* m_name = nullptr;
    QLineEdit* m_description = nullptr;
    TypeBox* m_type = nullptr;
    QComboBox* m_group = nullptr;
    QLabel* m_relations = nullptr;
    QLabel* m_inspection = nullptr;
    QLabel* m_status = nullptr;
    QPushButton* m_confirm = nullptr;
    MeasurementForm* m_measurements = nullptr;
    QComboBox* m_state = nullptr;
    QLabel* m_reason = nullptr;
    std::array<QComboBox*, 3> m_marks{};
    QLineEdit* m_action = nullptr;
    QLineEdit* m_note = nullptr;
    QLineEdit* m_inspector = nullptr;
    QCheckBox* m_repaired = nullptr;
};

} // namespace soffit::ui
