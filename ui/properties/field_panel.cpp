#include "ui/properties/field_panel.h"

#include "core/steel/field_editor.h"
#include "ui/common/actions.h"
#include "ui/common/class_icons.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/model/class_menu.h"
#include "ui/properties/new_property.h"
#include "ui/properties/value_editors.h"
#include "ui/session/session.h"
#include "ui/session/sized_edit.h"
#include "ui/steel/field_wording.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTimer>
#include <QToolButton>
#include <QTreeWidget>

namespace soffit::ui {

/// An editor keeps the row and the objects that it was opened for, whatever the panel shows by the time it is left.
class FieldPanel::Delegate : public QStyledItemDelegate {
public:
    explicit Delegate(FieldPanel& panel) : QStyledItemDelegate(&panel), m_panel(panel) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex& index) const override {
        const FieldRow* const row = m_panel.rowOf(index);
        if (row == nullptr || index.column() != 1 || row->typed.type.kind == ifc::ValueType::Kind::Fixed)
            return nullptr;
        m_row = *row;
        m_objects = m_panel.m_objects;
        QWidget* editor = createValueEditor(m_row, m_panel.bench().session.unitSystem(), parent);
        editor->setObjectName("valueEditor");
        if (auto* box = qobject_cast<QComboBox*>(editor))
            connect(box, qOverload<int>(&QComboBox::activated), this, [self = const_cast<Delegate*>(this), box] {
                Q_EMIT self->commitData(box);
                Q_EMIT self->closeEditor(box);
            });
        return editor;
    }
    void setEditorData(QWidget*, const QModelIndex&) const override {}
    void setModelData(QWidget* editor, QAbstractItemModel*, const QModelIndex&) const override {
        Session& session = m_panel.bench().session;
        try {
            if (const std::optional<ifc::PropertyValues> values = valuesIn(*editor, m_row, session.unitSystem()))
                m_panel.change(m_row, m_objects, *values);
        } catch (const Refusal& refusal) {
            markRefused(*editor);
            Q_EMIT session.notice(Severity::Warning, messageOf(refusal.problems().front()));
        }
    }
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return QStyledItemDelegate::sizeHint(option, index).expandedTo({0, option.fontMetrics.height() + 6});
    }

private:
    FieldPanel& m_panel;
    mutable FieldRow m_row;
    mutable std::vector<Id> m_objects;
};

FieldPanel::FieldPanel(const Workbench& bench)
    : LivePanel(bench, {}, Jobs::Kind::Quiet), m_class(new QToolButton), m_tree(new QTreeWidget),
      m_add(iconButton(Icon::Add, tr("Add a property of your own"), [this] { addProperty(); })),
      m_remove(iconButton(Icon::Delete, tr("Remove the chosen value from all that is selected"),
                          [this] { removeProperty(); })) {
    m_class->setMenu(createAssignMenu("fields.class", bench.session, this));
    m_class->setPopupMode(QToolButton::InstantPopup);
    m_class->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_class->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_class->setToolTip(tr("Assign a class"));
    m_add->setObjectName("addProperty");
    m_tree->setObjectName("fields");
    m_tree->setColumnCount(2);
    m_tree->setHeaderHidden(true);
    m_tree->setIndentation(10);
    m_tree->setAlternatingRowColors(true);
    m_tree->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_tree->setItemDelegate(new Delegate(*this));
    m_tree->header()->setSectionResizeMode(QHeaderView::Stretch);
    showWhenEmpty(*m_tree, tr("Select one or more elements to edit their attributes and properties."));
    auto* top = new QHBoxLayout;
    top->addWidget(m_class, 1);
    top->addWidget(m_add);
    top->addWidget(m_remove);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->addLayout(top);
    layout->addWidget(m_tree);

    for (const auto signal : {&QTreeWidget::clicked, &QTreeWidget::activated})
        connect(m_tree, signal, this, [this](const QModelIndex& index) {
            if (rowOf(index) == nullptr) return;
            m_tree->setCurrentIndex(index.siblingAtColumn(1));
            m_tree->editItem(m_tree->currentItem(), 1);
        });
    connect(m_tree, &QTreeWidget::itemCollapsed, this,
            [this](QTreeWidgetItem* item) { m_folded.insert(item->text(0)); });
    connect(m_tree, &QTreeWidget::itemExpanded, this,
            [this](QTreeWidgetItem* item) { m_folded.remove(item->text(0)); });
    connect(m_tree, &QTreeWidget::currentItemChanged, this,
            [this] { m_remove->setEnabled(rowOf(m_tree->currentIndex()) != nullptr); });
    connect(&bench.session, &Session::opened, this, [this] { showRows({}, {}); });
    connect(&bench.session, &Session::selectionChanged, this, &FieldPanel::refresh);
    showRows({}, {});
}

Jobs::Work FieldPanel::work() {
    return [this, model = bench().session.model(), objects = bench().session.selection()](const Progress& progress) {
        return [this, objects, rows = fieldRowsOf(model->document, objects, progress)] { showRows(rows, objects); };
    };
}

const FieldRow* FieldPanel::rowOf(const QModelIndex& index) const {
    const QVariant number = index.siblingAtColumn(0).data(Qt::UserRole);
    return number.isValid() && number.toUInt() < m_rows.size() ? &m_rows[number.toUInt()] : nullptr;
}

