// Chooses a type of defect from the catalogue, and lets the user add to it.
#pragma once

#include "core/damage/catalogue.h"

#include <QComboBox>

namespace soffit::ui {

class TypeBox : public QComboBox {
    Q_OBJECT
public:
    TypeBox();

    /// The standard types, the model's, and those that the user has added for any model.
    void list(const ifc::Document& document, const damage::DefectType& chosen);
    [[nodiscard]] damage::DefectType type() const { return m_types.at(m_chosen); }

Q_SIGNALS:
    /// By the user.
    void chosen();

private:
    void fill(const damage::DefectType& chosen);
    [[nodiscard]] std::optional<damage::DefectType> askForNewType();

    std::vector<damage::DefectType> m_types;
    int m_chosen = 0;
};

} // namespace soffit::ui
