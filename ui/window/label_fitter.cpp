#include "ui/window/label_fitter.h"

#include <QEvent>
#include <QLayout>
#include <QToolBar>
#include <QToolButton>

namespace soffit::ui {
namespace {

class LabelFitter : public QObject {
public:
    explicit LabelFitter(QToolBar& bar) : QObject(&bar), m_bar(bar) {
        for (QAction* action : bar.actions())
            if (auto* button = qobject_cast<QToolButton*>(bar.widgetForAction(action));
                button != nullptr && button->toolButtonStyle() == Qt::ToolButtonTextBesideIcon &&
                !button->icon().isNull())
                m_labelled.prepend(button);
    }

    bool eventFilter(QObject* /*bar*/, QEvent* event) override {
        if (event->type() != QEvent::Resize && event->type() != QEvent::Show) return false;
        for (QToolButton* button : m_labelled)
            button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        for (QToolButton* button : m_labelled) {
            m_bar.layout()->invalidate();
            if (m_bar.sizeHint().width() <= m_bar.width()) break;
            button->setToolButtonStyle(Qt::ToolButtonIconOnly);
        }
        return false;
    }

private:
    QToolBar& m_bar;
    QList<QToolButton*> m_labelled;
};

} // namespace

void dropLabelsToFit(QToolBar& bar) {
    bar.installEventFilter(new LabelFitter(bar));
}

} // namespace soffit::ui
