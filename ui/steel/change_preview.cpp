#include "ui/steel/change_preview.h"

#include "core/steel/field_editor.h"
#include "ui/common/class_icons.h"
#include "ui/common/icons.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"
#include "ui/steel/field_wording.h"

#include <QAbstractTableModel>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QListWidget>
#include <QPushButton>
#include <QTableView>
#include <QVBoxLayout>

namespace soffit::ui {
namespace {

struct Preview {
    ModelPointer before;
    ModelPointer after;
    ifc::Changes changes;
};

/// The new values are read from the changed model, so the user sees what is really stored.
class ChangeRows : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(ChangePreview)

public:
    ChangeRows(const Preview& preview, UnitSystem system) : m_preview(preview), m_system(system) {}

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid()
                   ? 0
                   : static_cast<int>(m_preview.changes.classes.size() + m_preview.changes.assignments.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex&) const override { return 4; }
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation, int role) const override {
        return role == Qt::DisplayRole ? QStringList{tr("Element"), tr("What"), tr("Now"), tr("New")}.value(section)
                                       : QVariant();
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const ifc::Changes& changes = m_preview.changes;
        const auto row = static_cast<std::size_t>(index.row());
        const ifc::Changes::Assignment* value =
            row < changes.classes.size() ? nullptr : &changes.assignments[row - changes.classes.size()];
        const ifc::Document& document = (index.column() == 3 ? m_preview.after : m_preview.before)->document;
        const ifc::Instance object = document.find(value != nullptr ? value->object : changes.classes[row].object);
        if (role == Qt::DecorationRole && value == nullptr && index.column() >= 2)
            return iconOfClass(ifc::classOf(object));
        if (role == Qt::ToolTipRole) return asToolTip(data(index, Qt::DisplayRole).toString());
        if (role != Qt::DisplayRole) return {};
        if (index.column() == 0) return distinctLabelOf(document, object.id());
        if (value == nullptr) return index.column() == 1 ? tr("Class") : classNameOf(object);
        const ifc::Field& field = changes.fields[value->field];
        if (index.column() == 1) return fullTitleOf(field);
        return formatField(field, steel::FieldEditor(document, field).valuesIn({document, object.id()}), m_system);
    }

private:
    const Preview& m_preview;
    UnitSystem m_system;
};

struct Words {
    Q_DECLARE_TR_FUNCTIONS(ChangePreview)
};

enum Answer { Cancel = QDialog::Rejected, Apply = QDialog::Accepted, Back };

int ask(const Workbench& bench, const QString& title, const Preview& preview, bool canGoBack) {
    const ifc::Changes& changes = preview.changes;
    ChangeRows rows(preview, bench.session.unitSystem());
    QDialog dialog(&bench.window);
    dialog.setWindowTitle(title);
    auto* table = new QTableView;
    table->setObjectName("changes");
    table->setModel(&rows);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setAlternatingRowColors(true);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 6);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(plainLabel(changes.empty()
                                     ? Words::tr("Nothing would change.")
                                     : Words::tr("Classes to change: %1. Values to change: %2. They are one undo step.")
                                           .arg(changes.classes.size())
                                           .arg(changes.assignments.size())));
    layout->addWidget(table, 4);
    if (!changes.problems.empty()) {
        auto* notes = new QListWidget;
        notes->setObjectName("notes");
        notes->setWordWrap(true);
        for (const Problem& problem : changes.problems)
            notes->addItem(new QListWidgetItem(iconOf(problem.severity), messageOf(problem)));
        layout->addWidget(notes, 1);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(Words::tr("&Apply"));
    buttons->button(QDialogButtonBox::Ok)->setEnabled(!changes.empty());
    if (canGoBack)
        QObject::connect(buttons->addButton(Words::tr("&Back"), QDialogButtonBox::ResetRole), &QPushButton::clicked,
                         &dialog, [&] { dialog.done(Back); });
    layout->addWidget(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    dialog.resize(860, 520);
    return dialog.exec();
}

} // namespace

void previewChanges(const Workbench& bench, const Text& name, const ChangeFinder& findChanges,
                    const std::function<void()>& goBack) {
    bench.session.jobs().start(name, [bench, name, findChanges, goBack,
                                      before = bench.session.model()](const Progress& progress) {
        auto preview =
            std::make_shared<Preview>(Preview{before, before, findChanges(before->document, progress.part(0, 0.5))});
        ifc::Document changed = before->document;
        if (changed.edit(name, [&](ifc::Transaction& edit) {
                ifc::applyChanges(edit, preview->changes, progress.part(0.5, 1));
            }))
            preview->after = std::make_shared<const Model>(std::move(changed));
        return [bench, name, goBack, preview] {
            const int answer = ask(bench, toQString(name), *preview, goBack != nullptr);
            if (answer == Back) goBack();
            if (answer == Apply && preview->after != preview->before &&
                bench.session.takeEdit(preview->before, preview->after))
                Q_EMIT bench.session.notice(Severity::Note, Words::tr("Classes changed: %1. Values changed: %2.")
                                                                .arg(preview->changes.classes.size())
                                                                .arg(preview->changes.assignments.size()));
        };
    });
}

} // namespace soffit::ui
