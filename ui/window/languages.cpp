#include "ui/window/languages.h"

#include "ui/session/session.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QMenu>
#include <QSettings>

namespace soffit::ui {
namespace {

constexpr auto languageKey = "language";

struct Words {
    Q_DECLARE_TR_FUNCTIONS(Languages)
};

} // namespace

QString chosenLanguage() {
    return QSettings().value(languageKey).toString();
}

void fillLanguageMenu(QMenu& menu, Session& session) {
    auto* group = new QActionGroup(&menu);
    // Each in its own words, so that it is found whatever the window speaks now.
    const std::array<std::pair<QString, QString>, 5> languages{{{"", Words::tr("That of the &System")},
                                                                {"en", "English"},
                                                                {"de", "Deutsch"},
                                                                {"zh_CN", "简体中文"},
                                                                {"ko", "한국어"}}};
    for (const auto& [code, name] : languages) {
        QAction* action = group->addAction(menu.addAction(name, [&session, chosen = code] {
            QSettings().setValue(languageKey, chosen);
            Q_EMIT session.notice(Severity::Note,
                                  Words::tr("Soffit will speak that language when it is next started."));
        }));
        action->setObjectName("language." + code);
        action->setCheckable(true);
        action->setChecked(code == chosenLanguage());
    }
}

} // namespace soffit::ui
