#include "ui/analyse/form.h"
#include "ui/analyse/side_pages.h"
#include "ui/common/actions.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"

#include <QGridLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace soffit::ui {

ParticlePage::ParticlePage(const Workbench& bench, Study& study, StudyScene& scene, QList<QAction*> tools,
                           QList<QAction*> commands)
    : m_bench(bench), m_study(study), m_scene(scene), m_tools(std::move(tools)), m_commands(std::move(commands)) {
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const auto update = [this] {
        const analysis::StoredCase* const current = m_study.current();
        const auto wanted = current != nullptr
                                ? std::optional(std::pair(current->setup.particleCount, current->setup.seed))
                                : std::nullopt;
        if (std::exchange(m_shown, wanted) != wanted) rebuild();
        count();
    };
    connect(&study, &Study::casesChanged, this, update, Qt::QueuedConnection);
    connect(&study, &Study::derivedChanged, this, &ParticlePage::count);
    rebuild();
}

void ParticlePage::rebuild() {
    auto* form = new Form(m_bench.session);
    m_counts = form->addNote({});
    m_counts->setObjectName("particleCounts");
    auto* tools = new QWidget;
    auto* grid = new QGridLayout(tools);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    for (int i = 0; i < m_tools.size(); ++i)
        grid->addWidget(buttonFor(m_tools[i], Qt::ToolButtonTextBesideIcon), i / 3, i % 3);
    form->addWidget({}, tools);
    auto* brush = new QSlider(Qt::Horizontal);
    brush->setRange(8, 120);
    brush->setValue(m_scene.look().brushPixels);
    connect(brush, &QSlider::valueChanged, this, [this](int pixels) { m_scene.setBrushPixels(pixels); });
    form->addWidget(tr("Brush"), brush);
    form->addChoice("particleColours", tr("Colour by"), {tr("Role"), tr("Body")}, m_scene.look().coloursByBody ? 1 : 0,
                    [this](int row) { m_scene.setLook([&](Presentation& look) { look.coloursByBody = row == 1; }); });
    form->addCheck("normals", tr("Show the normals"), m_scene.look().showsNormals,
                   [this](bool isShown) { m_scene.setLook([&](Presentation& look) { look.showsNormals = isShown; }); });
    for (QAction* action : m_commands)
        form->addAction(action);
    if (m_shown) {
        const bool isSolid = m_study.current()->setup.kind == analysis::Kind::Solid;
        const auto change = [this](const std::function<void(analysis::Case&)>& alter) {
            m_study.change(Text("Place particles anew"), [&](analysis::Case& setup) {
                alter(setup);
                m_shown = {setup.particleCount, setup.seed};
            });
        };
        form->addCount("particleCount", tr("Count"), static_cast<int>(m_shown->first),
                       {analysis::fewestParticles, isSolid ? analysis::mostSolidParticles : analysis::mostParticles},
                       [change](int count) { change([&](analysis::Case& setup) { setup.particleCount = count; }); });
        form->addCount("seed", tr("Seed"), static_cast<int>(m_shown->second), {0, std::numeric_limits<int>::max()},
                       [change](int seed) { change([&](analysis::Case& setup) { setup.seed = seed; }); });
        form->addNote(tr("Another count or seed places them anew. To see inside a solid, cut it with a section (S)."));
    }
    setWidget(form);
}

void ParticlePage::count() {
    const Derived& derived = m_study.derived();
    if (!derived.particles)
        return m_counts->setText(!derived.particleProblems.empty() ? messageOf(derived.particleProblems.front())
                                 : m_study.current() != nullptr
                                     ? QString()
                                     : tr("Select an element, or a defect on it, to analyse it."));
    const auto countOf = [&](analysis::Role role) {
        return numberLocale().toString(
            static_cast<qlonglong>(std::ranges::count(*derived.particles, role, &analysis::Particle::role)));
    };
    m_counts->setText(tr("%1 particles: %2 inner, %3 on the boundary, %4 on interfaces.")
                          .arg(numberLocale().toString(static_cast<qlonglong>(derived.particles->size())),
                               countOf(analysis::Role::Inner), countOf(analysis::Role::Boundary),
                               countOf(analysis::Role::Interface)));
}

} // namespace soffit::ui
