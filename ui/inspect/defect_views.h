// Finds where a defect is drawn, and a camera that sees it.
#pragma once

#include "core/damage/locator.h"
#include "render/model_layer.h"
#include "ui/session/model.h"

namespace soffit::ui {

class DefectViews {
public:
    struct Scene {
        const render::ModelLayer& layer;
        std::function<Id(render::PartId)> productOf;
        std::function<std::vector<const render::Part*>(Id product)> partsOf;
    };

    /// The model must outlive it.
    DefectViews(const Model& model, Date date, Scene scene) : m_model(model), m_date(date), m_scene(std::move(scene)) {}

    /// A defect with no shape stands for its whole host. Empty if that has none either.
    [[nodiscard]] Box3 boxOf(const damage::Defect& defect);
    [[nodiscard]] Box3 boxOfHost(const damage::Defect& defect) const;
    /// Where its marker stands: on its largest part, and not between them. `box` is boxOf(defect).
    [[nodiscard]] Vector3 pointOf(const damage::Defect& defect, const Box3& box) const;

    struct View {
        render::Camera camera;
        bool isClear = false;
    };
    /// From the side of its host on which it lies, with some of that host around it. It keeps the size of `camera`.
    [[nodiscard]] View viewOf(const damage::Defect& defect, const render::Camera& camera);

private:
    /// A photo is no part of its defect.
    [[nodiscard]] Box3 drawnBoxOf(const std::vector<Id>& products) const;
    [[nodiscard]] double visibilityOf(const damage::Defect& defect, const Box3& box,
                                      const render::Camera& camera) const;

    const Model& m_model;
    Date m_date;
    Scene m_scene;
    std::optional<damage::Locator> m_locator;
};

} // namespace soffit::ui
