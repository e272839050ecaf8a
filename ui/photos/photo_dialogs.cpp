#include "ui/photos/photo_dialogs.h"

#include "render/rectifying.h"
#include "ui/common/icons.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/inspect/defect_wording.h"
#include "ui/photos/photo_view.h"
#include "ui/session/session.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

namespace soffit::ui {
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(PhotoDialogs)
};

/// Returns the row under the photo.
QHBoxLayout* layOut(QDialog& dialog, QLabel* caption, PhotoView* view) {
    auto* row = new QHBoxLayout;
    row->addWidget(iconButton(Icon::ZoomIn, Words::tr("Zoom in, as scrolling does"), [view] { view->zoom(1.5); }));
    row->addWidget(iconButton(Icon::ZoomOut, Words::tr("Zoom out"), [view] { view->zoom(1 / 1.5); }));
    row->addWidget(iconButton(Icon::FitAll, Words::tr("Show the whole photo"), [view] { view->fit(); }));
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(caption);
    layout->addWidget(view, 1);
    layout->addLayout(row);
    dialog.resize(dialog.parentWidget()->size() * 0.8);
    return row;
}

} // namespace

QString captionOf(const damage::DefectDocument& document) {
    const QString title = toQString(document.title);
    if (document.taken != undated) return Words::tr("%1, taken %2").arg(title, formatDate(document.taken));
    return document.observed != undated ? Words::tr("%1, inspection of %2").arg(title, formatDate(document.observed))
                                        : title;
}

void showPhotos(const Workbench& bench, const std::vector<damage::DefectDocument>& photos, std::size_t first) {
    QDialog dialog(&bench.window);
    dialog.setWindowTitle(Words::tr("Photos"));
    QLabel* caption = plainLabel();
    auto* view = new PhotoView(bench.session.jobs());
    std::size_t shown = first;
    const auto step = [&](std::size_t forwards) {
        shown = (shown + forwards) % photos.size();
        caption->setText(Words::tr("%1 of %2: %3").arg(shown + 1).arg(photos.size()).arg(captionOf(photos[shown])));
        view->load(bench.session.model(), photos[shown].address);
    };
    QHBoxLayout* row = layOut(dialog, caption, view);
    row->addStretch();
    for (const bool isNext : {false, true}) {
        QToolButton* button = iconButton(isNext ? Icon::Next : Icon::Previous,
                                         isNext ? Words::tr("Next photo") : Words::tr("Previous photo"),
                                         [&, isNext] { step(isNext ? 1 : photos.size() - 1); });
        button->setShortcut(isNext ? Qt::Key_Right : Qt::Key_Left);
        button->setEnabled(photos.size() > 1);
        row->addWidget(button);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    row->addWidget(buttons, 1);
    step(0);
    dialog.exec();
}

std::optional<MarkedPhoto> markPhoto(const Workbench& bench, const std::string& address) {
    QDialog dialog(&bench.window);
    dialog.setWindowTitle(Words::tr("Drape the photo"));
    QLabel* caption = plainLabel();
    auto* view = new PhotoView(bench.session.jobs(), 4);
    auto* projection = new QComboBox;
    projection->addItems({Words::tr("Planar"), Words::tr("Cylindrical"), Words::tr("Spherical")});
    projection->setToolTip(Words::tr(
        "Planar suits a flat face, and an ordinary photo of a curved one. The others wrap the photo round the part."));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel | QDialogButtonBox::Reset);
    buttons->button(QDialogButtonBox::Ok)->setText(Words::tr("Mark Them on the Model"));
    QHBoxLayout* row = layOut(dialog, caption, view);
    row->addWidget(new QLabel(Words::tr("Projection")));
    row->addWidget(projection);
    row->addWidget(buttons, 1);
    const auto update = [&] {
        const bool isWhole = view->marks().size() == 4;
        const bool isSound = isWhole && render::senseOf(view->marks()) != 0;
        buttons->button(QDialogButtonBox::Ok)->setEnabled(isSound);
        caption->setText(
            !isWhole ? Words::tr("Click four points round the part to drape, which you can find again on the model. "
                                 "Scroll to zoom.")
            : isSound
                ? Words::tr("A click moves the nearest point.")
                : Words::tr("The points must go round a quadrilateral, in order. Click to move the nearest one."));
    };
    QObject::connect(view, &PhotoView::marksChanged, &dialog, update);
    QObject::connect(buttons->button(QDialogButtonBox::Reset), &QPushButton::clicked, view, &PhotoView::clearMarks);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    update();
    view->load(bench.session.model(), address);
    if (dialog.exec() != QDialog::Accepted) return std::nullopt;
    return MarkedPhoto{view->picture(), view->marks(), static_cast<damage::Projection>(projection->currentIndex())};
}

} // namespace soffit::ui
