#include "ui/window/status_bar.h"

#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"
#include "ui/viewport/viewport.h"

#include <QProgressBar>
#include <QPushButton>

namespace soffit::ui {

StatusBar::StatusBar(const Workbench& bench)
    : m_bench(bench), m_hint(quietLabel()), m_point(plainLabel()), m_stage(plainLabel()), m_progress(new QProgressBar),
      m_cancel(new QPushButton(tr("Cancel"))) {
    for (QLabel* label : {m_hint, m_point, m_stage})
        label->setWordWrap(false);
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_hint->setIndent(4);
    m_stage->setMaximumWidth(320);
    m_progress->setFixedWidth(150);
    m_cancel->setObjectName("cancel");
    // The bar keeps one height, so that the 3D view does not jump whenever work starts.
    setFixedHeight(m_cancel->sizeHint().height() + 8);
    addWidget(m_hint, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_point, m_stage, m_progress, m_cancel})
        addPermanentWidget(widget);

    auto* poll = new QTimer(this);
    poll->setInterval(100);
    connect(poll, &QTimer::timeout, this, &StatusBar::showProgress);
    connect(&bench.session.jobs(), &Jobs::changed, this, [this, poll] {
        // Work that is over before the first poll shows nothing, and so does not flicker.
        if (m_bench.session.jobs().shownProgress() && !poll->isActive()) poll->start();
        if (m_bench.session.jobs().shownProgress()) return;
        poll->stop();
        showProgress();
    });
    connect(m_cancel, &QPushButton::clicked, &bench.session.jobs(), &Jobs::cancelVisible);
    connect(&bench.session, &Session::opened, m_point, &QLabel::clear);
    connect(&bench.viewport, &Viewport::hovered, this, [this](const std::optional<render::Hit>& hit) {
        m_point->setText(hit ? formatPoint(hit->point, m_bench.session.unitSystem()) : QString());
    });
    showProgress();
}

void StatusBar::setHint(const QString& hint) {
    m_hint->setText(hint);
}

void StatusBar::showProgress() {
    const std::optional<Progress> progress = m_bench.session.jobs().shownProgress();
    for (QWidget* widget : std::initializer_list<QWidget*>{m_stage, m_progress, m_cancel})
        widget->setVisible(progress.has_value());
    if (!progress) return;
    m_stage->setText(toQString(progress->stage()));
    m_progress->setValue(static_cast<int>(100 * progress->fraction()));
}

} // namespace soffit::ui
