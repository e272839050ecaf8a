// Writes sections of simple HTML as a PDF or as one HTML file. Each section is laid out and let go before the next.
#pragma once

#include "core/base/quantities.h"
#include <QImage>

#include <filesystem>
#include <memory>

namespace soffit::ui {

class ReportFile {
public:
    /// The width of the text, in the pixels of the HTML.
    static constexpr int width = 660;

    /// A PDF unless the name ends in .html or .htm.
    [[nodiscard]] static std::unique_ptr<ReportFile> create(const std::filesystem::path& path, const QString& title,
                                                            UnitSystem system);
    virtual ~ReportFile() = default;

    /// The element that shows it as large as fits in `room`, for the next section.
    [[nodiscard]] QString picture(const QImage& image, const QSize& room, const QString& description);
    /// It begins a new page unless it fits on this one.
    virtual void addSection(const QString& html) = 0;
    /// The whole file.
    [[nodiscard]] virtual QByteArray finish() = 0;

private:
    [[nodiscard]] virtual QString sourceOf(const QImage& image) = 0;
};

} // namespace soffit::ui
