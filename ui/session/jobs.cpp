#include "ui/session/jobs.h"

#include <QCoreApplication>

namespace soffit::ui {

Jobs::~Jobs() {
    stopAll();
}

void Jobs::stopAll() {
    cancelAll();
    for (Job& job : m_running)
        job.thread.join();
    QCoreApplication::removePostedEvents(this);
    m_running.clear();
}

Progress Jobs::start(const Text& title, Work work, Kind kind) {
    Progress progress;
    progress.beginStage(title);
    const auto job = m_running.insert(m_running.end(), {progress, kind});
    job->thread = std::thread([this, job, progress, work = std::move(work)] {
        const Finish finish = attempt(work, progress);
        QMetaObject::invokeMethod(
            this,
            [this, job, progress, finish] {
                job->thread.join();
                m_running.erase(job);
                const auto guarded = [&](const Progress&) {
                    finish();
                    return Finish();
                };
                if (const Finish failed = finish && !progress.isCancelled() ? attempt(guarded, progress) : Finish())
                    failed();
                Q_EMIT changed();
            },
            Qt::QueuedConnection);
    });
    Q_EMIT changed();
    return progress;
}

Jobs::Finish Jobs::attempt(const Work& work, const Progress& progress) {
    Problems problems;
    try {
        return work(progress);
    } catch (const Cancelled&) {
        return {};
    } catch (const Refusal& refusal) {
        problems = refusal.problems();
    } catch (const std::bad_alloc&) {
        problems = {{.what = Text("There is not enough memory."),
                     .remedy = Text("Close other programs, or use a smaller model.")}};
    } catch (const std::exception& error) {
        problems = {{.what = Text("Soffit failed: %1.").arg(error.what()),
                     .remedy = Text("Please report this, with the model.")}};
    }
    return [this, problems] { Q_EMIT refused(problems); };
}

void Jobs::cancelVisible() {
    for (const Job& job : m_running)
        if (job.kind == Kind::Visible) job.progress.cancel();
    Q_EMIT cancelledByUser();
    Q_EMIT changed();
}

void Jobs::cancelAll() {
    for (const Job& job : m_running)
        if (job.kind != Kind::Essential) job.progress.cancel();
}

std::optional<Progress> Jobs::shownProgress() const {
    for (const Job& job : m_running | std::views::reverse)
        if (job.kind != Kind::Quiet && !job.progress.isCancelled()) return job.progress;
    return std::nullopt;
}

} // namespace soffit::ui
