// The file's representation contexts, any number of which may be active.
#pragma once

#include "ui/scene/workbench.h"

#include <QTreeWidget>

namespace soffit::ui {

class ContextChecklist : public QTreeWidget {
    Q_OBJECT

public:
    explicit ContextChecklist(const Workbench& bench);

private:
    void list();
    void showActive();
    void takeTick(QTreeWidgetItem* item);

    Workbench m_bench;
};

} // namespace soffit::ui
