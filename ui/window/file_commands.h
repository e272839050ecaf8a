// The commands of the File and Edit menus.
#pragma once

#include "ui/scene/workbench.h"

#include <QObject>

#include <filesystem>
#include <functional>

class QAction;
class QMenu;
class QToolBar;

namespace soffit::ui {

class FileCommands : public QObject {
    Q_OBJECT

public:
    explicit FileCommands(const Workbench& bench);

    void fillFileMenu(QMenu& menu);
    void fillEditMenu(QMenu& menu);
    void fillToolBar(QToolBar& bar);
    [[nodiscard]] QAction* openAction() const { return m_open; }
    [[nodiscard]] QAction* addReferenceAction() const { return m_addReference; }
    [[nodiscard]] QAction* staadAction() const { return m_staad; }

    void open(const std::filesystem::path& path, const std::function<void()>& then = {});
    /// Offers to save any edits, and then goes on unless the user cancels.
    void afterSaving(const std::function<void()>& proceed);
    [[nodiscard]] static QStringList recentFiles();

Q_SIGNALS:
    void recentFilesChanged();

private:
    void declareActions();
    void updateActions();
    void rememberFile();
    void save(bool askForName, const std::function<void()>& then = {});
    void saveInPlace(const std::function<void()>& then);
    void exportShapes(bool onlySelection);
    void check();

    Workbench m_bench;
    /// Of the model's file, when it was opened or last saved.
    QString m_stamp;
    QAction* m_open = nullptr;
    QAction* m_addReference = nullptr;
    QAction* m_save = nullptr;
    QAction* m_saveAs = nullptr;
    QAction* m_exportModel = nullptr;
    QAction* m_exportSelection = nullptr;
    QAction* m_staad = nullptr;
    QAction* m_check = nullptr;
    QAction* m_close = nullptr;
    QAction* m_undo = nullptr;
    QAction* m_redo = nullptr;
};

} // namespace soffit::ui
