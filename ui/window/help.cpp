#include "ui/window/help.h"

#include "core/base/version.h"
#include "ui/common/actions.h"
#include "ui/properties/fact_tree.h"
#include "ui/window/manual.h"

#include <QDialog>
#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>
#include <QRegularExpression>
#include <QVBoxLayout>

namespace soffit::ui {
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(Help)
};

QString plainTextOf(const QAction& action) {
    return action.text().remove(QRegularExpression(R"(\(&.\)|&|…)"));
}

/// Takes them out of `unlisted`. Those of a submenu follow its title.
void listKeys(const QList<QAction*>& actions, QList<QAction*>& unlisted, FactGroup& group, const QString& prefix = {}) {
    for (QAction* action : actions) {
        if (action->menu() != nullptr && action->shortcut().isEmpty())
            listKeys(action->menu()->actions(), unlisted, group, plainTextOf(*action) + ": ");
        if (!action->shortcut().isEmpty() && unlisted.removeOne(action))
            group.facts.push_back(
                {prefix + plainTextOf(*action), action->shortcut().toString(QKeySequence::NativeText)});
    }
}

/// The keys come from the window's actions, so the sheet cannot fall behind them.
void showControls(QWidget& window) {
    const FactGroup mouse{Words::tr("Mouse"),
                          {{Words::tr("Select"), Words::tr("Click; with Ctrl, add or remove")},
                           {Words::tr("Orbit about a point"), Words::tr("Drag from it")},
                           {Words::tr("Pan"), Words::tr("Drag with the right or middle button, or with Shift")},
                           {Words::tr("Zoom to the cursor"), Words::tr("Scroll")},
                           {Words::tr("Zoom to an element"), Words::tr("Double-click it")}}};
    std::vector<FactGroup> groups{mouse};
    QList<QAction*> unlisted = window.actions();
    for (const QAction* menu : window.findChild<QMenuBar*>()->actions())
        listKeys(menu->menu()->actions(), unlisted, groups.emplace_back(FactGroup{plainTextOf(*menu)}));
    listKeys(QList(unlisted), unlisted, groups.emplace_back(FactGroup{Words::tr("Keys")}));
    std::erase_if(groups, [](const FactGroup& group) { return group.facts.empty(); });
    QDialog dialog(&window);
    dialog.setWindowTitle(Words::tr("Mouse and keys"));
    auto* sheet = new FactTree;
    sheet->showFacts(groups);
    (new QVBoxLayout(&dialog))->addWidget(sheet);
    dialog.resize(640, 640);
    dialog.exec();
}

} // namespace

void fillHelpMenu(QMenu& menu, QWidget& window) {
    menu.addAction(declareAction(window,
                                 {"help.manual", Words::tr("Ma&nual"), Icon::Document, QKeySequence("Shift+F1")},
                                 [&window] { showManual(window); }));
    menu.addAction(declareAction(window, {"help.controls", Words::tr("&Mouse and Keys"), Icon::None, Qt::Key_F1},
                                 [&window] { showControls(window); }));
    menu.addAction(declareAction(window, {"help.about", Words::tr("&About Soffit")}, [&window] {
        QMessageBox::about(&window, Words::tr("About Soffit"),
                           Words::tr("Soffit %1, a workbench for bridge engineers.\n\nIts analysis is linear elastic, "
                                     "and is no design check.\n"
                                     "The IFC schemas are by buildingSMART International.")
                               .arg(programVersion()));
    }));
}

} // namespace soffit::ui
