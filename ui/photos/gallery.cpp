#include "ui/photos/gallery.h"

#include "core/ifc/attachments.h"
#include "render/pictures.h"
#include "ui/common/actions.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/inspect/defect_wording.h"
#include "ui/photos/photo_dialogs.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

#include <QListWidget>
#include <QToolButton>
#include <QVBoxLayout>

namespace soffit::ui {
namespace {

constexpr QSize thumbnailSize(116, 80);

QIcon untinted(const QPixmap& picture) {
    QIcon icon(picture);
    icon.addPixmap(picture, QIcon::Selected);
    return icon;
}

bool isPhoto(const damage::DefectDocument& document) {
    return ifc::isPictureName(document.address) && !ifc::readingsOf(document.address).empty();
}

} // namespace

Gallery::Gallery(const Workbench& bench, DefectEditor& editor, AttachmentCommands& commands)
    : m_bench(bench), m_editor(editor), m_commands(commands), m_list(new QListWidget),
      m_add(declareAction(bench.window,
                          {"inspect.attach", tr("Add P&hotos or Documents…"), Icon::Attach, QKeySequence("Ctrl+P")},
                          [this] { m_commands.askAndAttach(m_defect); })),
      m_drape(declareAction(
          bench.window,
          {"inspect.drape", tr("Drape the Ph&oto…"), Icon::Drape, {}, tr("Lay the photo on the model, by four points")},
          [this] { m_commands.drape(owner(), std::string(current()->address)); })),
      m_undrape(declareAction(bench.window, {"inspect.undrape", tr("Take the Photo Off the Model")},
                              [this] {
                                  m_editor.record(Text("Take photo off the model"), [&](damage::Recorder& recorder) {
                                      recorder.undrape(owner(), current()->address);
                                  });
                              })),
      m_locate(declareAction(
          bench.window, {"inspect.locate", tr("Locate a Missing &File…"), Icon::Search},
          [this] {
              const std::vector<ifc::AttachmentUse> missing = ifc::missingAttachments(m_bench.session.document());
              if (missing.empty())
                  Q_EMIT m_bench.session.notice(Severity::Note, tr("No photo or document is missing."));
              else
                  m_commands.locate(std::string(current() != nullptr && isMissing(*current()) ? current()->address
                                                                                              : missing.front().name));
          })),
      m_remove(declareAction(
          bench.window, {"inspect.detach", tr("Remove from the Defect"), Icon::Delete, {}, tr("The file itself stays")},
          [this] {
              m_editor.record(Text("Remove photo or document"),
                              [&](damage::Recorder& recorder) { recorder.detach(owner(), *current()); });
          })) {
    m_add->setIconText(tr("Add"));
    m_drape->setIconText(tr("Drape"));
    m_locate->setIconText(tr("Locate"));
    m_list->setObjectName("gallery");
    m_list->setViewMode(QListView::IconMode);
    m_list->setMovement(QListView::Static);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setIconSize(thumbnailSize);
    m_list->setGridSize(thumbnailSize + QSize(10, 2 * fontMetrics().height() + 10));
    m_list->setTextElideMode(Qt::ElideMiddle);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_list->addActions({m_drape, m_undrape, m_locate, m_remove});
    showWhenEmpty(*m_list, tr("Add photos, sketches, videos or reports, or drop them on the window."));
    auto* row = new QHBoxLayout;
    row->setSpacing(0);
    for (QAction* action : {m_add, m_drape, m_locate})
        row->addWidget(buttonFor(action, Qt::ToolButtonTextBesideIcon));
    row->addStretch();
    row->addWidget(buttonFor(m_remove));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 0, 4, 4);
    layout->setSpacing(2);
    layout->addLayout(row);
    layout->addWidget(m_list);

    connect(m_list, &QListWidget::currentRowChanged, this, &Gallery::updateActions);
    connect(m_list, &QListWidget::itemActivated, this, &Gallery::openCurrent);
    connect(&bench.session, &Session::opened, this, [this] { m_thumbnails.clear(); });
    connect(&bench.session, &Session::selectionChanged, this, &Gallery::refresh);
    connect(&bench.session, &Session::edited, this, &Gallery::refresh);
    connect(&bench.display, &Display::viewChanged, this, &Gallery::refresh);
    refresh();
}

const damage::DefectDocument* Gallery::current() const {
    const int row = m_list->currentRow();
    return row >= 0 && row < std::ssize(m_documents) ? &m_documents[row] : nullptr;
}

bool Gallery::isMissing(const damage::DefectDocument& document) const {
    return !ifc::readingsOf(document.address).empty() &&
           !m_bench.session.document().storage().findAttachment(document.address);
}

