#include "ui/model/schema_commands.h"

#include "core/ifc/extensions.h"
#include "core/schema/bundled.h"
#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/saving.h"
#include "ui/common/wording.h"
#include "ui/session/dialect_change.h"
#include "ui/session/session.h"

#include <QCoreApplication>
#include <QMenu>

namespace soffit::ui {
using ifc::Dialect;
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(SchemaCommands)
};

void convertTo(Session& session, Dialect dialect) {
    if (ifc::dialectOf(session.document().store()) == dialect) return;
    changeDialect(session, dialect, [&session, dialect] {
        Q_EMIT session.notice(
            Severity::Note, dialect == Dialect::Extended
                                ? Words::tr("The model is now in the extended dialect, which few other programs read.")
                                : Words::tr("The model is now in the standard dialect, which any IFC program reads."));
    });
}

void loadExtension(const Workbench& bench) {
    Session& session = bench.session;
    const auto path = askFileToOpen(bench.window, Words::tr("Load an extension"),
                                    Words::tr("EXPRESS schemas (*.exp *.express *.txt)"));
    ifc::LoadedExtension loaded;
    if (!path || !session.edit(Text("Load an extension"), [&](ifc::Transaction& edit, const ifc::Document&) {
            loaded = ifc::loadExtension(edit, *path);
        }))
        return;
    session.setProblems(Session::Source::Check, loaded.problems);
    Q_EMIT session.notice(
        Severity::Note,
        Words::tr("%1 is now a part of this model. New entities: %2. Those that are elements are among the classes.")
            .arg(toQString(loaded.name), QString::number(loaded.newEntities)));
    if (loaded.needsExtendedDialect) convertTo(session, Dialect::Extended);
}

} // namespace

QMenu* createSchemaMenu(const Workbench& bench) {
    Session& session = bench.session;
    auto* menu = new QMenu(Words::tr("Sc&hema"), &bench.window);
    QAction* standard = declareAction(bench.window,
                                      {"schema.standard",
                                       Words::tr("&Standard Dialect"),
                                       Icon::None,
                                       {},
                                       Words::tr("Only the official entities. Each remembers its bridge class")},
                                      [&session] { convertTo(session, Dialect::Standard); });
    QAction* extended = declareAction(bench.window,
                                      {"schema.extended",
                                       Words::tr("&Extended Dialect"),
                                       Icon::None,
                                       {},
                                       Words::tr("With the entities of the extension schema")},
                                      [&session] { convertTo(session, Dialect::Extended); });
    QAction* load =
        declareAction(bench.window, {"schema.load", Words::tr("&Load an Extension of Your Own…"), Icon::Import},
                      [bench] { loadExtension(bench); });
    menu->addActions({standard, extended});
    menu->addSeparator();
    menu->addAction(load);
    menu->addAction(
        declareAction(bench.window, {"schema.export", Words::tr("E&xport Soffit's Extension…"), Icon::Export}, [bench] {
            if (const auto path = askFileToSave(bench.window, Words::tr("Export the extension schema"),
                                                {Words::tr("EXPRESS schema (*.exp)")}, "IfcBridgeAddMeshfree.exp"))
                saveAndSay(bench.session, *path, schema::extensionText());
        }));
    const auto update = [=, &session] {
        for (QAction* action : {standard, extended, load})
            setNeed(*action, session.model() ? QString() : Words::tr("Open a model first."));
        for (const auto& [action, dialect] : {std::pair(standard, Dialect::Standard), {extended, Dialect::Extended}}) {
            action->setCheckable(true);
            action->setChecked(session.model() && ifc::dialectOf(session.document().store()) == dialect);
        }
    };
    QObject::connect(menu, &QMenu::aboutToShow, menu, update);
    QObject::connect(&session, &Session::opened, menu, update);
    update();
    return menu;
}

} // namespace soffit::ui
