// Lists what the components lack for a stage and the codes that they share, and colours the model by that.
#pragma once

#include "ui/steel/live_panel.h"

class QComboBox;
class QLabel;

namespace soffit::ui {

class RowTable;

class CompletenessPanel : public LivePanel {
    Q_OBJECT

public:
    CompletenessPanel(const Workbench& bench, const QList<QAction*>& actions);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    [[nodiscard]] Jobs::Work work() override;

    QComboBox* m_stage;
    QComboBox* m_scope;
    QLabel* m_summary;
    RowTable* m_table;
    QLabel* m_hint;
};

} // namespace soffit::ui
