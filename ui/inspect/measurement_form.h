// A defect's measurements as fields, with a button that adds another.
#pragma once

#include "core/base/quantities.h"
#include "ui/inspect/defect_editor.h"

#include <QWidget>

class QFormLayout;

namespace soffit::ui {

class QuantityField;

class MeasurementForm : public QWidget {
    Q_OBJECT
public:
    MeasurementForm(const Workbench& bench, DefectEditor& editor);

    void showDefect(const damage::Defect& defect, Date date);

private:
    struct Row {
        std::string name;
        std::string unit;
        bool followsFromShape = false;

        bool operator==(const Row&) const = default;
    };
    void rebuild();
    void commit(const Row& row, QuantityField& field);
    void addRow(const std::string& name, const std::string& unit);
    void askForOther();

    Workbench m_bench;
    DefectEditor& m_editor;
    QFormLayout* m_form;
    Id m_defect = Id::None;
    Date m_date = undated;
    UnitSystem m_system = UnitSystem::Metric;
    /// Fields keep pointing at their units.
    std::list<Row> m_rows;
    std::vector<QuantityField*> m_fields;
    /// Asked for, and still empty.
    std::vector<Row> m_added;
};

} // namespace soffit::ui
