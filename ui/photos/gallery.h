// The photos and documents of the selected defect.
#pragma once

#include "ui/photos/attachment_commands.h"

#include <QCache>
#include <QWidget>

class QListWidget;

namespace soffit::ui {

class Gallery : public QWidget {
    Q_OBJECT
public:
    Gallery(const Workbench& bench, DefectEditor& editor, AttachmentCommands& commands);

    [[nodiscard]] QList<QAction*> menuActions() const { return {m_add, m_drape, m_undrape, m_locate}; }

private:
    void refresh();
    /// A few at a time, so that a hundred photos neither stall the window nor fill the memory.
    void loadThumbnails();
    void updateActions();
    void openCurrent();
    [[nodiscard]] const damage::DefectDocument* current() const;
    [[nodiscard]] Id owner() const { return m_owners.at(current()->relation); }
    [[nodiscard]] bool isMissing(const damage::DefectDocument& document) const;

    Workbench m_bench;
    DefectEditor& m_editor;
    AttachmentCommands& m_commands;
    QListWidget* m_list;
    QAction* m_add;
    QAction* m_drape;
    QAction* m_undrape;
    QAction* m_locate;
    QAction* m_remove;
    Id m_defect = Id::None;
    /// The defect or part that has each document, by its relation.
    std::map<Id, Id> m_owners;
    std::vector<damage::DefectDocument> m_documents;
    /// By address. A null one could not be read.
    QCache<QString, QPixmap> m_thumbnails{1000};
    int m_loaded = 0;
    Progress m_loading;
};

} // namespace soffit::ui
