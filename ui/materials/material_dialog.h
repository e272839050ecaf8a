// Asks, in one table, for the material values that a model lacks. The library's nearest match is on offer, and nothing
// is assumed unseen.
#pragma once

#include "core/base/quantities.h"
#include "core/ifc/material_library.h"

#include <QDialog>

class QCheckBox;
class QDialogButtonBox;
class QGridLayout;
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
    /// These may stay empty.
    std::vector<ifc::MaterialField> optional;
    /// If there is no IfcMaterial: the name of the one to create for the answer, if any.
    std::string newMaterial;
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
        bool isNeeded;
    };

    MaterialDialog(QWidget& parent, std::vector<MaterialQuestion> questions, UnitSystem system);
    void addRow(QGridLayout& table, std::size_t index, std::span<const ifc::MaterialField> columns, UnitSystem system);
    void takeFromLibrary(std::size_t index, const ifc::LibraryMaterial& material);
    void validate();
    [[nodiscard]] std::vector<ifc::MaterialValues> answers() const;

    std::vector<MaterialQuestion> m_questions;
    /// By question: the first that is like it, whose row answers both.
    std::vector<std::size_t> m_leaders;
    std::vector<Entry> m_entries;
    QLabel* m_complaint;
    QCheckBox* m_store;
    QDialogButtonBox* m_buttons;
};

} // namespace soffit::ui
