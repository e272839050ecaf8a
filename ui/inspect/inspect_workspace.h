// The Inspect workspace: it holds its panels, tools and commands together.
#pragma once

#include "ui/inspect/defect_markers.h"
#include "ui/inspect/defect_tools.h"
#include "ui/photos/attachment_commands.h"

#include <QStackedWidget>

namespace soffit::ui {

class Gallery;

/// The widget itself is the left panel.
class InspectWorkspace : public QWidget {
    Q_OBJECT
public:
    InspectWorkspace(const Workbench& bench, ViewCommands& viewCommands);

    /// Above and below the 3D view.
    [[nodiscard]] QWidget* toolStrip() const { return m_toolStrip; }
    [[nodiscard]] QWidget* tables() const { return m_tables; }
    /// The right panel: `properties`, and in front of them the form of a selected defect.
    [[nodiscard]] QWidget* sidePanelAround(QWidget* properties);
    void setActive(bool isActive);

    void fillMenu(QMenu& menu);
    [[nodiscard]] QAction* reportAction() const { return m_report; }
    /// False unless they are a table, or photos and documents for a selected defect.
    bool takeDroppedFiles(const std::vector<std::filesystem::path>& files);

Q_SIGNALS:
    void wantsAttention();

private:
    void declareActions();
    [[nodiscard]] std::filesystem::path suggestedName(const char* ending) const;

    Workbench m_bench;
    Timeline* m_timeline;
    DefectEditor m_editor;
    DefectTools m_tools;
    AttachmentCommands m_attachments;
    DefectMarkers m_markers;
    Gallery* m_gallery;
    QStackedWidget* m_toolStrip;
    QWidget* m_tables;
    QAction* m_import = nullptr;
    QAction* m_export = nullptr;
    QAction* m_report = nullptr;
};

} // namespace soffit::ui
