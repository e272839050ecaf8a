// The strip that belongs to the active drawing tool: the type and sizes of what is drawn, Finish and Cancel.
#pragma once

#include "core/base/quantities.h"
#include "core/damage/catalogue.h"
#include "core/damage/drawing/sketch.h"

#include <QWidget>

class QComboBox;
class QHBoxLayout;

namespace soffit::ui {

class QuantityField;
class TypeBox;

class ToolOptions : public QWidget {
    Q_OBJECT
public:
    ToolOptions(QAction* finish, QAction* cancel);

    /// Empties the strip.
    void begin(const QString& title, UnitSystem system);
    void addType(const ifc::Document& document, const damage::DefectType& type);
    void addSizes(const damage::Sketch& sketch);
    /// Asks for the scan's unit, and how it is placed. `guess` is in metres.
    void addScanOptions(const Box3& scan, double guess, bool isInPlace);

    [[nodiscard]] damage::DefectType type() const;
    /// Refuses a field that cannot be read.
    void readSizes(damage::Sketch& sketch) const;
    [[nodiscard]] double width() const;

    struct ScanPlacing {
        double metresPerUnit;
        bool isInPlace;
        double turn;
    };
    [[nodiscard]] ScanPlacing scanPlacing() const;

private:
    void add(const QString& label, QWidget* field);
    QuantityField* addField(const char* name, const QString& label, std::string_view unit, double value);

    QHBoxLayout* m_row;
    QWidget* m_fields = nullptr;
    UnitSystem m_system = UnitSystem::Metric;
    TypeBox* m_type = nullptr;
    QuantityField* m_width = nullptr;
    QuantityField* m_depth = nullptr;
    QuantityField* m_turn = nullptr;
    QComboBox* m_scanUnit = nullptr;
    QComboBox* m_scanPlace = nullptr;
};

} // namespace soffit::ui
