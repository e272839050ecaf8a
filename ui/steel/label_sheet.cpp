#include "ui/steel/label_sheet.h"

#include "core/base/files.h"
#include "ui/common/wording.h"

#include <QBuffer>
#include <QPainter>
#include <QPainterPath>
#include <QPdfWriter>

namespace soffit::ui {
namespace {

/// Ten dots to the millimetre.
constexpr int resolution = 254;
constexpr double padding = 45;

/// With the margin of four modules that scanners need, of which the label's padding gives a part.
void drawSymbol(QPainter& painter, const QRectF& square, const std::string& code) {
    const std::vector<std::vector<bool>> rows = steel::symbolOf(code);
    const double module = square.width() / static_cast<double>(rows.size() + 4);
    // One path, so that no seams show between the modules.
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    for (double y = 2; const std::vector<bool>& row : rows) {
        for (auto run = row.begin(); (run = std::find(run, row.end(), true)) != row.end();) {
            const auto end = std::find(run, row.end(), false);
            path.addRect(square.left() + static_cast<double>(run - row.begin()) * module, square.top() + y * module,
                         static_cast<double>(end - run) * module, module);
            run = end;
        }
        ++y;
    }
    painter.fillPath(path, Qt::black);
}

void drawLabel(QPainter& painter, const QRectF& label, const steel::Label& content, double symbolShare) {
    QRectF area = label.adjusted(padding, padding, -padding, -padding);
    const double side = std::min(area.height(), area.width() * 0.45);
    drawSymbol(painter, {area.topLeft(), symbolShare * QSizeF(side, side)}, content.code);
    area.setLeft(area.left() + side);

    // The code must stand there whole, to be typed where the symbol is scratched.
    constexpr int anywhere = static_cast<int>(Qt::TextWrapAnywhere) | Qt::AlignTop;
    const QString code = toQString(content.code);
    QFont font("DejaVu Sans Mono", -1, QFont::Bold);
    for (int size = 48; size >= 12; size -= 2) {
        font.setPixelSize(size);
        painter.setFont(font);
        const QRectF needed = painter.boundingRect(area, anywhere, code);
        if (needed.height() <= (size > 32 ? 1.5 * size : area.height() * 0.55)) break;
    }
    QRectF used;
    painter.drawText(area, anywhere, code, &used);
    area.setTop(used.bottom() + 8);

    font = QFont("DejaVu Sans");
    font.setPixelSize(30);
    painter.setFont(font);
    QStringList lines{toQString(content.name)};
    for (const auto& [title, value] : content.facts)
        lines << toQString(title) + ": " + toQString(value);
    for (const QString& line : lines) {
        if (area.height() < painter.fontMetrics().height()) break;
        painter.drawText(
            area, Qt::AlignTop,
            painter.fontMetrics().elidedText(line.simplified(), Qt::ElideMiddle, static_cast<int>(area.width())));
        area.setTop(area.top() + painter.fontMetrics().height() + 3);
    }
}

} // namespace

void writeLabelSheet(const std::filesystem::path& path, const std::vector<steel::Label>& labels, LabelPaper paper,
                     const Progress& progress) {
    const bool isA4 = paper == LabelPaper::A4;
    constexpr std::size_t columns = 2;
    const std::size_t perSheet = columns * (isA4 ? 6 : 5);
    const QRectF first = isA4 ? QRectF(0, 45, 1050, 480) : QRectF(40, 127, 1016, 508);
    const double gap = isA4 ? 0 : 48;
    QBuffer pdf;
    pdf.open(QIODevice::WriteOnly);
    QPdfWriter writer(&pdf);
    writer.setCreator("Soffit");
    writer.setResolution(resolution);
    writer.setPageLayout({QPageSize(isA4 ? QPageSize::A4 : QPageSize::Letter), QPageLayout::Portrait, {}});
    QPainter painter(&writer);
    for (std::size_t i = 0; i < labels.size(); ++i) {
        progress.report(static_cast<double>(i) / static_cast<double>(labels.size()));
        if (i > 0 && i % perSheet == 0) writer.newPage();
        const std::size_t row = i % perSheet / columns;
        // A decoder that sees a whole sheet pairs the corner marks by their size, and mixes up those of equal symbols.
        const double symbolShare = 1 - 0.033 * static_cast<double>(i % perSheet);
        drawLabel(painter,
                  first.translated(static_cast<double>(i % columns) * (first.width() + gap),
                                   static_cast<double>(row) * first.height()),
                  labels[i], symbolShare);
    }
    painter.end();
    writeFileAtomically(path, {pdf.data().constData(), static_cast<std::size_t>(pdf.size())});
}

} // namespace soffit::ui
