// Runs slow work in the background, with progress and Cancel.
#pragma once

#include "core/base/problem.h"
#include "core/base/progress.h"

#include <QObject>

#include <functional>
#include <list>
#include <thread>

namespace soffit::ui {

class Jobs : public QObject {
    Q_OBJECT

public:
    /// What is left to do in the window's thread once the work has succeeded.
    using Finish = std::function<void()>;
    /// Runs in another thread, so it may use only what it has captured by value.
    using Work = std::function<Finish(const Progress&)>;

    enum class Kind {
        /// Shown in the status bar, and stopped by Cancel.
        Visible,
        /// Small work that nobody asked for by name, such as a thumbnail.
        Quiet,
        /// Shown, but carried through whatever happens: saving.
        Essential,
    };

    ~Jobs() override;

    /// Cancel the returned handle to drop the job: its Finish then never runs.
    Progress start(const Text& title, Work work, Kind kind = Kind::Visible);
    /// On the user's behalf.
    void cancelVisible();
    void cancelAll();
    /// Before what they use is destroyed. It waits for them, and no Finish runs afterwards.
    void stopAll();

    [[nodiscard]] bool isIdle() const { return m_running.empty(); }
    /// Of the latest job that is shown.
    [[nodiscard]] std::optional<Progress> shownProgress() const;

Q_SIGNALS:
    void changed();
    void refused(const soffit::Problems& problems);
    void cancelledByUser();

private:
    struct Job {
        Progress progress;
        Kind kind;
        std::thread thread;
    };
    [[nodiscard]] Finish attempt(const Work& work, const Progress& progress);

    std::list<Job> m_running;
};

} // namespace soffit::ui
