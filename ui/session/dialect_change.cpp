#include "ui/session/dialect_change.h"

#include "core/conversion/dialect.h"
#include "ui/session/session.h"

namespace soffit::ui {

void changeDialect(Session& session, ifc::Dialect dialect, const std::function<void()>& then) {
    const auto work = [&session, dialect, then, model = session.model()](const Progress& progress) {
        const auto converted = std::make_shared<const Model>(conversion::inDialect(model->document, dialect, progress));
        return [&session, then, model, converted] {
            if (session.takeEdit(model, converted)) then();
        };
    };
    session.jobs().start(Text("Converting the model"), work);
}

} // namespace soffit::ui
