#include "ui/analyse/study_scene.h"

#include "ui/analyse/case_wording.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

#include <QCoreApplication>
#include <QScopedValueRollback>
#include <QSplitter>

namespace soffit::ui {
using Page = Study::Page;

StudyScene::StudyScene(const Workbench& bench, Study& study)
    : m_bench(bench), m_study(study), m_views(new QSplitter), m_result(bench.viewport),
      m_key(bench.viewport, Qt::RightEdge) {
    m_views->addWidget(&bench.viewport);
    m_views->setChildrenCollapsible(false);
    bench.viewport.addOverlay(m_symbols, Viewport::Depth::Marks);
    bench.viewport.addOverlay(m_key, Viewport::Depth::Tool);
    m_symbols.onClick = [this](const Vector2& pixel, const std::optional<CaseItem>& item) {
        return takeClick(pixel, item);
    };
    m_drawSoon.setSingleShot(true);
    const auto drawSoon = [this] { m_drawSoon.start(0); };
    connect(&m_drawSoon, &QTimer::timeout, this, &StudyScene::draw);
    connect(&study, &Study::derivedChanged, this, drawSoon);
    connect(&study, &Study::pageChanged, this, drawSoon);
    connect(&bench.session, &Session::unitsChanged, this, drawSoon);
    connect(&bench.display, &Display::viewChanged, this, drawSoon);
    connect(&bench.viewport, &Viewport::sectionsChanged, this, drawSoon);
    connect(&bench.viewport, &Viewport::cameraMoved, this, [this] { m_keepsFitting = false; });
    connect(&bench.viewport, &Viewport::resized, this, [this] {
        if (m_keepsFitting && m_study.isActive()) fitBody();
    });
    connect(&study, &Study::itemChanged, this, &StudyScene::drawSymbols);
    connect(&study, &Study::casesChanged, this, &StudyScene::drawSymbols);
    connect(&study, &Study::chosen, this, [this] {
        m_wantsFraming = true;
        // These suit one result's size.
        setLook([](Presentation& look) {
            look.low = look.high = std::nullopt;
            look.magnification = 0;
        });
    });
}

void StudyScene::setLook(const std::function<void(Presentation&)>& alter) {
    alter(m_look);
    m_drawSoon.start(0);
}

Viewport* StudyScene::secondViewport() const {
    return m_second != nullptr && !m_second->isHidden() ? m_second : nullptr;
}

QImage StudyScene::picture() const {
    for (Viewport* view : {&m_bench.viewport, secondViewport()})
        if (view != nullptr) view->drawNow();
    return m_views->grab().toImage();
}

bool StudyScene::takeClick(const Vector2& pixel, const std::optional<CaseItem>& item) {
    const auto& workpiece = m_study.derived().workpiece;
    if (!m_study.isActive() || !workpiece) return false;
    if (item) m_study.setItem(*item);
    // The body is drawn in front of the ghosts, which must not get its clicks.
    const bool wantsMore = QGuiApplication::keyboardModifiers().testFlag(Qt::ControlModifier);
    return item ||
           (!wantsMore && (m_body.pick(m_bench.viewport.camera().rayThrough(pixel)) || m_result.isUnder(pixel)));
}

void StudyScene::drawSymbols() {
    const analysis::StoredCase* const current = m_study.current();
    const auto& workpiece = m_study.derived().workpiece;
    const bool isShown = m_study.isActive() && current != nullptr && workpiece;
    m_symbols.symbols =
        isShown ? symbolsOf(current->setup, *workpiece, m_bench.session.unitSystem()) : std::vector<Symbol>();
    m_symbols.showsExtents = m_study.page() == Page::SetUp;
    m_symbols.selected = m_symbols.showsExtents ? std::optional(m_study.item()) : std::nullopt;
    m_symbols.line = isShown && m_study.page() == Page::Result ? current->review.line : std::nullopt;
    m_secondSymbols.line = m_symbols.line;
    m_bench.viewport.repaintOverlays();
    if (m_second != nullptr) m_second->repaintOverlays();
}

void StudyScene::draw() {
    const bool wasSplit = secondViewport() != nullptr;
    const bool showedResult = m_result.shown().result != nullptr;
    const bool showsResult = m_study.isActive() && m_study.page() == Page::Result && m_study.solved() != nullptr;
    const bool showsBody = m_study.isActive() && !showsResult && m_study.derived().workpiece;
    m_result.clear();
    m_key.show(std::nullopt, {});
    m_body = {};
    m_positions.clear();
    const bool isSplit = showsResult && m_study.compared() != nullptr && !m_look.showsDifference;
    if (isSplit && m_second == nullptr) createSecondView();
    if (m_second != nullptr) m_second->setVisible(isSplit);
    if (m_second != nullptr && !isSplit) m_secondResult->clear();
    if (showsResult) drawResults(*m_study.solved());
    if (showsBody) drawBody(*m_study.derived().workpiece);
    drawSymbols();
    // A plane section does not show a defect that only makes it thinner.
    const bool showsDefects = showsBody && m_study.page() == Page::SetUp && m_study.derived().workpiece->plane() &&
                              m_study.derived().source.setup.view != damage::View::Intact;
    m_bench.display.setBackdrop(
        showsResult || showsBody ? std::optional(Display::Backdrop{m_look.surroundings, m_study.bodies(), showsDefects})
                                 : std::nullopt);
    if ((m_wantsFraming || isSplit != wasSplit) && (showsResult || showsBody))
        frame();
    else if (m_keepsFitting && showsResult && !showedResult)
        fitBody();
    Q_EMIT drawn();
}

void StudyScene::fitBody() {
    if (const auto& result = m_result.shown().result) {
        const ResultView& withLegend = secondViewport() != nullptr ? *m_secondResult : m_result;
        frameResult(m_bench.viewport, *result, withLegend.legend().room());
    } else if (m_study.derived().workpiece) {
        std::vector<Vector3> points;
        std::ranges::transform(m_body.vertices(), std::back_inserter(points), &render::Contour::Vertex::position);
        frameBody(m_bench.viewport, points, m_study.derived().workpiece->plane(), m_key.room());
    }
    m_keepsFitting = true;
}

void StudyScene::frame() {
    m_wantsFraming = false;
    // The views get their sizes first.
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    fitBody();
    if (secondViewport() == nullptr) return;
    Box2 onScreen;
    for (const analysis::PointResult& particle : m_result.shown().result->particles)
        onScreen.extend(m_bench.viewport.camera().project(particle.position).value_or(Vector2::Zero()));
    // Long bodies get more room one above the other.
    const bool isLong = onScreen.sizes().x() * m_views->height() > onScreen.sizes().y() * m_views->width();
    m_views->setOrientation(isLong ? Qt::Vertical : Qt::Horizontal);
    m_views->setSizes({10'000, 10'000});
    fitBody();
}

void StudyScene::drawBody(const analysis::Workpiece& workpiece) {
    const std::vector<render::Section>& sections = m_bench.viewport.sections();
    std::vector<Vector3> corners;
    for (const auto& triangle : workpiece.whole().triangles)
        corners.insert(corners.end(), triangle.begin(), triangle.end());
    std::vector<std::uint32_t> surface(corners.size());
    std::iota(surface.begin(), surface.end(), 0);
    m_body = render::Contour({.positions = corners, .surface = surface}, sections);
    std::vector<Vector3> lines;
    for (auto [from, to] : workpiece.whole().lines)
        if (clipLine(from, to, sections)) lines.insert(lines.end(), {from, to});
    render::ParticleLayer& layer = m_bench.viewport.scene().particles();
    const bool showsPhotos = m_bench.display.viewSettings().view == damage::View::Photos;
    layer.showBody(m_body, {0.86F, 0.87F, 0.88F}, showsPhotos ? 0.3F : 1);
    if (m_study.page() == Page::Particles && m_study.derived().particles)
        drawParticles(*m_study.derived().particles, lines);
    layer.showLines(lines, {0.22F, 0.25F, 0.30F});
}

void StudyScene::drawParticles(const analysis::Particles& particles, std::vector<Vector3>& lines) {
    Legend key{m_look.coloursByBody ? tr("Body") : tr("Role")};
    const std::vector<Id>& bodies = m_study.bodies();
    constexpr std::array<ifc::Colour, 3> colours{{{0.0F, 0.45F, 0.70F}, {0.84F, 0.37F, 0.0F}, {0.0F, 0.62F, 0.45F}}};
    const QStringList roles{tr("Inner"), tr("Boundary"), tr("Interface")};
    for (std::size_t i = 0; i < (m_look.coloursByBody ? bodies.size() : colours.size()); ++i)
        key.entries.push_back(
            {m_look.coloursByBody ? namesOf(m_bench.session.document(), {bodies[i]}) : roles[static_cast<int>(i)],
             i < colours.size() ? colours[i] : render::categoryColour(i + 1)});
    std::ranges::transform(particles, std::back_inserter(m_positions), &analysis::Particle::position);
    const double spacing = render::usualSpacingOf(m_positions);
    std::vector<Vector3> shown;
    std::vector<render::Rgba> shownColours;
    for (const analysis::Particle& particle : particles) {
        if (isCutAway(particle.position, m_bench.viewport.sections())) continue;
        const std::size_t entry = m_look.coloursByBody ? std::ranges::find(bodies, particle.element) - bodies.begin()
                                                       : static_cast<std::size_t>(particle.role);
        shown.push_back(particle.position);
        shownColours.push_back(
            render::toRgba(entry < key.entries.size() ? key.entries[entry].colour : render::ParticleLayer::blank));
        if (m_look.showsNormals && !particle.normal.isZero(0))
            lines.insert(lines.end(), {particle.position, particle.position + 2 * spacing * particle.normal});
    }
    m_bench.viewport.scene().particles().showDots(shown, shownColours, 0.55 * spacing);
    m_key.show(key, {});
}

void StudyScene::drawResults(const Solved& solved) {
    std::vector<ColouredResult> shown =
        colourResults(solved, m_study.compared(), m_study.derived().samples.get(), m_look);
    const UnitSystem system = m_bench.session.unitSystem();
    const bool showsPhotos = m_bench.display.viewSettings().view == damage::View::Photos;
    if (shown.size() > 1) {
        m_second->setSections(m_bench.viewport.sections());
        m_secondResult->show(std::move(shown.back()), m_look, {system});
    }
    m_result.show(std::move(shown.front()), m_look, {system, shown.size() == 1, showsPhotos ? 0.55F : 1});
}

void StudyScene::createSecondView() {
    m_second = new Viewport;
    m_second->setObjectName("secondViewport");
    m_views->addWidget(m_second);
    m_secondResult.emplace(*m_second);
    m_second->addOverlay(m_secondSymbols, Viewport::Depth::Marks);
    for (const auto& [from, to] : {std::pair(&m_bench.viewport, m_second), std::pair(m_second, &m_bench.viewport)}) {
        connect(from, &Viewport::cameraMoved, this, [this, leader = from, follower = to] {
            if (m_isLinking) return;
            const QScopedValueRollback linking(m_isLinking, true);
            follower->setCamera(leader->camera());
        });
    }
    m_second->setCamera(m_bench.viewport.camera());
}

} // namespace soffit::ui
