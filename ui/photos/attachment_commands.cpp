#include "ui/photos/attachment_commands.h"
#include <QMessageBox>

#include "core/base/files.h"
#include "core/base/strings.h"
#include "core/exchange/exif.h"
#include "core/ifc/attachments.h"
#include "render/rectifying.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/wording.h"
#include "ui/inspect/defect_tools.h"
#include "ui/inspect/timeline.h"
#include "ui/photos/photo_dialogs.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

#include <QBuffer>
#include <QDesktopServices>
#include <QPainter>
#include <QUrl>

namespace soffit::ui {
namespace fs = std::filesystem;
namespace {

QImage reminderOf(const MarkedPhoto& photo) {
    constexpr int side = 190;
    QImage small = photo.picture.scaled(side, side, Qt::KeepAspectRatio, Qt::SmoothTransformation)
                       .convertToFormat(QImage::Format_RGB32);
    QPainter painter(&small);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF inside = QRectF(small.rect()).adjusted(8, 8, -8, -8);
    for (int i = 0; i < photo.marks.size(); ++i) {
        const QPointF mark = photo.marks[i] * small.width() / photo.picture.width();
        paintNumber(painter,
                    {qBound(inside.left(), mark.x(), inside.right()), qBound(inside.top(), mark.y(), inside.bottom())},
                    i + 1, 0xE0600A);
    }
    return small;
}

/// How many folders and names the two have in common at their ends.
int sharedTail(std::string address, const fs::path& file) {
    std::ranges::replace(address, '\\', '/');
    int count = 0;
    for (fs::path one = pathFromUtf8(address), other = file;
         one.has_filename() && equalsIgnoringCase(toUtf8(one.filename()), toUtf8(other.filename()));
         one = one.parent_path(), other = other.parent_path())
        ++count;
    return count;
}

/// The others whose paths differ from that of `address` only in the part that the found file has too.
std::map<std::string, fs::path> findBeside(const ifc::Document& document, const std::string& address,
                                           const fs::path& file) {
    std::map<std::string, fs::path> found{{address, file}};
    std::string lost = address;
    fs::path folder = file;
    for (int level = std::max(1, sharedTail(address, file)); level > 0; --level, folder = folder.parent_path())
        lost.erase(lost.size() < 2 ? 0 : lost.find_last_of("/\\", lost.size() - 2) + 1);
    for (const ifc::AttachmentUse& use : ifc::missingAttachments(document)) {
        if (!use.name.starts_with(lost)) continue;
        std::error_code error;
        for (const fs::path& reading : ifc::readingsOf(use.name.substr(lost.size())))
            if (fs::is_regular_file(folder / reading, error)) found.emplace(use.name, folder / reading);
    }
    return found;
}

} // namespace

void AttachmentCommands::askAndAttach(Id defect) {
    const std::vector<fs::path> files = askFilesToOpen(m_bench.window, tr("Add photos, sketches, videos or documents"));
    if (!files.empty()) attach(defect, files);
}

void AttachmentCommands::attach(Id defect, const std::vector<fs::path>& files) {
    const auto work = [=, this, model = m_bench.session.model(),
                       blank = m_editor.timeline().blankObservation()](const Progress& progress) {
        std::vector<damage::DefectDocument> documents;
        for (const fs::path& file : files) {
            progress.report(static_cast<double>(documents.size()) / static_cast<double>(files.size()));
            if (std::error_code error; !fs::is_regular_file(file, error))
                throw Refusal({toUtf8(file)}, Text("This is no file that can be read."),
                              Text("Choose the photos themselves."));
            documents.push_back({Id::None, ifc::attachmentNameFor(model->document.storage(), file),
                                 toUtf8(file.filename()), blank.date, exchange::dateTaken(file)});
        }
        return [=, this] {
            if (m_bench.session.model()->defects.find(defect) == nullptr) return;
            for (std::size_t i = 0; i < files.size(); ++i)
                m_bench.session.borrow(documents[i].address, fs::absolute(files[i]));
            m_editor.record(Text("Add photos or documents"), [&](damage::Recorder& recorder) {
                std::set<std::string> known;
                for (const damage::DefectDocument& document : damage::documentsOf(recorder.document().find(defect)))
                    known.insert(document.address);
                for (const damage::DefectDocument& document : documents)
                    if (known.insert(document.address).second) recorder.attach(defect, document);
                if (recorder.defects().find(defect)->history.on(blank.date) == nullptr) recorder.observe(defect, blank);
            });
        };
    };
    m_bench.session.jobs().start(Text("Adding the files"), work);
}

void AttachmentCommands::drape(Id defect, const std::string& address) {
    const Id host = m_bench.session.model()->defects.find(defect)->host;
    if (host == Id::None)
        return m_bench.session.refuse(
            {{.what = Text("This defect is on no component."), .remedy = Text("Move it onto one first.")}});
    const std::optional<MarkedPhoto> photo = markPhoto(m_bench, address);
    if (!photo) return;
    m_tools.askForFourSpots(
        host, reminderOf(*photo),
        [=, this](const std::array<damage::Spot, 4>& clicked, const std::function<void()>& done) {
            const fs::path file =
                toPath(m_scratch.filePath(QString::number(++m_scratchFolders))) /
                pathFromUtf8(toUtf8(pathFromUtf8(ifc::fileNameIn(address)).stem()) + "-rectified.jpg");
            const auto work = [=, this, model = m_bench.session.model(),
                               date = m_editor.timeline().recording().date](const Progress& progress) {
                const damage::Surface surface = damage::surfaceOf(model->document, host, Id::None, date, progress);
                std::array<damage::Spot, 4> spots = clicked;
                for (damage::Spot& spot : spots)
                    spot = ontoSurface(surface, spot);
                const damage::Draping draping = damage::drape(surface, spots, photo->projection);
                QBuffer bytes;
                render::rectified(photo->picture, photo->marks, draping).save(&bytes, "jpg", 92);
                fs::create_directories(file.parent_path());
                writeFileAtomically(file, bytes.data().toStdString());
                return [=, this, name = ifc::attachmentNameFor(model->document.storage(), file)] {
                    if (m_bench.session.model()->defects.find(defect) == nullptr) return;
                    m_bench.session.borrow(name, file);
                    if (!m_editor.record(Text("Drape photo"), [&](damage::Recorder& recorder) {
                            recorder.drape(defect, draping.mesh, name, address, date);
                        }))
                        return;
                    done();
                    m_bench.display.setViewSettings({damage::View::Photos});
                };
            };
            m_bench.session.jobs().start(Text("Rectifying the photo"), work);
        });
}

void AttachmentCommands::open(const damage::DefectDocument& document) {
    const QString address = toQString(document.address);
    const auto show = [this, address](const QUrl& url) {
        // The model chooses the title under which a document is listed, so that says nothing of what it is.
        QMessageBox question(
            QMessageBox::Question, tr("Open a document"),
            tr("Open this in another program?") + "\n\n" +
                (url.isLocalFile() ? url.toLocalFile() : url.toString(QUrl::RemoveUserInfo | QUrl::FullyEncoded)),
            QMessageBox::Open | QMessageBox::Cancel, &m_bench.window);
        question.setTextFormat(Qt::PlainText);
        if (question.exec() != QMessageBox::Open) return;
        if (!QDesktopServices::openUrl(url))
            Q_EMIT m_bench.session.notice(Severity::Warning,
                                          tr("The system has no program that opens %1.").arg(address));
    };
    if (const QUrl url(address); url.scheme() == "http" || url.scheme() == "https") return show(url);
    const std::optional<ifc::Attachment> found = m_bench.session.document().storage().findAttachment(document.address);
    if (!found) return locate(document.address);
    if (!ifc::isMedia(*found))
        return m_bench.session.refuse(
            {{.what =
                  Text("Soffit does not open %1, since a file of that kind might be a program.").arg(document.address),
              .remedy = Text("Open it yourself if you trust it.")}});
    if (!found->archive) return show(QUrl::fromLocalFile(QFileInfo(pathToQString(found->file)).canonicalFilePath()));
    const fs::path copy =
        toPath(m_scratch.filePath(QString::number(++m_scratchFolders))) / pathFromUtf8(ifc::fileNameIn(found->entry));
    m_bench.session.jobs().start(Text("Unpacking %1").arg(copy.filename()), [=](const Progress&) {
        found->copyTo(copy);
        return [=] { show(QUrl::fromLocalFile(pathToQString(copy))); };
    });
}

void AttachmentCommands::locate(const std::string& address) {
    const std::optional<fs::path> file = askFileToOpen(m_bench.window, tr("Locate %1").arg(toQString(address)), {});
    if (!file) return;
    m_bench.session.jobs().start(
        Text("Looking for the missing files"), [=, this, model = m_bench.session.model()](const Progress& progress) {
            std::map<std::string, std::pair<std::string, fs::path>> found;
            for (const auto& [former, path] : findBeside(model->document, address, fs::absolute(*file))) {
                progress.throwIfCancelled();
                found[former] = {ifc::attachmentNameFor(model->document.storage(), path), path};
            }
            return [this, found] {
                for (const auto& [former, now] : found)
                    m_bench.session.borrow(now.first, now.second);
                m_editor.record(Text("Locate files"), [&](damage::Recorder& recorder) {
                    for (const auto& [former, now] : found)
                        recorder.renameAttachment(former, now.first);
                });
                Q_EMIT m_bench.session.notice(Severity::Note, tr("Files found: %1.").arg(found.size()));
            };
        });
}

} // namespace soffit::ui
