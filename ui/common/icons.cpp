#include "ui/common/icons.h"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>

namespace soffit::ui {
namespace {

class GlyphEngine : public QIconEngine {
public:
    GlyphEngine(Icon icon, const QColor& colour) : m_glyph(static_cast<char16_t>(icon)), m_colour(colour) {}

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State) override {
        const QPalette palette = QGuiApplication::palette();
        QColor colour = m_colour.isValid() ? m_colour : palette.color(QPalette::WindowText);
        if (mode == QIcon::Selected) colour = palette.color(QPalette::HighlightedText);
        if (!m_colour.isValid() || mode == QIcon::Disabled) colour.setAlphaF(mode == QIcon::Disabled ? 0.28 : 0.76);
        QFont font("Material Design Icons");
        font.setPixelSize(std::min(area.width(), area.height()));
        font.setStyleStrategy(QFont::NoSubpixelAntialias);
        painter->save();
        painter->setFont(font);
        painter->setPen(colour);
        painter->drawText(area, Qt::AlignCenter, m_glyph);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

    [[nodiscard]] QIconEngine* clone() const override { return new GlyphEngine(*this); }

private:
    QChar m_glyph;
    QColor m_colour;
};

} // namespace

QIcon iconOf(Icon icon, const QColor& colour) {
    return icon == Icon::None ? QIcon() : QIcon(new GlyphEngine(icon, colour));
}

QColor colourOf(Severity severity) {
    const bool isDark = QGuiApplication::palette().window().color().lightness() < 128;
    if (severity == Severity::Error) return isDark ? 0xFF8A80 : 0xC62828;
    return severity == Severity::Warning ? 0xD98A00 : isDark ? 0x7DB8F0 : 0x2F74B5;
}

QIcon iconOf(Severity severity) {
    return iconOf(severity == Severity::Error     ? Icon::Error
                  : severity == Severity::Warning ? Icon::Warning
                                                  : Icon::Note,
                  colourOf(severity));
}

QColor toQColor(const ifc::Colour& colour) {
    return QColor::fromRgbF(colour.red, colour.green, colour.blue);
}

} // namespace soffit::ui