void FieldPanel::showRows(std::vector<FieldRow> rows, std::vector<Id> objects) {
    const auto fieldOf = [](const FieldRow& row) -> auto& { return row.typed.field; };
    // An editor that is open stays open while the rows are the same.
    const bool areSame = objects == m_objects && std::ranges::equal(rows, m_rows, {}, fieldOf, fieldOf);
    m_rows = std::move(rows);
    m_objects = std::move(objects);
    if (!areSame) createItems();
    for (std::size_t i = 0; i < m_rows.size(); ++i)
        showValue(i);
    m_add->setEnabled(!m_rows.empty());
    m_remove->setEnabled(rowOf(m_tree->currentIndex()) != nullptr);
    showClass();
}

void FieldPanel::createItems() {
    const int scrolled = m_tree->verticalScrollBar()->value();
    m_tree->clear();
    m_items.clear();
    QFont bold = font();
    bold.setBold(true);
    std::map<QString, QTreeWidgetItem*> groups;
    for (const FieldRow& row : m_rows) {
        const ifc::Field& field = row.typed.field;
        QTreeWidgetItem*& group =
            groups[field.set.empty() || ifc::isSoffitsOwn(field.set) ? QString() : toQString(field.set)];
        if (group == nullptr) {
            group = new QTreeWidgetItem(m_tree, {titleOfSet(field.set).simplified()});
            group->setFont(0, bold);
            group->setFirstColumnSpanned(true);
            if (!field.set.empty()) group->setToolTip(0, asToolTip(toQString(field.set)));
            group->setFlags(Qt::ItemIsEnabled);
            group->setExpanded(!m_folded.contains(group->text(0)));
        }
        auto* item = new QTreeWidgetItem(group, {titleOf(field).simplified()});
        item->setData(0, Qt::UserRole, static_cast<uint>(m_items.size()));
        item->setToolTip(
            0, asToolTip(titleOf(field) + '\n' + toQString(field.name) + ", " + toQString(row.typed.type.name)));
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        m_items.push_back(item);
    }
    m_tree->doItemsLayout();
    m_tree->verticalScrollBar()->setValue(scrolled);
}

void FieldPanel::showValue(std::size_t index) {
    const FieldRow& row = m_rows[index];
    const QString text = formatField(row.typed.field, row.values, bench().session.unitSystem());
    const bool isFixed = row.typed.type.kind == ifc::ValueType::Kind::Fixed;
    QTreeWidgetItem& item = *m_items[index];
    item.setText(1, row.differs                 ? tr("(different)")
                    : !row.values.empty()       ? text.simplified()
                    : row.typed.type.isRequired ? tr("(required)")
                                                : QString("–"));
    item.setForeground(1, palette().brush(row.values.empty() || isFixed ? QPalette::PlaceholderText : QPalette::Text));
    const QString hint = isFixed           ? tr("A range, a table or a reference cannot be edited.")
                         : row.isInherited ? tr("From its type. Click to give it a value of its own.")
                                           : tr("Click to edit.");
    item.setToolTip(1, asToolTip((text + '\n' + hint).trimmed()));
}

void FieldPanel::showClass() {
    std::set<std::string> classes;
    for (const Id object : m_objects)
        classes.insert(ifc::classOf(bench().session.document().find(object)));
    m_class->setEnabled(!m_rows.empty());
    m_class->setIcon(classes.size() == 1 ? iconOfClass(*classes.begin()) : QIcon());
    m_class->setText(classes.empty()      ? tr("Class")
                     : classes.size() > 1 ? tr("Different classes")
                                          : asMenuText(classNameOf(bench().session.document().find(m_objects[0]))));
}

void FieldPanel::change(const FieldRow& row, const std::vector<Id>& objects, const ifc::PropertyValues& values) {
    Session& session = bench().session;
    if (!session.model() || std::ranges::any_of(objects, [&](Id id) { return !session.document().find(id); })) return;
    const auto warnings = std::make_shared<Problems>();
    const auto work = [objects, values, warnings, typed = row.typed](
                          ifc::Transaction& edit, const ifc::Document& document, const Progress& progress) {
        ifc::TypedField field = typed;
        // An earlier edit may have replaced the sample.
        if (!document.find(field.type.sample)) field.type.sample = Id::None;
        const ifc::Changes changes = steel::changeField(document, objects, field, values, progress.part(0, 0.5));
        *warnings = changes.problems;
        ifc::applyChanges(edit, changes, progress.part(0.5, 1));
    };
    editObjects(session, Text("Change %1").arg(titleOf(row.typed.field).toStdString()), objects.size(), work,
                [&session, warnings] { sayFirstOf(session, *warnings); });
}

void FieldPanel::addProperty() {
    QStringList sets;
    for (const FieldRow& row : m_rows)
        if (const std::string& set = row.typed.field.set;
            !set.empty() && !ifc::isSoffitsOwn(set) && steel::titleOfSet(set).empty())
            sets << toQString(set);
    sets.removeDuplicates();
    const std::vector<Id> objects = m_objects;
    if (const std::optional<FieldRow> row = askForNewProperty(bench(), sets)) change(*row, objects, row->values);
}

void FieldPanel::removeProperty() {
    if (const FieldRow* row = rowOf(m_tree->currentIndex())) {
        const FieldRow chosen = *row;
        m_tree->setCurrentIndex({});
        change(chosen, m_objects, {});
    }
}

} // namespace soffit::ui
