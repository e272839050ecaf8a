// The tools with which the user points at a case's body: at its faces, at points in it, and at its particles.
#pragma once

#include "ui/analyse/case_work.h"
#include "ui/analyse/study_scene.h"

namespace soffit::ui {

/// It follows the cursor and its drags, and finds the body under them.
class PointingTool : public Overlay {
public:
    PointingTool(const Workbench& bench, const Study& study) : m_bench(bench), m_study(study) {}

    void hover(const Vector2& pixel) override;
    void drag(const Vector2& pixel) override;

protected:
    [[nodiscard]] const analysis::Workpiece* workpiece() const { return m_study.derived().workpiece.get(); }
    /// On the solid or on a section through it, or anywhere in the plane.
    [[nodiscard]] std::optional<Vector3> pointAt(const Vector2& pixel) const;
    /// The same on a corner or an edge that is near, and else at round coordinates. Empty off the body.
    [[nodiscard]] std::optional<Vector3> snappedAt(const Vector2& pixel) const;
    /// A few pixels, in metres.
    [[nodiscard]] double reachAt(const Vector3& point) const;

    Workbench m_bench;
    const Study& m_study;
    Vector2 m_cursor = Vector2::Constant(-1e6);
    /// From where the button went down.
    std::vector<Vector2> m_path;
};

/// A face, an edge or a corner by a click, or a box by a drag.
class PlaceTool : public PointingTool {
public:
    using PointingTool::PointingTool;

    std::function<void(const analysis::BodyPlace&)> onPlace;
    std::function<bool()> wantsPoint;
    /// A click then never takes an edge or a corner.
    bool wantsArea = false;
    /// What lights up.
    [[nodiscard]] const analysis::Extent& lit() const { return m_lit; }

    void paint(QPainter& painter, const render::Camera& camera) override;
    void hover(const Vector2& pixel) override;
    bool click(const Vector2& pixel) override;
    bool grab(const Vector2& pixel) override;
    void drag(const Vector2& pixel) override;
    void drop() override;
    [[nodiscard]] bool takesDrags() const override { return true; }

private:
    void light(std::optional<analysis::BodyPlace> place);
    [[nodiscard]] analysis::BodyPlace placeAt(const Vector3& point) const;
    /// The corners of a box that reaches through a solid, as seen between the two pixels.
    [[nodiscard]] std::vector<Vector3> cornersThrough(const std::array<Vector2, 2>& pixels) const;
    [[nodiscard]] std::optional<Vector3> cornerAt(const Vector2& pixel) const;

    std::optional<analysis::BodyPlace> m_place;
    analysis::Extent m_lit;
};

/// One point, or the two ends of a line.
class PointTool : public PointingTool {
public:
    using PointingTool::PointingTool;
    using Done = std::function<void(const std::vector<Vector3>& points, double reach)>;

    void begin(std::size_t count, bool snaps, Done done);

    void paint(QPainter& painter, const render::Camera& camera) override;
    bool click(const Vector2& pixel) override;

private:
    [[nodiscard]] std::optional<Vector3> targetAt(const Vector2& pixel) const;

    std::size_t m_count = 1;
    bool m_snaps = true;
    Done m_done;
    std::vector<Vector3> m_points;
};

/// Selects particles by a click, a box or a lasso, and drags them.
class SelectTool : public PointingTool {
public:
    SelectTool(const Workbench& bench, const Study& study, const StudyScene& scene, CaseWork& work)
        : PointingTool(bench, study), m_scene(scene), m_work(work) {}

    bool isLasso = false;
    std::function<void()> onSelection;

    /// Among the particles that are shown. Empty once these have changed.
    [[nodiscard]] std::span<const std::size_t> selected() const;
    void select(std::vector<std::size_t> indices, bool adds = false);
    void deleteSelected();

    void paint(QPainter& painter, const render::Camera& camera) override;
    bool click(const Vector2& pixel) override;
    bool grab(const Vector2& pixel) override;
    void drop() override;
    [[nodiscard]] bool takesDrags() const override { return true; }

private:
    [[nodiscard]] std::optional<std::size_t> particleAt(const Vector2& pixel) const;
    [[nodiscard]] QPolygonF band() const;
    [[nodiscard]] Vector3 shift() const;
    /// Refuses if the particles are no longer those that were selected.
    void editSelected(
        const Text& step,
        const std::function<analysis::Particles(const analysis::ParticleEditor&, std::span<const std::size_t>)>& edit);

    const StudyScene& m_scene;
    CaseWork& m_work;
    std::shared_ptr<const analysis::Particles> m_among;
    std::vector<std::size_t> m_selected;
    std::optional<std::size_t> m_held;
};

class BrushTool : public PointingTool {
public:
    BrushTool(const Workbench& bench, const Study& study, const StudyScene& scene)
        : PointingTool(bench, study), m_scene(scene) {}

    std::function<void(const analysis::Stroke&)> onStroke;

    void paint(QPainter& painter, const render::Camera& camera) override;
    bool click(const Vector2& pixel) override;
    bool grab(const Vector2& pixel) override;
    void drop() override;
    [[nodiscard]] bool takesDrags() const override { return true; }

private:
    const StudyScene& m_scene;
};

} // namespace soffit::ui
