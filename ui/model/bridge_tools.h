// The Model workspace's tools for the bridge's structure and data: their menu, their strip and their tables.
#pragma once

#include "ui/scene/workbench.h"

#include <QObject>

class QAction;
class QMenu;
class QStackedWidget;
class QToolBar;

namespace soffit::ui {

class SteelCommands;
class StructureCommands;
class ViewCommands;

class BridgeTools : public QObject {
    Q_OBJECT

public:
    BridgeTools(const Workbench& bench, ViewCommands& viewCommands, QObject* parent);

    void fillMenu(QMenu& menu);
    [[nodiscard]] StructureCommands& structure() { return *m_structure; }
    [[nodiscard]] QWidget* toolStrip() const;
    [[nodiscard]] QWidget* tables() const;
    /// The tables stay folded away until the user asks for one.
    [[nodiscard]] bool wantsTables() const { return m_wantsTables; }

Q_SIGNALS:
    void tablesChanged();
    /// The user has asked for one of the tables.
    void wantsAttention();

private:
    void showTable(int page, bool isWanted);

    Workbench m_bench;
    StructureCommands* m_structure;
    SteelCommands* m_steel;
    QToolBar* m_strip;
    QStackedWidget* m_tables;
    QList<QAction*> m_pages;
    bool m_wantsTables = false;
};

} // namespace soffit::ui
