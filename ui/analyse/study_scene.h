// Keeps the 3D view in step with the study: its body, its particles, or one result or two.
#pragma once

#include "ui/analyse/result_view.h"
#include "ui/analyse/symbols.h"

class QSplitter;

namespace soffit::ui {

class StudyScene : public QObject {
    Q_OBJECT

public:
    StudyScene(const Workbench& bench, Study& study);

    /// The window's 3D view, with room for a second one beside it.
    [[nodiscard]] QSplitter* views() const { return m_views; }
    [[nodiscard]] const ResultView& resultView() const { return m_result; }
    /// Null unless two results stand side by side.
    [[nodiscard]] Viewport* secondViewport() const;
    [[nodiscard]] const std::vector<Symbol>& symbols() const { return m_symbols.symbols; }
    /// The case's body as it is drawn while no result is, and the particles on it.
    [[nodiscard]] const render::Contour& body() const { return m_body; }
    [[nodiscard]] const std::vector<Vector3>& particlePositions() const { return m_positions; }

    [[nodiscard]] const Presentation& look() const { return m_look; }
    void setLook(const std::function<void(Presentation&)>& alter);
    void setBrushPixels(int pixels) { m_look.brushPixels = pixels; }
    /// Of all that is shown, with legend and symbols.
    [[nodiscard]] QImage picture() const;

Q_SIGNALS:
    /// What is drawn has been brought up to date.
    void drawn();

private:
    void draw();
    void drawSymbols();
    void drawBody(const analysis::Workpiece& workpiece);
    void drawParticles(const analysis::Particles& particles, std::vector<Vector3>& lines);
    void drawResults(const Solved& solved);
    void createSecondView();
    void frame();
    void fitBody();
    bool takeClick(const Vector2& pixel, const std::optional<CaseItem>& item);

    Workbench m_bench;
    Study& m_study;
    Presentation m_look;
    QSplitter* m_views;
    ResultView m_result;
    SymbolLayer m_symbols;
    /// For bodies and roles.
    LegendCard m_key;
    render::Contour m_body;
    std::vector<Vector3> m_positions;
    Viewport* m_second = nullptr;
    std::optional<ResultView> m_secondResult;
    SymbolLayer m_secondSymbols;
    bool m_isLinking = false;
    bool m_wantsFraming = true;
    /// Until the user moves the camera, the body is fitted again when the view changes its size.
    bool m_keepsFitting = false;
    QTimer m_drawSoon;
};

} // namespace soffit::ui
