// The classes of the open model as a menu, level by level.
#pragma once

#include "core/ifc/classes.h"

#include <QMenu>

namespace soffit::ui {

class Session;

/// It is filled whenever it opens, since a model may bring classes of its own.
class ClassMenu : public QMenu {
    Q_OBJECT

public:
    using Filter = std::function<bool(const ifc::ObjectClass&)>;

    /// An entry's object name is the menu's, a dot, and the class's name.
    ClassMenu(const char* name, const QString& title, Session& session, Filter filter, QWidget* parent);

Q_SIGNALS:
    void chosen(const soffit::ifc::ObjectClass& objectClass);

private:
    void fill();

    Session& m_session;
    Filter m_filter;
};

/// Offers the classes that the selection can take, and assigns the chosen one.
[[nodiscard]] ClassMenu* createAssignMenu(const char* name, Session& session, QWidget* parent);

} // namespace soffit::ui