void Gallery::refresh() {
    m_loading.cancel();
    const damage::Defect* const defect = m_editor.selectedDefect();
    const bool isSame = defect != nullptr && defect->id == m_defect;
    const std::size_t formerCount = isSame ? m_documents.size() : 0;
    const int formerRow = isSame ? m_list->currentRow() : 0;
    m_documents.clear();
    m_list->clear();
    m_defect = defect != nullptr ? defect->id : Id::None;
    m_owners.clear();
    if (defect != nullptr)
        for (const damage::Defect* part : m_bench.session.model()->defects.withParts(*defect) | std::views::reverse)
            for (damage::DefectDocument& document : damage::documentsOf(m_bench.session.document().find(part->id)))
                if (m_owners.emplace(document.relation, part->id).second) m_documents.push_back(std::move(document));
    std::erase_if(m_documents, [&](const damage::DefectDocument& one) {
        return one.observed > m_bench.display.viewSettings().date;
    });
    for (const damage::DefectDocument& document : m_documents) {
        const bool isLost = isMissing(document);
        const Date date = document.taken != undated ? document.taken : document.observed;
        const QString detail = isLost ? tr("Missing") : date != undated ? formatDate(date) : QString();
        const QString title =
            fontMetrics().elidedText(toQString(document.title), Qt::ElideMiddle, thumbnailSize.width());
        auto* item = new QListWidgetItem(
            isLost ? iconOf(Severity::Warning)
                   : untinted(iconOf(isPhoto(document) ? Icon::Photo : Icon::Document).pixmap(thumbnailSize.height())),
            title + QChar(QChar::LineSeparator) + detail, m_list);
        item->setToolTip(asToolTip(captionOf(document) + '\n' + toQString(document.address) + '\n' +
                                   (isLost ? tr("Double-click to locate it.") : tr("Double-click to open it."))));
    }
    const int last = m_list->count() - 1;
    m_list->setCurrentRow(isSame && m_documents.size() > formerCount ? last : std::min(std::max(formerRow, 0), last));
    m_loaded = 0;
    loadThumbnails();
    updateActions();
}

void Gallery::loadThumbnails() {
    constexpr std::size_t atOnce = 3;
    std::vector<std::string> wanted;
    const int first = m_loaded;
    for (; m_loaded < m_list->count() && wanted.size() < atOnce; ++m_loaded) {
        const damage::DefectDocument& document = m_documents[m_loaded];
        if (!isPhoto(document) || isMissing(document)) continue;
        const QPixmap* const known = m_thumbnails[toQString(document.address)];
        if (known == nullptr) wanted.push_back(document.address);
        if (known != nullptr)
            m_list->item(m_loaded)->setIcon(known->isNull() ? iconOf(Severity::Error) : untinted(*known));
    }
    if (wanted.empty()) return;
    const auto work = [this, wanted, first, model = m_bench.session.model()](const Progress& progress) {
        std::map<std::string, QImage> pictures;
        for (const std::string& address : wanted) {
            progress.throwIfCancelled();
            try {
                pictures[address] = render::readPhoto(model->document.storage(), address, 2 * thumbnailSize.width());
            } catch (const Refusal&) {
                // Opening it says why.
                pictures[address] = {};
            }
        }
        return [this, pictures, first] {
            for (const auto& [address, picture] : pictures)
                m_thumbnails.insert(toQString(address), new QPixmap(QPixmap::fromImage(picture)));
            m_loaded = first;
            loadThumbnails();
        };
    };
    m_loading = m_bench.session.jobs().start({}, work, Jobs::Kind::Quiet);
}

void Gallery::updateActions() {
    const damage::DefectDocument* const document = current();
    const bool hasPhoto = document != nullptr && isPhoto(*document) && !isMissing(*document);
    setNeed(*m_add, m_defect != Id::None ? QString() : tr("Select one defect first."));
    setNeed(*m_drape, hasPhoto ? QString() : tr("Choose one of the defect's photos first."));
    setNeed(*m_undrape,
            document != nullptr && damage::isDraped(m_bench.session.document().find(owner()), document->address)
                ? QString()
                : tr("Choose a draped photo first."));
    setNeed(*m_remove, document != nullptr ? QString() : tr("Choose a photo or document first."));
    setNeed(*m_locate, m_bench.session.model() ? QString() : tr("Open a model first."));
    for (QToolButton* button : findChildren<QToolButton*>())
        if (button->defaultAction() == m_locate)
            button->setVisible(
                std::ranges::any_of(m_documents, [&](const damage::DefectDocument& one) { return isMissing(one); }));
}

void Gallery::openCurrent() {
    if (current() == nullptr) return;
    if (!isPhoto(*current()) || isMissing(*current())) return m_commands.open(damage::DefectDocument(*current()));
    std::vector<damage::DefectDocument> photos;
    std::ranges::copy_if(m_documents, std::back_inserter(photos), isPhoto);
    showPhotos(m_bench, photos,
               std::ranges::find(photos, current()->relation, &damage::DefectDocument::relation) - photos.begin());
}

} // namespace soffit::ui
