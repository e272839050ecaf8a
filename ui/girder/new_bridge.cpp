#include "ui/girder/new_bridge.h"

#include "core/parametric/editing.h"
#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/wording.h"
#include "ui/scene/workbench.h"
#include "ui/session/session.h"

#include <QCoreApplication>

namespace soffit::ui {
using namespace parametric;
namespace {

ModelPointer bridgeFrom(const Template& kind, const std::filesystem::path& path, const Progress& progress) {
    Definition definition = kind.definition;
    definition.set("piers", "1");
    ifc::Document made = emptyBridge();
    made.edit({}, [&](ifc::Transaction& edit) { addGirder(edit, made, kind, definition, progress); });
    // Read anew, so that making it is no undo step.
    ifc::Document document = ifc::Document::fromText(made.text(), path.filename().string());
    document.markSaved(document, path);
    return std::make_shared<const Model>(std::move(document));
}

} // namespace

QList<QAction*> declareNewBridges(const Workbench& bench,
                                  const std::function<void(const std::function<void()>&)>& afterSaving,
                                  const std::function<void()>& then) {
    QList<QAction*> actions;
    for (const Template& kind : templates()) {
        const auto begin = [&kind, &session = bench.session, then] {
            const std::filesystem::path path =
                pathOfUnsaved(QCoreApplication::translate("NewBridge", "New bridge") + ".ifc");
            session.jobs().start(Text("Building the bridge"),
                                 [&kind, &session, then, path, before = session.model()](const Progress& progress) {
                                     return [&session, then, before, model = bridgeFrom(kind, path, progress)] {
                                         if (session.begin(before, model)) then();
                                     };
                                 });
        };
        const std::string name = "file.new." + kind.key;
        actions << declareAction(
            bench.window,
            {name.c_str(), toQString(kind.title), Icon::Bridge, actions.isEmpty() ? QKeySequence::New : QKeySequence(),
             QCoreApplication::translate("NewBridge", "A three-span bridge on piers, shaped by parameters")},
            [afterSaving, begin] { afterSaving(begin); });
    }
    return actions;
}

} // namespace soffit::ui
