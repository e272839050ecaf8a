#include "ui/session/sized_edit.h"

#include "ui/common/wording.h"
#include "ui/session/session.h"

namespace soffit::ui {

void editObjects(Session& session, const Text& name, std::size_t objects, const SizedWork& work,
                 const std::function<void()>& then) {
    constexpr std::size_t mostAtOnce = 500;
    if (objects <= mostAtOnce) {
        const bool isDone = session.edit(
            name, [&](ifc::Transaction& edit, const ifc::Document& document) { work(edit, document, {}); });
        if (isDone && then) then();
        return;
    }
    session.jobs().start(name, [&session, name, work, then, before = session.model()](const Progress& progress) {
        ifc::Document changed = before->document;
        const bool isChanged =
            changed.edit(name, [&](ifc::Transaction& edit) { work(edit, changed, progress); }) != nullptr;
        return
            [&session, then, before, after = isChanged ? std::make_shared<const Model>(std::move(changed)) : nullptr] {
                if ((!after || session.takeEdit(before, after)) && then) then();
            };
    });
}

void sayFirstOf(Session& session, const Problems& warnings) {
    if (!warnings.empty()) Q_EMIT session.notice(warnings.front().severity, messageOf(warnings.front()));
}

} // namespace soffit::ui
