#include "ui/common/file_dialogs.h"

#include "ui/common/wording.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>

namespace soffit::ui {
namespace {

constexpr auto folderKey = "lastFolder";

QString lastFolder() {
    for (const QString& folder :
         {QSettings().value(folderKey).toString(), QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)})
        if (!folder.isEmpty() && QDir(folder).exists()) return folder;
    return QDir::homePath();
}

std::optional<std::filesystem::path> chosen(const QString& name) {
    if (name.isEmpty()) return std::nullopt;
    QSettings().setValue(folderKey, QFileInfo(name).absolutePath());
    return toPath(name);
}

QString extensionIn(const QString& filter) {
    return QRegularExpression(R"(\*\.(\w+))").match(filter).captured(1);
}

QDir sampleFolder() {
    return {resourceFolder() + "/samples"};
}

} // namespace

std::optional<std::filesystem::path> askFileToOpen(QWidget& parent, const QString& title, const QString& filters) {
    const QString allFiles = QCoreApplication::translate("FileDialogs", "All files (*)");
    return chosen(QFileDialog::getOpenFileName(&parent, title, lastFolder(),
                                               filters.isEmpty() ? allFiles : filters + ";;" + allFiles));
}

std::vector<std::filesystem::path> askFilesToOpen(QWidget& parent, const QString& title) {
    std::vector<std::filesystem::path> files;
    for (const QString& name : QFileDialog::getOpenFileNames(&parent, title, lastFolder()))
        files.push_back(chosen(name).value());
    return files;
}

std::optional<std::filesystem::path> askFileToSave(QWidget& parent, const QString& title, const QStringList& filters,
                                                   const std::filesystem::path& suggestion, int* chosenFilter) {
    QFileDialog dialog(&parent, title,
                       isSample(suggestion) ? lastFolder() : QFileInfo(pathToQString(suggestion)).absolutePath());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(extensionIn(filters.front()));
    dialog.selectFile(pathToQString(suggestion.filename()));
    QObject::connect(&dialog, &QFileDialog::filterSelected,
                     [&](const QString& filter) { dialog.setDefaultSuffix(extensionIn(filter)); });
    if (dialog.exec() != QDialog::Accepted) return std::nullopt;

    if (chosenFilter != nullptr) *chosenFilter = filters.indexOf(dialog.selectedNameFilter());
    QString name = dialog.selectedFiles().front();
    const QRegularExpression known(R"(\*\.)" + QRegularExpression::escape(QFileInfo(name).suffix()) + "[ )]",
                                   QRegularExpression::CaseInsensitiveOption);
    if (!filters.filter(known).isEmpty()) return chosen(name);
    // "Pier 2.1" has a dot, so the dialog added nothing, and has not asked about the name that will be written.
    name += '.' + dialog.defaultSuffix();
    const QString question =
        QCoreApplication::translate("FileDialogs", "%1 already exists. Do you want to replace it?");
    const bool mayWrite = !QFileInfo::exists(name) ||
                          QMessageBox::question(&parent, title, asToolTip(question.arg(name))) == QMessageBox::Yes;
    return mayWrite ? chosen(name) : std::nullopt;
}

QStringList sampleModels() {
    QStringList paths;
    for (const char* name : {"three-span-bridge.ifc", "steel-inclusion.ifc", "box-girder-diaphragm.ifc"})
        if (sampleFolder().exists(name)) paths << sampleFolder().absoluteFilePath(name);
    return paths;
}

bool isSample(const std::filesystem::path& path) {
    return sampleFolder().exists() && QFileInfo(pathToQString(path)).absoluteDir() == sampleFolder();
}

std::filesystem::path pathOfUnsaved(const QString& fileName) {
    return toPath(sampleFolder().absoluteFilePath(fileName));
}

QString resourceFolder() {
    return QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../share/soffit");
}

} // namespace soffit::ui
