// Keeps a copy of unsaved work, and offers it back after a crash.
#pragma once

#include "core/base/progress.h"
#include "ui/scene/workbench.h"

#include <QDir>
#include <QLockFile>
#include <QTimer>

#include <future>

namespace soffit::ui {

class Recovery : public QObject {
    Q_OBJECT

public:
    /// Each running Soffit has a folder of its own in `root`, which it locks.
    Recovery(const Workbench& bench, const QString& root, std::chrono::milliseconds delay = std::chrono::seconds(5));
    /// The user has been asked to save by now, so the copy goes.
    ~Recovery() override;

    /// Asks about each copy that a Soffit which no longer runs has left. What is recovered becomes a new file, so that
    /// nothing is overwritten, and takes the place of `wanted`, the file that the user is about to open, if it is a
    /// copy of that or none is wanted. True if it does.
    bool offerLeftovers(const std::filesystem::path& wanted);

private:
    void noteChange();
    void keepCopy();
    void dropCopy();
    /// True if it is recovered and will be opened, which needs a `wanted`.
    bool offer(const QDir& folder, const std::shared_ptr<QLockFile>& lock,
               const std::optional<std::filesystem::path>& wanted);

    Workbench m_bench;
    QDir m_root;
    QDir m_own;
    QLockFile m_lock;
    std::chrono::milliseconds m_delay;
    QTimer m_soon;
    Progress m_progress;
    std::future<void> m_writing;
    bool m_hasWarned = false;
};

} // namespace soffit::ui
