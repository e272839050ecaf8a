#include "ui/window/help.h"

#include "core/base/version.h"
#include "ui/common/actions.h"
#include "ui/properties/fact_tree.h"
#include "ui/window/manual.h"

#include <QDialog>
#include <QMenu>
#include <QMessageBox>
#include <QVBoxLayout>

namespace soffit::ui {
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(Help)
};

/// The keys come from the window's actions, so the sheet cannot fall behind them.
void showControls(QWidget& window) {
    const FactGroup mouse{Words::tr("Mouse"),
                          {{Words::tr("Select"), Words::tr("Click; with Ctrl, add or remove")},
                           {Words::tr("Orbit about a point"), Words::tr("Drag from it")},
                           {Words::tr("Pan"), Words::tr("Drag with the right or middle button, or with Shift")},
                           {Words::tr("Zoom to the cursor"), Words::tr("Scroll")},
                           {Words::tr("Zoom to an element"), Words::tr("Double-click it")}}};
    FactGroup keys{Words::tr("Keys")};
    for (const QAction* action : window.actions())
        if (!action->shortcut().isEmpty())
            keys.facts.push_back({action->iconText(), action->shortcut().toString(QKeySequence::NativeText)});
    QDialog dialog(&window);
    dialog.setWindowTitle(Words::tr("Mouse and keys"));
    auto* sheet = new FactTree;
    sheet->showFacts({mouse, keys});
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
