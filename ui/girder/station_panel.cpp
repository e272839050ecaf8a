#include "ui/girder/station_panel.h"

#include "core/parametric/shapes/loft.h"
#include "ui/analyse/series_chart.h"
#include "ui/common/quantity_field.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPainter>
#include <QSlider>

namespace soffit::ui {
using namespace parametric;
namespace {

constexpr QRgb stationColour = 0xE0600A;
constexpr double sliderStepsPerMetre = 10;

struct Quantity {
    QString title;
    const char* unit;
    double (*of)(const SectionProperties&);
};

std::vector<Quantity> quantities() {
    using Of = const SectionProperties&;
    return {
        {StationPanel::tr("Area"), "m²", [](Of section) { return section.area; }},
        {StationPanel::tr("Depth"), "m", [](Of section) { return section.depth(); }},
        {StationPanel::tr("Centroid z"), "m", [](Of section) { return section.centroid.y(); }},
        {StationPanel::tr("Centroid y"), "m", [](Of section) { return std::round(section.centroid.x() * 1e6) / 1e6; }},
        {StationPanel::tr("Iy"), "m⁴", [](Of section) { return section.iy; }},
        {StationPanel::tr("Iz"), "m⁴", [](Of section) { return section.iz; }}};
}

/// With a line at the station.
class StationChart : public SeriesChart {
public:
    explicit StationChart(const GirderStudy& study) : m_study(study) {
        chart()->legend()->hide();
        setViewportUpdateMode(FullViewportUpdate);
    }

protected:
    void drawForeground(QPainter* painter, const QRectF&) override {
        const QRectF area = chart()->plotArea();
        if (!m_study.view().girder || area.isEmpty()) return;
        const double x = area.left() + area.width() * m_study.station() / m_study.view().girder->design().length();
        painter->setPen(QPen(QColor(stationColour), 1.5));
        painter->drawLine(QPointF(x, area.top()), QPointF(x, area.bottom()));
    }

private:
    const GirderStudy& m_study;
};

} // namespace

StationPanel::StationPanel(GirderStudy& study, Viewport& viewport)
    : m_study(study), m_viewport(viewport), m_row(new QHBoxLayout), m_slider(new QSlider(Qt::Horizontal)),
      m_quantity(new QComboBox), m_chart(new StationChart(study)) {
    m_slider->setObjectName("stationSlider");
    m_quantity->setObjectName("chartedQuantity");
    m_chart->setObjectName("girderChart");
    for (const Quantity& quantity : quantities())
        m_quantity->addItem(quantity.title);
    m_row->addWidget(new QLabel(tr("Station")));
    m_row->addWidget(m_slider, 1);
    m_row->addWidget(m_quantity);
    createField();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 0);
    layout->setSpacing(2);
    layout->addLayout(m_row);
    layout->addWidget(m_chart, 1);
    connect(m_slider, &QSlider::valueChanged, this,
            [this](int step) { m_study.setStation(step / sliderStepsPerMetre); });
    connect(m_quantity, qOverload<int>(&QComboBox::currentIndexChanged), this, &StationPanel::showChart);
    connect(&viewport, &Viewport::clicked, this, [this](const std::optional<render::Hit>& hit) {
        if (hit && m_study.isActive()) goTo(hit->point);
    });
    connect(&study, &GirderStudy::changed, this, &StationPanel::showChart);
    connect(&study, &GirderStudy::stationChanged, this, &StationPanel::showStation);
    connect(&study.session(), &Session::unitsChanged, this, [this] {
        createField();
        showChart();
    });
}

void StationPanel::createField() {
    delete m_field;
    m_field = new QuantityField("m", 10, m_study.session().unitSystem(), 7);
    m_field->setObjectName("station");
    m_field->setMaximumWidth(100);
    m_row->insertWidget(1, m_field);
    connect(m_field, &QuantityField::edited, this,
            [this] { m_study.setStation(m_field->value().value_or(m_study.station())); });
}

void StationPanel::showChart() {
    const Quantity quantity = quantities().at(m_quantity->currentIndex());
    Plot plot{{tr("Station"), "m"}, {quantity.title, quantity.unit}, {{quantity.title}}};
    // Rounding must not make a curve of what is constant.
    for (const auto& [station, properties] : m_study.view().properties)
        plot.series.front().points.emplace_back(station, static_cast<float>(quantity.of(properties)));
    m_chart->showPlot(std::move(plot), m_study.session().unitSystem());
    showStation();
}

void StationPanel::showStation() {
    const Girder* girder = m_study.view().girder.get();
    setEnabled(girder != nullptr);
    m_chart->setVisible(girder != nullptr);
    const QSignalBlocker quiet(m_slider);
    m_slider->setRange(
        0, girder != nullptr ? static_cast<int>(std::ceil(girder->design().length() * sliderStepsPerMetre)) : 0);
    m_slider->setValue(static_cast<int>(std::lround(m_study.station() * sliderStepsPerMetre)));
    m_field->setValue(m_study.station());
    m_chart->viewport()->update();
    m_viewport.repaintOverlays();
}

void StationPanel::goTo(const Vector3& point) {
    const GirderView& view = m_study.view();
    if (!view.girder) return;
    const auto seenFrom = [&](double station) { return (view.toWorld * view.axis.frameAt(station)).inverse() * point; };
    const auto& [near, section] =
        *std::ranges::min_element(view.properties, {}, [&](const auto& one) { return seenFrom(one.first).norm(); });
    double station = near;
    for (int step = 0; step < 3; ++step)
        station += seenFrom(station).x();
    if (section.bounds.exteriorDistance(Vector2(seenFrom(station).tail<2>())) < 1)
        m_study.setStation(std::round(station * sliderStepsPerMetre) / sliderStepsPerMetre);
}

void StationPanel::paint(QPainter& painter, const render::Camera& camera) {
    if (!m_study.section() || !m_study.view().girder) return;
    const Transform frame = m_study.view().toWorld * m_study.view().axis.frameAt(m_study.station());
    const geometry::Polygon polygon = polygonOf(*m_study.section(), 0.005);
    painter.setPen(QPen(QColor(stationColour), 2));
    painter.setBrush(Qt::NoBrush);
    for (std::size_t loop = 0; loop < polygon.size(); ++loop) {
        QPolygonF pixels;
        for (const Vector2& point : polygon[loop])
            if (const std::optional<Vector2> pixel = camera.project(placed(frame, point))) pixels << toPoint(*pixel);
        if (pixels.size() == std::ssize(polygon[loop])) painter.drawPolygon(pixels);
    }
}

} // namespace soffit::ui
