// The Model workspace's panel: the elements, the contexts, and saved views with reference models.
#pragma once

#include "ui/scene/workbench.h"

#include <QTabWidget>

class QListWidget;

namespace soffit::ui {

class ObjectTreePanel;
class SavedViews;
class SectionBar;
class ViewCommands;

class ModelWorkspace : public QTabWidget {
    Q_OBJECT

public:
    ModelWorkspace(const Workbench& bench, ViewCommands& viewCommands, SectionBar& sections, QAction* addReference);

    void focusSearch();
    [[nodiscard]] QAction* saveViewAction() const;

Q_SIGNALS:
    /// Something has appeared in this panel that the user should see.
    void wantsAttention();

private:
    [[nodiscard]] QWidget* createContextsPage();
    [[nodiscard]] QWidget* createViewsPage(QAction* addReference);
    void listReferences();

    Workbench m_bench;
    ObjectTreePanel* m_elements;
    SavedViews* m_savedViews;
    QListWidget* m_references;
};

} // namespace soffit::ui
