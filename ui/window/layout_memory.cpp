#include "ui/window/layout_memory.h"

#include <QRegularExpression>
#include <QSettings>
#include <QSplitter>

namespace soffit::ui {
namespace {

constexpr auto geometryKey = "layout/window";

QList<QSplitter*> namedSplittersOf(const QWidget& window) {
    return window.findChildren<QSplitter*>(QRegularExpression("."));
}

QString keyOf(const QSplitter& splitter) {
    return "layout/" + splitter.objectName();
}

} // namespace

void saveLayout(const QWidget& window) {
    QSettings settings;
    settings.setValue(geometryKey, window.saveGeometry());
    for (const QSplitter* splitter : namedSplittersOf(window))
        settings.setValue(keyOf(*splitter), splitter->saveState());
}

void restoreLayout(QWidget& window) {
    const QSettings settings;
    window.restoreGeometry(settings.value(geometryKey).toByteArray());
    for (QSplitter* splitter : namedSplittersOf(window))
        splitter->restoreState(settings.value(keyOf(*splitter)).toByteArray());
}

} // namespace soffit::ui
