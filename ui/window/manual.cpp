#include "ui/window/manual.h"

#include "ui/common/file_dialogs.h"
#include "ui/common/icons.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QImage>
#include <QTextBlock>
#include <QTextBrowser>
#include <QToolBar>

namespace soffit::ui {
namespace {

constexpr int pictureWidth = 820;

class ManualPages : public QTextBrowser {
    Q_DECLARE_TR_FUNCTIONS(Manual)

public:
    ManualPages() {
        setOpenLinks(false);
        document()->setDocumentMargin(18);
        connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
            const QUrl target = source().resolved(link);
            if (target.isLocalFile() && target.path().endsWith(".md"))
                setSource(target, QTextDocument::MarkdownResource);
        });
        connect(this, &QTextBrowser::sourceChanged, this, [this](const QUrl& page) { showHeading(page.fragment()); });
    }

    QVariant loadResource(int type, const QUrl& name) override {
        if (type != QTextDocument::ImageResource) return QTextBrowser::loadResource(type, name);
        const QImage picture = QImage::fromData(QTextBrowser::loadResource(type, name).toByteArray());
        return picture.width() > pictureWidth ? picture.scaledToWidth(pictureWidth, Qt::SmoothTransformation) : picture;
    }

private:
    /// Qt gives Markdown's headings no anchors.
    void showHeading(const QString& anchor) {
        for (QTextBlock block = document()->begin(); block.isValid() && !anchor.isEmpty(); block = block.next()) {
            if (block.blockFormat().headingLevel() == 0 ||
                block.text().toLower().remove(QRegularExpression("[^\\w -]")).replace(' ', '-') != anchor)
                continue;
            moveCursor(QTextCursor::End);
            return setTextCursor(QTextCursor(block));
        }
    }
};

} // namespace

void showManual(QWidget& window) {
    auto* dialog = window.findChild<QDialog*>("manual");
    if (dialog == nullptr) {
        dialog = new QDialog(&window);
        dialog->setObjectName("manual");
        dialog->setWindowTitle(ManualPages::tr("Soffit's manual"));
        auto* pages = new ManualPages;
        auto* bar = new QToolBar;
        bar->addAction(iconOf(Icon::Previous), ManualPages::tr("Back"), pages, &QTextBrowser::backward);
        const auto showContents = [pages] {
            QUrl contents = QUrl::fromLocalFile(resourceFolder() + "/manual/README.md");
            contents.setFragment("manual");
            pages->setSource(contents, QTextDocument::MarkdownResource);
        };
        bar->addAction(iconOf(Icon::Home), ManualPages::tr("Contents"), pages, showContents);
        bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        auto* layout = new QVBoxLayout(dialog);
        layout->setContentsMargins({});
        layout->addWidget(bar);
        layout->addWidget(pages);
        dialog->resize(900, 660);
        dialog->show();
        showContents();
    }
    dialog->show();
    dialog->raise();
}

} // namespace soffit::ui
