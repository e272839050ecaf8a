// The Model workspace's panel: the elements, the contexts, and saved views with reference models.
#pragma once

#include "ui/scene/workbench.h"

#include <QTabWidget>

class QListWidget;

namespace soffit::ui {

class BridgeTools;
class ObjectTreePanel;
class SavedViews;
class SectionBar;
class ViewCommands;

class ModelWorkspace : public QTabWidget {
    Q_OBJECT

public:
    ModelWorkspace(const Workbench& bench, ViewCommands& viewCommands, SectionBar& sections, QAction* addReference);

    void focusSearch();
    [[nodiscard]] BridgeTools& tools() { return *m_tools; }
    [[nodiscard]] QAction* saveViewAction() const;

Q_SIGNALS:
    /// Something has appeared in this panel that the user should see.
    void wantsAttention();
    /// The selected object is new.
    void wantsName();

private:
    [[nodiscard]] QWidget* createContextsPage();
    [[nodiscard]] QWidget* createViewsPage(QAction* addReference);
    void listReferences();

    Workbench m_bench;
    ObjectTreePanel* m_elements;
    SavedViews* m_savedViews;
    QListWidget* m_references;
    BridgeTools* m_tools;
};

} // namespace soffit::ui
