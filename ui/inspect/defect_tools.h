// The tools that record and change defects by clicks on the model.
#pragma once

#include "ui/inspect/defect_editor.h"
#include "ui/inspect/spot_tool.h"

class QMenu;
class QToolBar;

namespace soffit::ui {

class ToolOptions;
class ViewCommands;

class DefectTools : public QObject {
    Q_OBJECT
public:
    DefectTools(const Workbench& bench, ViewCommands& viewCommands, DefectEditor& editor);

    void fillMenu(QMenu& menu);
    void fillToolBar(QToolBar& bar);
    [[nodiscard]] QWidget* options() const;
    /// Other workspaces have their own use for the Delete key.
    void takeDeleteKey(bool takes);
    void stop();

    /// Asks for four points on the defect's host. `then` gets them, and ends the tool by the function that it is given.
    using FourSpots = std::function<void(const std::array<damage::Spot, 4>&, const std::function<void()>& done)>;
    void askForFourSpots(Id host, const QImage& reminder, const FourSpots& then);

Q_SIGNALS:
    void started();
    void ended();

private:
    void declareRecording();
    void declareEditing();
    void updateActions();
    /// `finish` runs on Enter, or once the task has its count of points.
    void start(QAction* action, const QString& title, const QString& hint, SpotTool::Task task, std::size_t fewest,
               std::function<void()> finish);
    void finish();
    [[nodiscard]] std::function<void()> ending();
    void spotsChanged();
    void startDrawing(QAction* action, const damage::Sketch& sketch, Id defect);
    void startScan(Id defect);
    void placeScan(Id defect, const std::shared_ptr<const geometry::Mesh>& scan);
    void startWhole();
    void startMove();
    void startReshape();

    Workbench m_bench;
    ViewCommands& m_viewCommands;
    DefectEditor& m_editor;
    SpotTool m_tool;
    /// By damage::Form, and then that for a whole component.
    QList<QAction*> m_recording;
    QMenu* m_redraw;
    QAction* m_move = nullptr;
    QAction* m_reshape = nullptr;
    QAction* m_merge = nullptr;
    QAction* m_split = nullptr;
    QAction* m_delete = nullptr;
    QAction* m_finish;
    QAction* m_removeSpot;
    ToolOptions* m_options;

    QAction* m_active = nullptr;
    std::function<void()> m_onFinish;
    std::size_t m_fewest = 0;
    /// Counts the starts, so that work which ends late does not end another tool.
    int m_round = 0;
    bool m_isWaiting = false;
    /// The type and sizes that each tool was last used with.
    std::map<damage::Form, std::pair<damage::DefectType, damage::Sketch>> m_last;
};

} // namespace soffit::ui
