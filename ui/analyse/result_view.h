// Draws a result in a 3D view, with its caption, legend and extremes, and reads out the value under the cursor.
#pragma once

#include "ui/analyse/presentation.h"
#include "ui/viewport/legend_card.h"

namespace soffit::ui {

class ResultView : public Overlay {
    Q_DECLARE_TR_FUNCTIONS(ResultView)
public:
    /// The viewport must not paint once this is gone.
    explicit ResultView(Viewport& viewport);

    struct Options {
        UnitSystem system = UnitSystem::Metric;
        bool hasLegend = true;
        /// Below 1, what lies on the body shows through.
        float opacity = 1;
    };
    void show(ColouredResult shown, const Presentation& look, const Options& options);
    void clear();

    [[nodiscard]] const ColouredResult& shown() const { return m_shown; }
    [[nodiscard]] const LegendCard& legend() const { return m_legend; }
    /// Empty while the cursor is not on the body.
    [[nodiscard]] const QStringList& reading() const { return m_reading; }
    [[nodiscard]] bool isUnder(const Vector2& pixel) {
        hover(pixel);
        return !m_reading.isEmpty();
    }

    void paint(QPainter& painter, const render::Camera& camera) override;
    void hover(const Vector2& pixel) override;

private:
    void showDots(bool areAlone);
    void findExtremes();
    void paintCaption(QPainter& painter, const render::Camera& camera) const;
    [[nodiscard]] QString format(double value) const;

    Viewport& m_viewport;
    LegendCard m_legend;
    ColouredResult m_shown;
    Presentation m_look;
    UnitSystem m_system = UnitSystem::Metric;
    /// By node, as they are drawn.
    std::vector<Vector3> m_positions;
    render::Contour m_contour;
    std::vector<std::pair<std::size_t, QString>> m_extremes;
    QStringList m_reading;
    Vector3 m_readAt = Vector3::Zero();
};

/// Fills the view with the points, clear of the legend. It looks square at a plane, from the side on which it is.
void frameBody(Viewport& viewport, std::span<const Vector3> points, const std::optional<analysis::Plane>& plane,
               const QSizeF& legend);
void frameResult(Viewport& viewport, const analysis::Result& result, const QSizeF& legend);

/// The nearest to the cursor of the points that are within some pixels of it, and that `body` does not hide.
[[nodiscard]] std::optional<std::size_t> pointUnder(const Viewport& viewport, const Vector2& pixel,
                                                    std::span<const Vector3> points, const render::Contour& body);

} // namespace soffit::ui
