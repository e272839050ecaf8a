#include "ui/window/start_page.h"

#include "ui/common/file_dialogs.h"
#include "ui/common/icons.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"

#include <QAction>
#include <QBoxLayout>
#include <QCommandLinkButton>
#include <QDir>
#include <QMenu>

namespace soffit::ui {
namespace {

constexpr int columnWidth = 400;

struct SampleCard {
    QString title;
    QString detail;
    Icon icon = Icon::Analyse;
};

SampleCard cardOf(const QString& sample) {
    if (sample.endsWith("steel-inclusion.ifc"))
        return {StartPage::tr("Steel inclusion"), StartPage::tr("Two bonded materials in tension, ready to solve.")};
    if (sample.endsWith("box-girder-diaphragm.ifc"))
        return {StartPage::tr("Box girder diaphragm"), StartPage::tr("A steel plate with openings, ready to solve.")};
    return {StartPage::tr("Three-span bridge"),
            StartPage::tr("See its damage, then try Solve and Export to STAAD in the toolbar."), Icon::Bridge};
}

QCommandLinkButton* linkButton(const QString& title, const QString& detail, const QIcon& icon) {
    auto* button = new QCommandLinkButton(asMenuText(title), detail);
    button->setIcon(icon);
    button->setIconSize({26, 26});
    button->setCursor(Qt::PointingHandCursor);
    button->setFixedWidth(columnWidth);
    button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Maximum);
    return button;
}

} // namespace

StartPage::StartPage(QAction* open, const QList<QAction*>& newBridges) : m_recent(new QVBoxLayout) {
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    auto* start = new QVBoxLayout;
    start->addWidget(heading(tr("Start"), 1.2));
    QCommandLinkButton* openButton =
        linkButton(tr("Open a model…"), tr("An .ifc or .ifczip file. You can also drop one here."), open->icon());
    connect(openButton, &QAbstractButton::clicked, open, &QAction::trigger);
    start->addWidget(openButton);
    QCommandLinkButton* newButton = linkButton(
        tr("New bridge"), tr("A concrete box, a twin-T or a steel box, shaped by parameters."), iconOf(Icon::Formula));
    newButton->setObjectName("newBridge");
    newButton->setMenu(new QMenu(newButton));
    newButton->menu()->addActions(newBridges);
    start->addWidget(newButton);
    start->addSpacing(16);
    start->addWidget(heading(tr("Samples"), 1.2));
    for (const QString& sample : sampleModels()) {
        const SampleCard card = cardOf(sample);
        QWidget* button = buttonFor(sample, card.title, card.detail, iconOf(card.icon, colourOf(Severity::Note)));
        button->setObjectName("sample");
        start->addWidget(button);
    }
    start->addStretch();

    auto* recent = new QVBoxLayout;
    recent->addWidget(heading(tr("Recent"), 1.2));
    recent->addLayout(m_recent);
    recent->addStretch();

    auto* layout = new QGridLayout(this);
    layout->addWidget(heading("Soffit", 2.8), 1, 1);
    layout->addWidget(
        quietLabel(tr("Inspect a bridge's IFC model, see what its damage does, and hand it on to STAAD.Pro.")), 2, 1, 1,
        2);
    layout->setRowMinimumHeight(3, 24);
    layout->addLayout(start, 4, 1);
    layout->addLayout(recent, 4, 2);
    layout->setColumnMinimumWidth(2, columnWidth);
    layout->setHorizontalSpacing(32);
    layout->setRowStretch(0, 1);
    layout->setRowStretch(4, 5);
    layout->setColumnStretch(0, 1);
    layout->setColumnStretch(3, 1);
}

QWidget* StartPage::buttonFor(const QString& file, const QString& title, const QString& detail, const QIcon& icon) {
    QCommandLinkButton* button = linkButton(title, detail, icon);
    button->setToolTip(asToolTip(QDir::toNativeSeparators(file)));
    connect(
        button, &QAbstractButton::clicked, this, [this, file] { Q_EMIT fileChosen(file); }, Qt::QueuedConnection);
    return button;
}

void StartPage::setRecentFiles(const QStringList& files) {
    while (const std::unique_ptr<QLayoutItem> item{m_recent->takeAt(0)})
        delete item->widget();
    if (files.isEmpty()) m_recent->addWidget(quietLabel(tr("The models that you open will be listed here.")));
    for (const QString& file : files) {
        const QString folder = QDir::toNativeSeparators(QFileInfo(file).path());
        m_recent->addWidget(buttonFor(file, QFileInfo(file).fileName(),
                                      fontMetrics().elidedText(folder, Qt::ElideMiddle, columnWidth - 80),
                                      iconOf(Icon::Document)));
    }
}

} // namespace soffit::ui
