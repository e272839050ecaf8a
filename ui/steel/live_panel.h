// A panel that shows something worked out from the whole model: in the background, and only while it is seen.
#pragma once

#include "ui/scene/workbench.h"
#include "ui/session/jobs.h"

#include <QWidget>

namespace soffit::ui {

class LivePanel : public QWidget {
protected:
    LivePanel(const Workbench& bench, Text jobTitle, Jobs::Kind kind = Jobs::Kind::Visible);

    /// Called while a model is open. Its result is shown unless that has been outdated meanwhile.
    [[nodiscard]] virtual Jobs::Work work() = 0;
    void refresh();
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    [[nodiscard]] const Workbench& bench() const { return m_bench; }

private:
    Workbench m_bench;
    Text m_jobTitle;
    Jobs::Kind m_kind;
    Progress m_job;
};

} // namespace soffit::ui
