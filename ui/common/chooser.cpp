#include "ui/common/chooser.h"
#include "ui/common/widgets.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>

namespace soffit::ui {

std::optional<int> chooseFrom(QWidget& parent, const QString& title, const QStringList& choices) {
    QDialog dialog(&parent);
    dialog.setWindowTitle(title);
    auto* search = new QLineEdit;
    search->setPlaceholderText(QCoreApplication::translate("Chooser", "Search"));
    auto* list = new QListWidget;
    list->addItems(choices);
    list->setCurrentRow(0);
    showWhenEmpty(*list, QCoreApplication::translate("Chooser", "There is nothing to choose from yet."));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(&dialog);
    for (QWidget* widget : std::initializer_list<QWidget*>{search, list, buttons})
        layout->addWidget(widget);

    QObject::connect(search, &QLineEdit::textChanged, [&](const QString& words) {
        int first = -1;
        for (int row = list->count() - 1; row >= 0; --row) {
            list->setRowHidden(row, !choices[row].contains(words.trimmed(), Qt::CaseInsensitive));
            if (!list->isRowHidden(row)) first = row;
        }
        list->setCurrentRow(first);
        buttons->button(QDialogButtonBox::Ok)->setEnabled(first >= 0);
    });
    QObject::connect(list, &QListWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    dialog.resize(460, 440);
    return dialog.exec() == QDialog::Accepted && list->currentRow() >= 0 ? std::optional(list->currentRow())
                                                                         : std::nullopt;
}

} // namespace soffit::ui
