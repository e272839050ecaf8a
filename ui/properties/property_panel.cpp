#include "ui/properties/property_panel.h"

#include "render/pictures.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/properties/fact_tree.h"
#include "ui/properties/field_panel.h"
#include "ui/scene/scene_feeder.h"
#include "ui/session/session.h"

#include <QFileInfo>
#include <QFormLayout>
#include <QImageReader>
#include <QLineEdit>
#include <QListWidget>
#include <QTabWidget>

namespace soffit::ui {
namespace {

constexpr QSize thumbnailSize(240, 150);

struct Thumbnail {
    QString caption;
    QImage picture;
};

std::vector<Thumbnail> thumbnailsOf(const ifc::Document& document, Id object, const Progress& progress) {
    std::vector<Thumbnail> thumbnails;
    for (const std::string& address : ifc::documentsOf(document.find(object))) {
        progress.throwIfCancelled();
        const QFileInfo file(toQString(address).replace('\\', '/'));
        if (!QImageReader::supportedImageFormats().contains(file.suffix().toLower().toLatin1())) continue;
        try {
            thumbnails.push_back(
                {file.fileName(), render::readPhoto(document.storage(), address, 2 * thumbnailSize.width())});
        } catch (const Refusal&) {
            thumbnails.push_back({PropertyPanel::tr("Missing or unreadable: %1").arg(toQString(address))});
        }
    }
    return thumbnails;
}

} // namespace

PropertyPanel::PropertyPanel(const Workbench& bench)
    : m_bench(bench), m_title(heading({})), m_form(new QWidget), m_name(new QLineEdit), m_description(new QLineEdit),
      m_facts(new FactTree), m_photos(new QListWidget) {
    m_name->setObjectName("name");
    m_facts->setObjectName("facts");
    m_photos->setObjectName("photos");
    showWhenEmpty(*m_facts, tr("Click an element in the 3D view or in the tree to see its properties."));
    auto* form = new QFormLayout(m_form);
    form->setContentsMargins({});
    form->addRow(tr("Name"), m_name);
    form->addRow(tr("Description"), m_description);
    m_photos->setViewMode(QListView::IconMode);
    m_photos->setMovement(QListView::Static);
    m_photos->setWrapping(false);
    m_photos->setWordWrap(true);
    m_photos->setSelectionMode(QAbstractItemView::NoSelection);
    m_photos->setIconSize(thumbnailSize);
    m_photos->setFixedHeight(thumbnailSize.height() + 48);
    auto* tabs = new QTabWidget;
    tabs->setObjectName("propertyTabs");
    tabs->setDocumentMode(true);
    tabs->addTab(m_facts, tr("Facts"));
    tabs->addTab(new FieldPanel(bench), tr("Edit Data"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 8, 4, 4);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_title, m_form, tabs, m_photos})
        layout->addWidget(widget);

    connect(m_name, &QLineEdit::editingFinished, this, [this] { commit(*m_name, "Name", Text("Rename")); });
    connect(m_description, &QLineEdit::editingFinished, this,
            [this] { commit(*m_description, "Description", Text("Change description")); });
    // With the focus, the field would take Ctrl+Z for itself.
    for (QLineEdit* field : {m_name, m_description})
        connect(field, &QLineEdit::returnPressed, field, &QWidget::clearFocus);
    connect(m_facts, &FactTree::linkClicked, this, [this](Id object) { m_bench.session.select({object}); });
    connect(&bench.session, &Session::selectionChanged, this, &PropertyPanel::refresh);
    connect(&bench.session, &Session::edited, this, &PropertyPanel::refresh);
    connect(&bench.session, &Session::unitsChanged, this, &PropertyPanel::showFacts);
    connect(&bench.feeder, &SceneFeeder::partsChanged, this, &PropertyPanel::showFacts);
    refresh();
}

void PropertyPanel::focusName() {
    m_name->setFocus();
    m_name->selectAll();
}

void PropertyPanel::commit(QLineEdit& field, const char* attribute, const Text& step) {
    if (!field.isModified() || m_edited == Id::None) return;
    field.setModified(false);
    const std::string text = field.text().toStdString();
    m_bench.session.edit(step, [&](ifc::Transaction& edit, const ifc::Document& document) {
        if (document.find(m_edited)[attribute].text() != text) edit.set(m_edited, attribute, text);
    });
}

void PropertyPanel::refresh() {
    const std::vector<Id>& selection = m_bench.session.selection();
    const ifc::Instance object =
        selection.size() == 1 ? m_bench.session.document().find(selection.front()) : ifc::Instance();
    m_edited = object.isA("IfcRoot") ? object.id() : Id::None;
    m_title->setText(
        selection.empty() ? tr("Properties")
        : object ? (m_bench.session.model()->defects.find(object.id()) != nullptr ? tr("Defect") : classNameOf(object))
                 : tr("%n objects", nullptr, static_cast<int>(selection.size())));
    for (const auto& [field, attribute] : {std::pair(m_name, "Name"), std::pair(m_description, "Description")}) {
        field->setText(toQString(object[attribute].text()));
        field->setCursorPosition(0);
    }
    m_form->setVisible(m_edited != Id::None);
    showFacts();
    loadPhotos();
}

void PropertyPanel::showFacts() {
    m_facts->showFacts(factsAbout(m_bench, m_bench.session.selection()));
}

void PropertyPanel::loadPhotos() {
    m_photoJob.cancel();
    m_photos->hide();
    // A defect has a gallery of its own.
    if (m_edited == Id::None || m_bench.session.model()->defects.find(m_edited) != nullptr ||
        ifc::documentsOf(m_bench.session.document().find(m_edited)).empty())
        return;
    const auto work = [this, model = m_bench.session.model(), object = m_edited](const Progress& progress) {
        return [this, thumbnails = thumbnailsOf(model->document, object, progress)] {
            m_photos->clear();
            for (const Thumbnail& thumbnail : thumbnails)
                m_photos->addItem(new QListWidgetItem(QPixmap::fromImage(thumbnail.picture), thumbnail.caption));
            m_photos->setVisible(!thumbnails.empty());
        };
    };
    m_photoJob = m_bench.session.jobs().start({}, work, Jobs::Kind::Quiet);
}

} // namespace soffit::ui
