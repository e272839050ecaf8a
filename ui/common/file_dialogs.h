// Asks for a file's name, starting in the folder that was used last.
#pragma once

#include <QStringList>

#include <filesystem>
#include <optional>
#include <vector>

class QWidget;

namespace soffit::ui {

/// Filters are such as "STAAD.Pro input (*.std)".
[[nodiscard]] std::optional<std::filesystem::path> askFileToOpen(QWidget& parent, const QString& title,
                                                                 const QString& filters);
[[nodiscard]] std::vector<std::filesystem::path> askFilesToOpen(QWidget& parent, const QString& title);
/// A name typed without one of the filters' extensions gets the chosen filter's.
[[nodiscard]] std::optional<std::filesystem::path> askFileToSave(QWidget& parent, const QString& title,
                                                                 const QStringList& filters,
                                                                 const std::filesystem::path& suggestion,
                                                                 int* chosenFilter = nullptr);

/// The models that come with the program, the bridge first, and whether a file is one of them.
[[nodiscard]] QStringList sampleModels();
[[nodiscard]] bool isSample(const std::filesystem::path& path);
/// For a model that has no file yet. It counts as a sample, so that Save asks for a name.
[[nodiscard]] std::filesystem::path pathOfUnsaved(const QString& fileName);
/// share/soffit, found from where the program lies.
[[nodiscard]] QString resourceFolder();

} // namespace soffit::ui
