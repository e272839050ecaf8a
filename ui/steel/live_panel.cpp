#include "ui/steel/live_panel.h"

#include "ui/session/session.h"

#include <QShowEvent>

namespace soffit::ui {

LivePanel::LivePanel(const Workbench& bench, Text jobTitle, Jobs::Kind kind)
    : m_bench(bench), m_jobTitle(std::move(jobTitle)), m_kind(kind) {
    connect(&bench.session, &Session::opened, this, &LivePanel::refresh);
    connect(&bench.session, &Session::edited, this, &LivePanel::refresh);
    connect(&bench.session, &Session::unitsChanged, this, &LivePanel::refresh);
}

void LivePanel::refresh() {
    m_job.cancel();
    if (isVisible() && m_bench.session.model()) m_job = m_bench.session.jobs().start(m_jobTitle, work(), m_kind);
}

void LivePanel::showEvent(QShowEvent* event) {
    if (!event->spontaneous()) refresh();
}

void LivePanel::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) m_job.cancel();
}

} // namespace soffit::ui
