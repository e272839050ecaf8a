// Named views: the camera, the sections and what is shown. They are kept in the model, as properties of its project.
#pragma once

#include "ui/scene/workbench.h"

#include <QWidget>

class QListWidget;
class QListWidgetItem;

namespace soffit::ui {

class SectionBar;

class SavedViews : public QWidget {
    Q_OBJECT

public:
    SavedViews(const Workbench& bench, SectionBar& sections);

    [[nodiscard]] QAction* saveAction() const { return m_save; }

private:
    void list();
    void save();
    void rename(QListWidgetItem* item);
    void removeCurrent();

    Workbench m_bench;
    SectionBar& m_sections;
    QListWidget* m_list;
    QAction* m_save;
};

} // namespace soffit::ui
