#include "ui/window/dark_colours.h"

#include "ui/common/actions.h"
#include "ui/session/session.h"

#include <QApplication>
#include <QSettings>

namespace soffit::ui {
namespace {

constexpr auto darkKey = "darkColours";

struct Words {
    Q_DECLARE_TR_FUNCTIONS(DarkColours)
};

} // namespace

void applyDarkColours() {
    if (!QSettings().value(darkKey).toBool()) return;
    QPalette palette(QColor(0x42464C), QColor(0x383B41));
    for (const auto& [role, colour] : {std::pair(QPalette::Base, 0x191A1D),
                                       {QPalette::AlternateBase, 0x24262A},
                                       {QPalette::Highlight, 0x2F74B5},
                                       {QPalette::HighlightedText, 0xFFFFFF},
                                       {QPalette::Link, 0x7DB8F0},
                                       {QPalette::PlaceholderText, 0x9A9EA5}})
        palette.setColor(role, QColor(colour));
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, QColor(0xE8EAED));
        palette.setColor(QPalette::Disabled, role, QColor(0x80858C));
    }
    QApplication::setPalette(palette);
}

QAction* declareDarkColours(QWidget& window, Session& session) {
    QAction* action = declareAction(window, {"view.dark", Words::tr("Dark Colours")}, [&session] {
        QSettings().setValue(darkKey, !QSettings().value(darkKey).toBool());
        Q_EMIT session.notice(Severity::Note, Words::tr("The colours will change when Soffit is next started."));
    });
    action->setCheckable(true);
    action->setChecked(QSettings().value(darkKey).toBool());
    return action;
}

} // namespace soffit::ui
