// Asks for the material values that a model lacks. The library's nearest match is on offer, and nothing is assumed
// unseen.
#pragma once

#include "core/base/quantities.h"
#include "core/ifc/material_library.h"

#include <QDialog>

class QCheckBox;
class QDialogButtonBox;
class QLabel;

namespace soffit::ui {

class QuantityField;
class Session;

[[nodiscard]] QString nameOf(const ifc::MaterialField& field);
[[nodiscard]] std::string_view siUnitOf(const ifc::MaterialField& field);

struct MaterialQuestion {
    QString title;
    /// Id::None if there is no IfcMaterial in which to store the answer.
    Id material = Id::None;
    ifc::MaterialValues known;
    std::vector<ifc::MaterialField> lacking;
    const ifc::LibraryMaterial* suggestion = nullptr;
};

class MaterialDialog : public QDialog {
    Q_OBJECT

public:
    /// For each question, the values that it lacked. Empty if the user cancels.
    /// Unless the user declines, they are stored in the model as one undo step.
    [[nodiscard]] static std::optional<std::vector<ifc::MaterialValues>> ask(QWidget& parent, Session& session,
                                                                             std::vector<MaterialQuestion> questions);

private:
    struct Entry {
        std::size_t question;
        ifc::MaterialField field;
        QuantityField* input;
    };

    MaterialDialog(QWidget& parent, std::vector<MaterialQuestion> questions, UnitSystem system);
    [[nodiscard]] QWidget* createGroup(std::size_t index, UnitSystem system);
    void takeFromLibrary(std::size_t index, const ifc::LibraryMaterial& material);
    void validate();
    [[nodiscard]] std::vector<ifc::MaterialValues> answers() const;

    std::vector<MaterialQuestion> m_questions;
    std::vector<Entry> m_entries;
    QLabel* m_complaint;
    QCheckBox* m_store;
    QDialogButtonBox* m_buttons;
};

} // namespace soffit::ui
