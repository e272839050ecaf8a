// The commands that build and rearrange the hierarchy, assign classes, and record what rests on what.
#pragma once

#include "core/ifc/connections.h"
#include "ui/scene/workbench.h"
#include "ui/viewport/viewport.h"

class QMenu;
class QToolBar;

namespace soffit::ifc {
struct ObjectClass;
}

namespace soffit::ui {

class ClassMenu;
class ViewCommands;

class StructureCommands : public QObject, private Overlay {
    Q_OBJECT

public:
    StructureCommands(const Workbench& bench, ViewCommands& viewCommands);

    void fillMenu(QMenu& menu);
    void fillToolBar(QToolBar& bar);
    void move(const std::vector<Id>& objects, Id holder);

Q_SIGNALS:
    /// It is selected, and waits for its name.
    void created();
    void connected();

private:
    void paint(QPainter&, const render::Camera&) override {}
    bool click(const Vector2& pixel) override;

    void add(const ifc::ObjectClass& objectClass, bool isAroundSelection);
    void chooseHolder();
    void beginConnecting(ifc::Joining kind);
    void finishConnecting(Id other);
    void updateActions();

    Workbench m_bench;
    ViewCommands& m_viewCommands;
    ClassMenu* m_new;
    ClassMenu* m_group;
    ClassMenu* m_assign;
    QAction* m_dissolve;
    QAction* m_move;
    QAction* m_rules;
    QAction* m_restsOn;
    QAction* m_connectsTo;
    /// While the user is asked for the other component.
    std::vector<Id> m_connecting;
    ifc::Joining m_kind = ifc::Joining::RestsOn;
};

} // namespace soffit::ui
