// The load path of the selection: as a list, and as colours and arrows in the view.
#pragma once

#include "core/ifc/connections.h"
#include "ui/scene/workbench.h"
#include "ui/viewport/viewport.h"

class QLabel;
class QTreeWidget;

namespace soffit::ui {

class LoadPathPanel : public QWidget, private Overlay {
    Q_OBJECT

public:
    explicit LoadPathPanel(const Workbench& bench);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Arrow {
        Vector3 from;
        Vector3 to;
        ifc::Joining kind;
    };

    void paint(QPainter& painter, const render::Camera& camera) override;
    void refresh();
    void list();
    void colour();
    void placeArrows();
    void removeChosen();

    Workbench m_bench;
    QLabel* m_title;
    QTreeWidget* m_list;
    std::vector<ifc::LoadStep> m_steps;
    std::vector<Arrow> m_arrows;
};

} // namespace soffit::ui
