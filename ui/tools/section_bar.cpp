#include "ui/tools/section_bar.h"

#include "ui/common/icons.h"
#include "ui/common/quantity_field.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"
#include "ui/viewport/viewport.h"

#include <QBoxLayout>
#include <QSlider>
#include <QToolButton>

namespace soffit::ui {
namespace {

constexpr int sliderSteps = 2000;
/// A plane exactly in a face would flicker with it, so it cuts this much deeper.
constexpr double bite = 2e-4;

} // namespace

SectionBar::SectionBar(const Workbench& bench) : m_bench(bench) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 2, 4, 2);
    layout->setSpacing(0);
    hide();
    connect(&bench.session, &Session::opened, this, &SectionBar::clear);
    connect(&bench.session, &Session::unitsChanged, this, [this] {
        const auto slides = m_slides;
        clear();
        for (const Slide& slide : slides)
            addRow(slide);
    });
}

void SectionBar::add(const render::Section& section, const std::optional<Setting>& setting) {
    const auto [depthSet, isFlipped] = setting.value_or(Setting());
    const Box3& bounds = m_bench.viewport.scene().model().bounds();
    const auto [low, high] = bounds.isEmpty() ? std::pair(-1.0, 1.0) : section.rangeOf(bounds);
    const auto planeAt = [section](double depth) {
        return render::Section{section.origin - depth * section.normal, section.normal};
    };
    addRow({tr("Section, depth behind the face"), planeAt, std::min({-high, 0.0, depthSet}),
            std::max({-low, 0.0, depthSet}), depthSet, isFlipped});
}

void SectionBar::addOn(const geometry::StationedAlignment& alignment, const std::optional<Setting>& setting) {
    const auto planeAt = [frameAt = alignment.frameAt](double station) {
        const geometry::StationFrame frame = frameAt(station);
        return render::Section{frame.point, Vector3(frame.tangent.x(), frame.tangent.y(), 0).normalized()};
    };
    // It starts at the station nearest to what the user looks at, and cuts away the near side.
    const render::Camera& camera = m_bench.viewport.camera();
    double nearest = alignment.firstStation;
    for (int step = 1; step <= sliderSteps; ++step) {
        const double station = std::lerp(alignment.firstStation, alignment.lastStation, 1.0 * step / sliderSteps);
        if ((planeAt(station).origin - camera.target).norm() < (planeAt(nearest).origin - camera.target).norm())
            nearest = station;
    }
    nearest = std::clamp(std::round(nearest), alignment.firstStation, alignment.lastStation);
    const auto [station, isFlipped] =
        setting.value_or(Setting{nearest, planeAt(nearest).normal.dot(camera.forward()) > 0});
    addRow({tr("Station on %1").arg(labelOf(m_bench.session.document().find(alignment.product))), planeAt,
            alignment.firstStation, alignment.lastStation, station, isFlipped, alignment.product});
}

std::vector<SectionBar::State> SectionBar::states() const {
    std::vector<State> states;
    for (const Slide& slide : m_slides)
        states.push_back({slide.planeAt(slide.alignment != Id::None ? slide.position : 0),
                          slide.alignment,
                          {slide.position, slide.isFlipped}});
    return states;
}

void SectionBar::addRow(Slide added) {
    if (m_slides.size() == render::mostSections) {
        Q_EMIT m_bench.session.notice(
            Severity::Warning, tr("There can be at most %1 sections. Remove one first.").arg(render::mostSections));
        return;
    }
    const auto slide = m_slides.insert(m_slides.end(), std::move(added));
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setRange(0, sliderSteps);
    slider->setPageStep(sliderSteps / 50);
    auto* field = new QuantityField("m", 10, m_bench.session.unitSystem(), 8);
    field->setFixedWidth(110);
    const auto moveTo = [this, slide, slider, field](double position) {
        slide->position = std::clamp(position, slide->least, slide->most);
        const QSignalBlocker blocker(slider);
        if (!slider->isSliderDown() && slide->most > slide->least)
            slider->setValue(static_cast<int>(
                std::lround(sliderSteps * (slide->position - slide->least) / (slide->most - slide->least))));
        field->setValue(slide->position);
        apply();
    };
    connect(slider, &QSlider::valueChanged, this, [slide, moveTo](int step) {
        moveTo(std::round(1000 * std::lerp(slide->least, slide->most, 1.0 * step / sliderSteps)) / 1000);
    });
    connect(field, &QLineEdit::editingFinished, this,
            [slide, field, moveTo] { moveTo(field->value().value_or(slide->position)); });

    slide->row = new QWidget;
    auto* row = new QHBoxLayout(slide->row);
    row->setContentsMargins({});
    QLabel* title = plainLabel(slide->title);
    title->setWordWrap(false);
    title->setMaximumWidth(260);
    row->addWidget(title);
    row->addWidget(slider, 1);
    row->addWidget(field);
    row->addWidget(iconButton(Icon::Flip, tr("Cut away the other side"), [this, slide] {
        slide->isFlipped = !slide->isFlipped;
        apply();
    }));
    row->addWidget(iconButton(Icon::Close, tr("Remove this section"), [this, slide, field] {
        field->disconnect(this);
        slide->row->deleteLater();
        m_slides.erase(slide);
        apply();
    }));
    layout()->addWidget(slide->row);
    moveTo(slide->position);
}

void SectionBar::clear() {
    for (const Slide& slide : m_slides) {
        slide.row->findChild<QuantityField*>()->disconnect(this);
        delete slide.row;
    }
    m_slides.clear();
    apply();
}

void SectionBar::apply() {
    std::vector<render::Section> sections;
    for (const Slide& slide : m_slides) {
        render::Section section = slide.planeAt(slide.position);
        if (slide.isFlipped) section.normal = -section.normal;
        section.origin -= bite * section.normal;
        sections.push_back(section);
    }
    m_bench.viewport.setSections(std::move(sections));
    setVisible(!m_slides.empty());
}

} // namespace soffit::ui
