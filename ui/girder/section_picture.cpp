#include "ui/girder/section_picture.h"

#include "core/parametric/section_files.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"

#include <QCoreApplication>
#include <QFormLayout>
#include <QPainter>

namespace soffit::ui {
using namespace parametric;
namespace {

class SectionPicture : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(SectionPicture)

public:
    explicit SectionPicture(const GirderStudy& study) : m_study(study) { setMinimumHeight(170); }

    static void fill(QFormLayout& form, QLabel& title, const GirderStudy& study) {
        const UnitSystem system = study.session().unitSystem();
        const SectionProperties of = study.section() ? propertiesOf(*study.section()) : SectionProperties();
        title.setText(study.section() ? tr("Section at %1").arg(formatCoordinate(study.station(), system))
                                      : tr("Section"));
        const std::array<std::tuple<const char*, QString, double, const char*>, 8> rows{
            {{"sectionArea", tr("Area"), of.area, "m²"},
             {"sectionDepth", tr("Depth"), of.depth(), "m"},
             {"sectionWidth", tr("Width"), of.width(), "m"},
             {"sectionCentroidY", tr("Centroid y"), of.centroid.x(), "m"},
             {"sectionCentroidZ", tr("Centroid z"), of.centroid.y(), "m"},
             {"sectionIy", tr("Iy (vertical bending)"), of.iy, "m⁴"},
             {"sectionIz", tr("Iz (lateral bending)"), of.iz, "m⁴"},
             {"sectionIyz", tr("Iyz"), of.iyz, "m⁴"}}};
        for (int row = 0; const auto& [name, label, value, unit] : rows) {
            if (form.rowCount() == row) form.addRow(label, plainLabel());
            auto& field = static_cast<QLabel&>(*form.itemAt(row++, QFormLayout::FieldRole)->widget());
            field.setObjectName(name);
            field.setTextInteractionFlags(Qt::TextSelectableByMouse);
            field.setText(study.section() ? formatMeasure({tidied(value), unit}, system) : QString());
        }
    }

protected:
    void paintEvent(QPaintEvent*) override {
        if (!m_study.section()) return;
        // One scale for the whole girder, so that the section is seen to grow.
        const SectionProperties own = propertiesOf(*m_study.section());
        Box2 bounds = own.bounds;
        for (const auto& [station, properties] : m_study.view().properties)
            bounds.extend(properties.bounds);
        const double scale = std::min((width() - 20) / bounds.sizes().x(), (height() - 30) / bounds.sizes().y());
        const QTransform toPixels(scale, 0, 0, -scale, width() / 2.0 - scale * bounds.center().x(),
                                  height() / 2.0 + scale * bounds.center().y());
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(palette().color(QPalette::WindowText));
        painter.setBrush(QColor(0x2F, 0x74, 0xB5, 70));
        painter.drawPath(toPixels.map(pathOf(*m_study.section())));
        const QPointF centroid = toPixels.map(QPointF(own.centroid.x(), own.centroid.y()));
        painter.setPen(QPen(QColor(0xE0600A), 1.5));
        painter.drawLine(centroid - QPointF(6, 0), centroid + QPointF(6, 0));
        painter.drawLine(centroid - QPointF(0, 6), centroid + QPointF(0, 6));
        painter.setPen(palette().color(QPalette::Disabled, QPalette::WindowText));
        painter.drawText(rect(), Qt::AlignBottom | Qt::AlignRight, "y →  z ↑");
    }

private:
    const GirderStudy& m_study;
};

} // namespace

QPainterPath pathOf(const Section& section) {
    const geometry::Polygon polygon = polygonOf(section, 1e-3);
    QPainterPath path;
    for (std::size_t loop = 0; loop < polygon.size(); ++loop) {
        QPolygonF corners;
        for (const Vector2& point : polygon[loop])
            corners << QPointF(point.x(), point.y());
        path.addPolygon(corners);
        path.closeSubpath();
    }
    return path;
}

QWidget* createSectionPanel(GirderStudy& study) {
    auto* panel = new QWidget;
    QLabel* title = heading({});
    auto* picture = new SectionPicture(study);
    auto* form = new QFormLayout;
    auto* layout = new QVBoxLayout(panel);
    layout->addWidget(title);
    layout->addWidget(picture);
    layout->addLayout(form);
    layout->addStretch();
    const auto show = [=, &study] {
        SectionPicture::fill(*form, *title, study);
        picture->update();
    };
    QObject::connect(&study, &GirderStudy::stationChanged, panel, show);
    QObject::connect(&study, &GirderStudy::changed, panel, show);
    QObject::connect(&study.session(), &Session::unitsChanged, panel, show);
    return panel;
}

} // namespace soffit::ui
