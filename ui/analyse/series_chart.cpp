#include "ui/analyse/series_chart.h"

#include "core/base/tables.h"
#include "ui/common/wording.h"

#include <QCoreApplication>
#include <QGraphicsLayout>
#include <QToolTip>
#include <QtCharts/QLegendMarker>
#include <QtCharts/QLineSeries>
#include <QtCharts/QValueAxis>

namespace soffit::ui {
using namespace QtCharts;
namespace {

// After Okabe and Ito, for colour-blind readers.
constexpr std::array<QRgb, 7> colours{0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x555555};
constexpr std::array styles{Qt::SolidLine, Qt::DashLine, Qt::DashDotLine};

QString asAscii(const QString& text) {
    QString html;
    for (const QChar letter : text)
        html += letter.unicode() < 0x80 ? QString(letter) : QString("&#%1;").arg(letter.unicode());
    return html;
}

QValueAxis* axisFor(const Plot::Axis& axis, const DisplayUnit& unit, double least, double most) {
    auto* values = new QValueAxis;
    const double margin = most > least ? 0 : std::max(std::abs(most) / 10, 1e-12);
    values->setRange((least - margin) / unit.scale, (most + margin) / unit.scale);
    values->setLabelFormat("%.6g");
    values->setTitleText(
        (unit.symbol.empty() ? axis.title : axis.title + " [" + toQString(unit.symbol) + ']').toHtmlEscaped());
    QFont font = values->titleFont();
    font.setBold(false);
    values->setTitleFont(font);
    return values;
}

} // namespace

std::string csvOf(const Plot& plot) {
    const auto titled = [](const QString& title, const std::string& unit) {
        return title.toStdString() + (unit.empty() ? "" : " [" + unit + "]");
    };
    Cells rows{{titled(plot.across.title, plot.across.unit)}};
    for (const Plot::Series& series : plot.series) {
        rows.front().emplace_back(titled(series.name + ": " + plot.up.title, plot.up.unit));
        for (std::size_t i = 0; i < series.points.size(); ++i) {
            if (rows.size() == i + 1) rows.push_back({series.points[i].x()});
            rows[i + 1].push_back(std::isnan(series.points[i].y()) ? Cell() : series.points[i].y());
        }
    }
    return toCsv(rows);
}

SeriesChart::SeriesChart() {
    setRenderHint(QPainter::Antialiasing);
    setMinimumHeight(110);
    chart()->setMargins({2, 2, 6, 0});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setBackgroundRoundness(0);
    chart()->legend()->setAlignment(Qt::AlignRight);
    chart()->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
}

void SeriesChart::showPlot(Plot plot, UnitSystem system) {
    m_plot = std::move(plot);
    chart()->removeAllSeries();
    for (QAbstractAxis* axis : chart()->axes()) {
        chart()->removeAxis(axis);
        delete axis;
    }
    Box2 values;
    Eigen::AlignedBox1d span;
    for (const Plot::Series& series : m_plot.series) {
        for (const QPointF& point : series.points) {
            span.extend(Eigen::Matrix<double, 1, 1>(point.x()));
            if (!std::isnan(point.y())) values.extend(Vector2(point.x(), point.y()));
        }
    }
    if (values.isEmpty()) return;
    const DisplayUnit along = displayUnitFor(m_plot.across.unit, span.max()[0], system);
    const DisplayUnit up = displayUnitFor(m_plot.up.unit, std::max(values.max().y(), -values.min().y()), system);
    QValueAxis* const across = axisFor(m_plot.across, along, 0, span.max()[0]);
    QValueAxis* const upright = axisFor({{}, m_plot.up.unit}, up, values.min().y(), values.max().y());
    const bool isPicture = testAttribute(Qt::WA_DontShowOnScreen);
    upright->setTitleText((m_plot.up.title + " [" + toQString(up.symbol) + ']').toHtmlEscaped());
    // The panel has no room for a title, so each label carries the unit. Qt takes only ASCII there.
    upright->setTitleVisible(isPicture);
    if (!isPicture) upright->setLabelFormat("%.6g " + asAscii(toQString(up.symbol).replace('%', "%%")));
    upright->setTickCount(isPicture ? 7 : 4);
    upright->applyNiceNumbers();
    across->setTickType(QValueAxis::TicksDynamic);
    across->setTickAnchor(0);
    across->setTickInterval(roundStepBelow(across->max() / 4));
    chart()->setLocalizeNumbers(hasDecimalComma());
    chart()->setLocale(numberLocale());
    chart()->addAxis(across, Qt::AlignBottom);
    chart()->addAxis(upright, Qt::AlignLeft);
    for (std::size_t i = 0; i < m_plot.series.size(); ++i) {
        const Plot::Series& series = m_plot.series[i];
        const auto isGap = [](const QPointF& point) { return std::isnan(point.y()); };
        bool isFirst = true;
        for (auto from = series.points.begin();
             (from = std::find_if_not(from, series.points.end(), isGap)) != series.points.end();) {
            auto* line = new QLineSeries;
            QVector<QPointF> points;
            for (; from != series.points.end() && !isGap(*from); ++from)
                points << QPointF(from->x() / along.scale, from->y() / up.scale);
            line->replace(points);
            line->setName(fontMetrics()
                              .elidedText(series.name.simplified(), Qt::ElideMiddle, std::max(width() / 4, 220))
                              .toHtmlEscaped());
            line->setPen(QPen(QColor(colours[i % colours.size()]), 2, styles[i % styles.size()]));
            line->setPointsVisible(m_plot.isSparse);
            chart()->addSeries(line);
            line->attachAxis(across);
            line->attachAxis(upright);
            chart()->legend()->markers(line).front()->setVisible(std::exchange(isFirst, false));
            connect(line, &QLineSeries::hovered, this, [along, up, name = series.name](const QPointF& at, bool isOn) {
                const QString text =
                    name + '\n' + formatIn(along, at.x() * along.scale, 4) + ": " + formatIn(up, at.y() * up.scale, 3);
                QToolTip::showText(QCursor::pos(), isOn ? asToolTip(text) : QString());
            });
        }
    }
}

QImage SeriesChart::pictureOf(const Plot& plot, UnitSystem system) {
    SeriesChart chart;
    chart.setAttribute(Qt::WA_DontShowOnScreen);
    chart.setAttribute(Qt::WA_QuitOnClose, false);
    chart.resize(1000, 420);
    chart.chart()->legend()->setAlignment(Qt::AlignBottom);
    chart.chart()->setMargins({10, 10, 20, 0});
    chart.showPlot(plot, system);
    chart.show();
    QCoreApplication::sendPostedEvents(chart.chart());
    constexpr int sharpness = 2;
    QImage picture(chart.size() * sharpness, QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    chart.render(&painter);
    return picture;
}

} // namespace soffit::ui
