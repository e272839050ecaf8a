#include "ui/report/report_file.h"

#include "core/base/files.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QCoreApplication>
#include <QLocale>
#include <QPainter>
#include <QPdfWriter>
#include <QTextDocument>
#include <QUrl>

namespace soffit::ui {
namespace {

constexpr auto styleSheet =
    "h1 { font-size: 24px; color: #1D3F63 } h2 { font-size: 16px; color: #1D3F63; margin-top: 14px; margin-bottom: 5px "
    "}"
    "p { margin-top: 5px; margin-bottom: 5px } table { border-collapse: collapse }"
    "th { background-color: #E9EEF4; text-align: left } .quiet { color: #5A6470; font-size: 10px }"
    ".ruled td, .ruled th { border: 1px solid #C9CFD8; padding: 3px; vertical-align: top }";

class HtmlFile : public ReportFile {
public:
    explicit HtmlFile(const QString& title)
        : m_bytes(
              QString(
                  "<!DOCTYPE html>\n<html><head><meta charset='utf-8'><title>%1</title><style>body { font: 12px "
                  "sans-serif; width: %2px; "
                  "margin: 30px auto } section { break-inside: avoid; margin-bottom: 26px } %3</style></head><body>\n")
                  .arg(title.toHtmlEscaped(), QString::number(width), styleSheet)
                  .toUtf8()) {}

    void addSection(const QString& html) override { m_bytes += "<section>" + html.toUtf8() + "</section>\n"; }
    QByteArray finish() override { return m_bytes + "</body></html>\n"; }

private:
    QString sourceOf(const QImage& image) override {
        QBuffer jpeg;
        image.save(&jpeg, "jpg", 85);
        return "data:image/jpeg;base64," + jpeg.data().toBase64();
    }

    QByteArray m_bytes;
};

class PdfFile : public ReportFile {
    Q_DECLARE_TR_FUNCTIONS(ReportFile)
public:
    PdfFile(const QString& title, bool usesLetter) : m_title(title), m_writer(&m_buffer) {
        m_buffer.open(QIODevice::WriteOnly);
        m_writer.setPageSize(QPageSize(usesLetter ? QPageSize::Letter : QPageSize::A4));
        m_writer.setPageMargins({20, 16, 16, 12}, QPageLayout::Millimeter);
        m_writer.setTitle(title);
        m_writer.setCreator("Soffit");
        m_painter.begin(&m_writer);
        const double scale = static_cast<double>(m_writer.width()) / width;
        m_painter.scale(scale, scale);
        m_height = m_writer.height() / scale - footerHeight;
        m_font.setPixelSize(11);
        m_font.setHintingPreference(QFont::PreferNoHinting);
        paintFooter();
    }

    void addSection(const QString& html) override {
        QTextDocument text;
        text.setDefaultFont(m_font);
        text.setDefaultStyleSheet(styleSheet);
        text.setUseDesignMetrics(true);
        text.setDocumentMargin(1);
        for (int i = 0; i < m_pictures.size(); ++i)
            text.addResource(QTextDocument::ImageResource, QUrl(QString("picture:%1").arg(i)), m_pictures[i]);
        m_pictures.clear();
        text.setHtml(html);
        text.setTextWidth(width);
        const double length = text.size().height();
        if (m_used > 0 && m_used + length > m_height) turnPage();
        if (length > m_height) text.setPageSize({width, m_height});
        const int pages = length > m_height ? text.pageCount() : 1;
        for (int page = 0; page < pages; ++page) {
            if (page > 0) turnPage();
            QAbstractTextDocumentLayout::PaintContext context;
            context.clip = {0, page * m_height, width, m_height};
            context.palette.setColor(QPalette::Text, Qt::black);
            m_painter.save();
            m_painter.translate(0, m_used - page * m_height);
            m_painter.setClipRect(context.clip);
            text.documentLayout()->draw(&m_painter, context);
            m_painter.restore();
        }
        constexpr double gap = 20;
        m_used += text.documentLayout()->blockBoundingRect(text.lastBlock()).bottom() - (pages - 1) * m_height + gap;
    }

    QByteArray finish() override {
        m_painter.end();
        return m_buffer.data();
    }

private:
    static constexpr double footerHeight = 28;

    QString sourceOf(const QImage& image) override {
        m_pictures << image.convertToFormat(QImage::Format_RGB32);
        return QString("picture:%1").arg(m_pictures.size() - 1);
    }

    void turnPage() {
        m_writer.newPage();
        m_used = 0;
        ++m_page;
        paintFooter();
    }

    void paintFooter() {
        const QRectF footer(0, m_height, width, footerHeight);
        QFont small = m_font;
        small.setPixelSize(9);
        m_painter.setFont(small);
        m_painter.setPen(QColor(0x5A6470));
        m_painter.drawText(footer, Qt::AlignBottom | Qt::AlignLeft,
                           QFontMetrics(small).elidedText(m_title, Qt::ElideMiddle, width - 90));
        m_painter.drawText(footer, Qt::AlignBottom | Qt::AlignRight, tr("Page %1").arg(m_page));
    }

    QString m_title;
    QBuffer m_buffer;
    QPdfWriter m_writer;
    QPainter m_painter;
    QFont m_font;
    QList<QImage> m_pictures;
    double m_height = 0;
    double m_used = 0;
    int m_page = 1;
};

} // namespace

std::unique_ptr<ReportFile> ReportFile::create(const std::filesystem::path& path, const QString& title,
                                               UnitSystem system) {
    if (extensionOf(path) == ".html" || extensionOf(path) == ".htm") return std::make_unique<HtmlFile>(title);
    return std::make_unique<PdfFile>(title, system == UnitSystem::US);
}

QString ReportFile::picture(const QImage& image, const QSize& room, const QString& description) {
    constexpr int pixelsPerDot = 3;
    if (image.isNull()) return {};
    const QSize size = image.size().scaled(room, Qt::KeepAspectRatio).expandedTo({1, 1});
    const QImage fitted = image.width() > pixelsPerDot * size.width()
                              ? image.scaled(size * pixelsPerDot, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                              : image;
    return QString("<img src=\"%1\" width=\"%2\" height=\"%3\" alt=\"%4\">")
        .arg(sourceOf(fitted), QString::number(size.width()), QString::number(size.height()),
             description.toHtmlEscaped());
}

} // namespace soffit::ui
