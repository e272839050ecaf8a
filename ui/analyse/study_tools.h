// The commands that put supports, loads, probes and particles on a case's body.
#pragma once

#include "ui/analyse/pointing_tools.h"

class QAction;
class QMenu;
class QToolBar;

namespace soffit::ui {

struct ActionSpec;
class ViewCommands;

class StudyTools : public QObject {
    Q_OBJECT

public:
    StudyTools(const Workbench& bench, ViewCommands& viewCommands, Study& study, StudyScene& scene, CaseWork& work);

    void fillToolBar(QToolBar& bar);
    void fillMenu(QMenu& menu);
    [[nodiscard]] const QList<QAction*>& particleActions() const { return m_particleCommands; }
    [[nodiscard]] const QList<QAction*>& particleTools() const { return m_particleTools; }
    [[nodiscard]] QAction* lineAction() const { return m_line; }
    [[nodiscard]] QAction* removeAction() const { return m_remove; }
    [[nodiscard]] const PlaceTool& placeTool() const { return m_placeTool; }
    [[nodiscard]] const SelectTool& selectTool() const { return m_selectTool; }
    void stop();

Q_SIGNALS:
    void wantsAttention();
    /// The name of the field in which the size of a new load is to be typed.
    void loadAdded(const char* field);
    void lineDrawn();

private:
    void declareSupports();
    void declareLoads();
    void declareParticleTools();
    void declareParticleCommands();
    /// It stays checked while `start` has the tool in use.
    QAction* declareTool(const ActionSpec& spec, const std::function<void(QAction*)>& start);
    void use(QAction* action, Overlay& tool, Study::Page page, const QString& hint);
    void askForPlace(QAction* action, const std::function<void(const analysis::BodyPlace&)>& add);
    void addLoad(const analysis::Load& load);
    void toggleBody(const Vector2& pixel);
    void removeChosen();
    void updateActions();

    Workbench m_bench;
    ViewCommands& m_viewCommands;
    Study& m_study;
    CaseWork& m_work;
    PlaceTool m_placeTool;
    PointTool m_pointTool;
    SelectTool m_selectTool;
    BrushTool m_brushTool;
    struct ClickTool : Overlay {
        std::function<void(const Vector2&)> onClick;
        void paint(QPainter&, const render::Camera&) override {}
        bool click(const Vector2& pixel) override {
            onClick(pixel);
            return true;
        }
    } m_bodyTool;

    QAction* m_active = nullptr;
    QList<QAction*> m_tools;
    QList<QAction*> m_supports;
    QList<QAction*> m_loads;
    QList<QAction*> m_particleTools;
    QList<QAction*> m_particleCommands;
    QAction* m_cantilever = nullptr;
    QAction* m_ownWeight = nullptr;
    QAction* m_atPoint = nullptr;
    QAction* m_probe = nullptr;
    QAction* m_bodies = nullptr;
    QAction* m_line = nullptr;
    QAction* m_remove = nullptr;
};

} // namespace soffit::ui
