// A dialog of settings for changes to the selection or to the whole model, which leads on to their preview.
#pragma once

#include "core/base/problem.h"
#include "ui/scene/workbench.h"

#include <QDialog>

class QComboBox;
class QFormLayout;

namespace soffit::ui {

class PreviewDialog : public QDialog {
    Q_OBJECT

public:
    PreviewDialog(const Workbench& bench, const QString& title, const QString& explanation);

    [[nodiscard]] QFormLayout& form() { return *m_form; }
    /// Empty for the whole model.
    [[nodiscard]] std::vector<Id> objects() const;

private:
    Workbench m_bench;
    QFormLayout* m_form;
    QComboBox* m_scope;
};

} // namespace soffit::ui
