#include "ui/analyse/form.h"
#include "ui/analyse/result_facts.h"
#include "ui/analyse/side_pages.h"
#include "ui/common/icons.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/properties/fact_tree.h"
#include "ui/session/session.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QSlider>

namespace soffit::ui {
namespace {

constexpr int sliderSteps = 100;

} // namespace

ResultPage::ResultPage(const Workbench& bench, Study& study, StudyScene& scene, QAction* drawLine)
    : m_bench(bench), m_study(study), m_scene(scene), m_state(plainLabel()), m_range(new QWidget),
      m_deformation(new QSlider(Qt::Horizontal)), m_facts(new FactTree) {
    m_state->setObjectName("resultState");
    m_state->setMargin(6);
    m_facts->setObjectName("resultFacts");
    showWhenEmpty(*m_facts, tr("Solve the case to see its result here."));
    (new QHBoxLayout(m_range))->setContentsMargins({});
    m_controls = createControls();
    m_controls->addAction(drawLine);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_state);
    layout->addWidget(m_controls);
    layout->addWidget(m_facts, 1);
    connect(&study, &Study::derivedChanged, this, &ResultPage::showFacts);
    connect(&bench.session, &Session::unitsChanged, this, &ResultPage::showFacts);
    connect(&scene, &StudyScene::drawn, this, &ResultPage::showLook);
    showFacts();
}

Form* ResultPage::createControls() {
    auto* form = new Form(m_bench.session);
    const auto setting = [this](void (*set)(Presentation&, int)) {
        return [this, set](int value) { m_scene.setLook([&](Presentation& look) { set(look, value); }); };
    };
    QStringList fields;
    for (const ResultField& field : resultFields())
        fields << field.name;
    form->addChoice("resultField", {}, fields, 0, setting([](Presentation& look, int row) {
                        look.field = row;
                        look.low = look.high = std::nullopt;
                    }))
        ->setMaxVisibleItems(fields.size());
    m_comparing = form->addChoice("comparing", {}, {tr("Both results, side by side"), tr("Their difference")}, 0,
                                  setting([](Presentation& look, int row) {
                                      look.showsDifference = row == 1;
                                      look.low = look.high = std::nullopt;
                                  }));
    form->addChoice("resultStyle", tr("Drawn as"), {tr("Contour and particles"), tr("Contour"), tr("Particles")}, 0,
                    setting([](Presentation& look, int row) { look.style = static_cast<Presentation::Style>(row); }));
    form->addChoice("colourMap", tr("Colours"),
                    {tr("To suit the values"), tr("Viridis"), tr("Cividis"), tr("Magma"), tr("Blue to red"),
                     tr("Purple to orange")},
                    0, setting([](Presentation& look, int row) {
                        look.map = row > 0 ? std::optional(static_cast<render::ColourMap>(row - 1)) : std::nullopt;
                    }));
    form->addWidget(tr("Range"), m_range);
    m_deformation->setObjectName("deformation");
    m_deformation->setRange(0, sliderSteps);
    m_deformation->setToolTip(tr("Enlarges the displacements, over a ghost of the shape at rest"));
    connect(m_deformation, &QSlider::valueChanged, this, [this](int position) {
        const double wanted = fullMagnification() * position / sliderSteps;
        const double step = wanted > 0 ? roundStepBelow(wanted / 10) : 1;
        m_scene.setLook([&](Presentation& look) { look.magnification = step * std::round(wanted / step); });
    });
    form->addWidget(tr("Deform"), m_deformation);
    // In the order of render::Look::Mode.
    form->addChoice(
        "surroundings", tr("The rest"), {tr("Hidden"), tr("Ghosted"), tr("Solid")}, 1,
        setting([](Presentation& look, int row) { look.surroundings = static_cast<render::Look::Mode>(row); }));
    form->addCheck("extremes", tr("Mark the extremes"), true,
                   setting([](Presentation& look, int isOn) { look.marksExtremes = isOn != 0; }));
    return form;
}

double ResultPage::fullMagnification() const {
    if (m_study.solved() == nullptr) return 0;
    Box3 box;
    for (const analysis::PointResult& particle : m_study.solved()->result->particles)
        box.extend(particle.position);
    const double largest = largestDisplacementOf(*m_study.solved()->result);
    return largest > 0 ? box.diagonal().norm() / 5 / largest : 0;
}

void ResultPage::showFacts() {
    const Solved* const solved = m_study.solved();
    m_controls->setVisible(solved != nullptr);
    m_comparing->setVisible(m_study.compared() != nullptr);
    m_facts->showFacts(solved != nullptr ? factsAbout(*solved->result, m_bench.session.unitSystem())
                                         : std::vector<FactGroup>());
    const bool isOutOfDate = solved != nullptr && solved->whyOutOfDate;
    int warnings = 0;
    for (const Solved* one : {solved, m_study.compared()})
        warnings += one != nullptr ? static_cast<int>(one->result->warnings.size()) : 0;
    m_state->setStyleSheet(isOutOfDate ? "color: " + colourOf(Severity::Error).name() : QString());
    m_state->setText(isOutOfDate ? tr("Out of date. %1 Solve again.").arg(toQString(*solved->whyOutOfDate))
                                 : tr("Warnings and notes: %1. Read them in the list of problems (F8).").arg(warnings));
    m_state->setVisible(isOutOfDate || warnings > 0);
}

void ResultPage::showLook() {
    const Presentation& look = m_scene.look();
    if (look.magnification == 0 && !m_deformation->isSliderDown()) m_deformation->setValue(0);
    const Legend& legend = m_scene.resultView().shown().legend;
    const bool hadFocus = m_range->isAncestorOf(focusWidget());
    if (hadFocus || !legend.scale) return;
    qDeleteAll(m_range->findChildren<QuantityField*>());
    const double size = std::max(std::abs(legend.scale->low), std::abs(legend.scale->high));
    for (const auto end : {&Presentation::low, &Presentation::high}) {
        // A field does not own its unit's name, and those of the result fields last.
        auto* field = new QuantityField(resultFields()[look.field].unit, size, m_bench.session.unitSystem(), 4);
        field->setObjectName(end == &Presentation::low ? "rangeLow" : "rangeHigh");
        field->setPlaceholderText(
            formatIn(field->unit(), end == &Presentation::low ? legend.scale->low : legend.scale->high, 3));
        field->setToolTip(tr("Leave it empty to follow the values"));
        field->setValue(look.*end);
        connect(field, &QuantityField::edited, this, [this, field, end] {
            field->setValue(field->value());
            m_scene.setLook([&](Presentation& changed) { changed.*end = field->value(); });
        });
        m_range->layout()->addWidget(field);
    }
}

} // namespace soffit::ui
