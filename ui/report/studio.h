// Takes pictures of a model for work in the background, in a 3D view of its own that the user never sees.
#pragma once

#include "render/camera.h"
#include "ui/session/model.h"

#include <QImage>

class QWidget;

namespace soffit::ui {

/// Create it in the window's thread, and use it from a job. It asks the window's thread for each picture, and waits.
class Studio {
public:
    Studio(QWidget& window, ModelPointer model, Date date);

    /// Builds the scene, and returns what is missing from it.
    Problems prepare(const Progress& progress);

    struct Picture {
        /// Null if there is nothing to show.
        QImage image;
        render::Camera camera;
    };
    /// What hides the defect is ghosted.
    [[nodiscard]] Picture portraitOf(Id defect, const Progress& progress);
    /// Components in the colours of their condition, with these defects numbered from 1.
    [[nodiscard]] QImage overview(const std::vector<Id>& numbered, bool isPlan, const Progress& progress);
    /// Any other picture that needs widgets. `draw` may outlive the job, so it must own what it uses.
    [[nodiscard]] QImage inWindow(const std::function<QImage(QWidget& parent)>& draw, const Progress& progress);

private:
    class Stage;
    Picture onStage(const std::function<Picture(Stage&)>& work, const Progress& progress);

    ModelPointer m_model;
    Date m_date;
    std::shared_ptr<Stage> m_stage;
};

} // namespace soffit::ui
