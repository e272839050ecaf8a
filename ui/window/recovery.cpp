#include "ui/window/recovery.h"

#include "core/base/files.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"

#include <QAbstractButton>
#include <QDateTime>
#include <QMessageBox>
#include <QUuid>

namespace soffit::ui {
namespace {

constexpr auto copyName = "model.ifc";
/// It holds the path of the model's own file.
constexpr auto homeName = "home.txt";

QString lockOf(const QDir& folder) {
    return folder.path() + ".lock";
}

} // namespace

Recovery::Recovery(const Workbench& bench, const QString& root, std::chrono::milliseconds delay)
    : m_bench(bench), m_root(root), m_own(m_root.filePath(QUuid::createUuid().toString(QUuid::Id128))),
      m_lock(lockOf(m_own)), m_delay(delay) {
    m_root.mkpath(".");
    m_lock.tryLock();
    m_soon.setSingleShot(true);
    m_soon.setInterval(delay);
    connect(&m_soon, &QTimer::timeout, this, &Recovery::keepCopy);
    connect(&bench.session, &Session::edited, this, &Recovery::noteChange);
    connect(&bench.session, &Session::opened, this, &Recovery::dropCopy);
    for (const auto signal : {&Session::particlesEdited, &Session::saved, &Session::opened})
        connect(&bench.session, signal, this, &Recovery::noteChange);
}

Recovery::~Recovery() {
    // An exception that ends the program is a crash too.
    if (std::uncaught_exceptions() == 0) dropCopy();
    if (m_writing.valid()) m_writing.wait();
}

void Recovery::noteChange() {
    if (!m_bench.session.model() || !m_bench.session.document().isModified())
        dropCopy();
    else if (!m_soon.isActive())
        m_soon.start();
}

void Recovery::keepCopy() {
    if (m_writing.valid() && m_writing.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
        return m_soon.start();
    m_own.mkpath(m_own.path());
    m_progress = Progress();
    m_writing = std::async(std::launch::async, [this, progress = m_progress, model = m_bench.session.model(),
                                                folder = toPath(m_own.path())] {
        const auto start = std::chrono::steady_clock::now();
        try {
            writeFileAtomically(folder / homeName, toUtf8(std::filesystem::absolute(model->document.storage().path())));
            std::ignore = model->document.write(folder / copyName, progress);
        } catch (const Cancelled&) {
            return;
        } catch (const std::exception&) {
            QMetaObject::invokeMethod(this, [this] {
                if (!std::exchange(m_hasWarned, true))
                    Q_EMIT m_bench.session.notice(
                        Severity::Warning,
                        tr("No copy of unsaved work can be kept in %1. Save often, and check the free space.")
                            .arg(m_root.path()));
            });
        }
        // A large model is copied less often, so that copying takes at most a tenth of the time.
        const auto pause =
            std::chrono::duration_cast<std::chrono::milliseconds>(10 * (std::chrono::steady_clock::now() - start));
        QMetaObject::invokeMethod(this, [this, pause] { m_soon.setInterval(std::max(m_delay, pause)); });
    });
}

void Recovery::dropCopy() {
    m_soon.stop();
    m_progress.cancel();
    if (m_writing.valid()) m_writing.wait();
    m_own.removeRecursively();
}

bool Recovery::offerLeftovers(const std::filesystem::path& wanted) {
    bool opensOne = false;
    for (const QString& name : m_root.entryList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Time)) {
        QDir folder(m_root.filePath(name));
        const auto lock = std::make_shared<QLockFile>(lockOf(folder));
        // A lock is stale only when its program has gone, however old it is.
        lock->setStaleLockTime(0);
        if (!lock->tryLock()) continue;
        if (!folder.exists(copyName))
            folder.removeRecursively();
        else if (offer(folder, lock, opensOne ? std::nullopt : std::optional(wanted)))
            opensOne = true;
    }
    return opensOne;
}

bool Recovery::offer(const QDir& folder, const std::shared_ptr<QLockFile>& lock,
                     const std::optional<std::filesystem::path>& wanted) {
    QFile homeFile(folder.filePath(homeName));
    const std::filesystem::path home =
        toPath(homeFile.open(QIODevice::ReadOnly) ? QString::fromUtf8(homeFile.readAll()) : copyName);
    QMessageBox question(
        QMessageBox::Question, tr("Unsaved work"),
        tr("Soffit ended without saving your edits to %1. It kept a copy from %2.")
            .arg(pathToQString(home.filename()),
                 QLocale().toString(QFileInfo(folder.filePath(copyName)).lastModified(), QLocale::ShortFormat)),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_bench.window);
    question.setTextFormat(Qt::PlainText);
    question.button(QMessageBox::Save)->setText(tr("&Recover as a New File…"));
    question.button(QMessageBox::Discard)->setText(tr("&Delete the Copy"));
    question.button(QMessageBox::Cancel)->setText(tr("Ask Me &Next Time"));
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    if (answer == QMessageBox::Discard) QDir(folder).removeRecursively();
    if (answer != QMessageBox::Save) return false;
    const auto path = askFileToSave(m_bench.window, tr("Save the recovered model"), {tr("IFC models (*.ifc *.ifczip)")},
                                    std::filesystem::path(home).replace_extension() += "-recovered.ifc");
    if (!path) return false;
    std::error_code ignored;
    const bool mayOpen = wanted && (wanted->empty() || std::filesystem::equivalent(*wanted, home, ignored));
    const auto work = [&session = m_bench.session, folder, lock, mayOpen, path = *path](const Progress& progress) {
        const Problems problems =
            ifc::Document::open(toPath(folder.filePath(copyName)), progress).write(path, progress);
        if (problems.empty()) QDir(folder).removeRecursively();
        return [&session, mayOpen, path] {
            if (mayOpen)
                session.open(path);
            else
                Q_EMIT session.notice(Severity::Note, tr("Wrote %1.").arg(pathToQString(path)));
        };
    };
    m_bench.session.jobs().start(Text("Writing %1").arg(path->filename()), work, Jobs::Kind::Essential);
    return mayOpen;
}

} // namespace soffit::ui
