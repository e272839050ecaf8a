// Places a section plane on the face that the user clicks.
#pragma once

#include "ui/viewport/viewport.h"

namespace soffit::ui {

class SectionTool : public Overlay {
public:
    SectionTool(Viewport& viewport, std::function<void(const render::Section&)> place)
        : m_viewport(viewport), m_place(std::move(place)) {}

    void paint(QPainter& painter, const render::Camera& camera) override;
    bool click(const Vector2& pixel) override;
    void hover(const Vector2& pixel) override;

private:
    Viewport& m_viewport;
    std::function<void(const render::Section&)> m_place;
    std::optional<render::Section> m_hovered;
};

} // namespace soffit::ui
