#include "ui/girder/parameter_table.h"
#include "ui/common/quantity_field.h"
#include "ui/common/widgets.h"

#include "ui/common/actions.h"
#include "ui/common/icons.h"
#include "ui/common/wording.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QStyledItemDelegate>
#include <QTableWidget>
#include <QVBoxLayout>

namespace soffit::ui {
using namespace parametric;
namespace {

enum Column { NameColumn, FormulaColumn, ValueColumn };
constexpr int refusedTextRole = Qt::UserRole;

/// Hands on what was typed, and leaves the cell to show what the model holds.
class FormulaDelegate : public QStyledItemDelegate {
public:
    FormulaDelegate(QObject* parent, std::function<void(int, const QString&)> take)
        : QStyledItemDelegate(parent), m_take(std::move(take)) {}

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        auto& field = static_cast<QLineEdit&>(*editor);
        if (field.isModified()) return;
        const QString refused = index.data(refusedTextRole).toString();
        field.setText(refused.isEmpty() ? index.data().toString() : refused);
        field.selectAll();
    }

    void setModelData(QWidget* editor, QAbstractItemModel*, const QModelIndex& index) const override {
        auto& field = static_cast<QLineEdit&>(*editor);
        if (!field.isModified()) return;
        field.setModified(false);
        m_take(index.row(), field.text());
        if (!index.data(refusedTextRole).toString().isEmpty()) markRefused(field);
    }

    /// Formulas are often longer than their column.
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option, const QModelIndex&) const override {
        editor->setGeometry(
            QRect(option.rect.topLeft(), QPoint(editor->parentWidget()->width() - 1, option.rect.bottom())));
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        option->textElideMode = Qt::ElideRight;
    }

private:
    std::function<void(int, const QString&)> m_take;
};

} // namespace

std::optional<std::string> withUnit(const QString& typed, const Formula& former, const Dimension& dimension,
                                    double size, UnitSystem system) {
    // A formula has decimal points, but a number alone is typed as anywhere else.
    const QRegularExpressionMatch parts =
        QRegularExpression(R"(^\s*([-+]?[\d.,]+(?:[eE][-+]?\d+)?)\s*([a-zA-Z]*)\s*$)").match(typed);
    const std::string word = parts.captured(2).toStdString();
    // In max(a; 2,5), the comma would pass for one between arguments.
    if (!parts.hasMatch() && (hasDecimalComma() || typed.contains(';')) &&
        typed.contains(QRegularExpression(R"(\b\d+,\d)")))
        return std::nullopt;
    if (!parts.hasMatch() ||
        (!word.empty() && (findFormulaUnit(word) == nullptr || typed.toStdString() == textOf(former))))
        return typed.toStdString();
    const std::optional<double> number = parseQuantity(parts.captured(1).toStdString(), "", {}, hasDecimalComma());
    if (!number) return std::nullopt;
    if (!word.empty()) return textOf({.number = *number, .word = word});
    const std::string unit = dimension.siUnit();
    const std::string usual(unit == "rad" ? "deg" : unit == "m" ? displayUnitFor(unit, size, system).symbol : "");
    const Formula& constant = former.op == Operator::Negative ? former.operands.front() : former;
    const bool hadUnit = constant.op == Operator::Constant && !constant.word.empty();
    return textOf({.number = *number, .word = hadUnit ? constant.word : usual});
}

void sayUnreadableFormula(QWidget& field, const QString& typed) {
    sayUnder(field, ParameterTable::tr("'%1' is not clear. Write no mark between thousands. Within a formula, write "
                                       "decimals with a point, and a blank after each comma.")
                        .arg(typed.trimmed()));
}

ParameterTable::ParameterTable(const QString& name) : m_table(new QTableWidget(0, 3)), m_field(new QLineEdit) {
    m_table->setObjectName(name);
    m_table->setHorizontalHeaderLabels({tr("Name"), tr("Formula"), tr("Value")});
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_table->horizontalHeader()->setSectionResizeMode(FormulaColumn, QHeaderView::Stretch);
    m_table->horizontalHeader()->setHighlightSections(false);
    m_table->setColumnWidth(NameColumn, fontMetrics().horizontalAdvance("haunch_power__"));
    m_table->setColumnWidth(ValueColumn, fontMetrics().horizontalAdvance("888.88 mm_"));
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setShowGrid(false);
    m_table->setAlternatingRowColors(true);
    m_table->setWordWrap(false);
    m_table->setTextElideMode(Qt::ElideMiddle);
    m_table->setTabKeyNavigation(false);
    m_table->setItemDelegateForColumn(
        FormulaColumn, new FormulaDelegate(this, [this](int row, const QString& text) { takeCell(row, text); }));
    m_field->setObjectName(name + "New");
    m_field->setPlaceholderText(tr("Add a parameter: name = formula"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_table, 1);
    layout->addWidget(m_field);
    connect(m_table, &QTableWidget::cellClicked, this, [this](int row, int column) {
        if (column == FormulaColumn) m_table->editItem(m_table->item(row, column));
    });
    connect(m_table, &QTableWidget::cellDoubleClicked, this,
            [this](int row) { m_table->editItem(m_table->item(row, FormulaColumn)); });
    connect(m_table, &QTableWidget::currentCellChanged, this, &ParameterTable::currentChanged);
    connect(m_field, &QLineEdit::editingFinished, this, &ParameterTable::takeField);
}

void ParameterTable::showParameters(const Definition& definition, const Design* design, double station,
                                    UnitSystem system) {
    const std::string chosen = current();
    m_definition = definition;
    m_system = system;
    Design::Sample sample;
    try {
        if (design != nullptr) sample = design->at(std::min(station, design->length()));
    } catch (const Refusal&) {
        design = nullptr;
    }
    const std::set<std::string> effective = definition.namesWithEffect();
    m_values.assign(definition.parameters.size(), {});
    for (std::size_t i = 0; design != nullptr && i < m_values.size(); ++i)
        m_values[i] = {design->evaluator().valueOf(i, sample), design->evaluator().dimensionOf(i).siUnit()};
    m_table->setRowCount(static_cast<int>(definition.parameters.size()));
    for (int row = 0; const auto& [name, formula, binding] : definition.parameters) {
        const bool varies = design != nullptr && design->evaluator().varies(row);
        const QString text = toQString(textOf(formula));
        const QStringList cells{toQString(name), text,
                                design != nullptr ? formatMeasure(m_values[row], system) : QString()};
        QStringList tip{toQString(meaningOf(name).value_or(Meaning()).purpose), cells[NameColumn] + " = " + text,
                        varies ? tr("It changes along the girder. The value is that at the station.") : QString()};
        if (!effective.contains(name)) tip << tr("It changes nothing so far.");
        tip.removeAll({});
        for (const Column column : {NameColumn, FormulaColumn, ValueColumn}) {
            if (m_table->item(row, column) == nullptr) m_table->setItem(row, column, new QTableWidgetItem);
            QTableWidgetItem& item = *m_table->item(row, column);
            if (item.text() != cells[column]) item.setData(refusedTextRole, {});
            item.setText(cells[column]);
            item.setForeground(
                palette().brush(effective.contains(name) ? QPalette::Active : QPalette::Disabled, QPalette::Text));
            item.setToolTip(asToolTip(tip.join('\n')));
            item.setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable |
                          (column == FormulaColumn ? Qt::ItemIsEditable : Qt::NoItemFlags));
        }
        m_table->item(row, NameColumn)->setIcon(iconOf(binding ? Icon::Link : Icon::None));
        QFont font = m_table->font();
        font.setItalic(varies);
        m_table->item(row, ValueColumn)->setFont(font);
        m_table->item(row, ValueColumn)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        if (name == chosen && m_table->currentRow() != row) m_table->setCurrentCell(row, FormulaColumn);
        ++row;
    }
}

std::string ParameterTable::current() const {
    const auto row = static_cast<std::size_t>(m_table->currentRow());
    return row < m_definition.parameters.size() ? m_definition.parameters[row].name : std::string();
}

void ParameterTable::takeCell(int row, const QString& text) {
    const Parameter parameter = m_definition.parameters.at(row);
    m_typed = {row, text};
    const std::optional<std::string> formula = withUnit(text, parameter.formula,
                                                        m_values[row].unit == "m"     ? lengthDimension
                                                        : m_values[row].unit == "rad" ? angleDimension
                                                                                      : pureNumber,
                                                        m_values[row].value, m_system);
    if (!formula) {
        sayUnreadableFormula(*m_field, text);
        return settle(false);
    }
    if (formula == textOf(parameter.formula)) return settle(true);
    Q_EMIT formulaTyped(parameter.name, *formula);
}

void ParameterTable::takeField() {
    if (!m_field->isModified() || m_field->text().trimmed().isEmpty()) return;
    m_field->setModified(false);
    m_typed = {-1, m_field->text()};
    const std::string name = m_field->text().section('=', 0, 0).trimmed().toStdString();
    const QString typed = m_field->text().section('=', 1);
    const auto formula = withUnit(typed, {}, meaningOf(name).value_or(Meaning()).dimension, 0, m_system);
    if (!formula) return sayUnreadableFormula(*m_field, typed);
    Q_EMIT formulaTyped(name, *formula);
}

void ParameterTable::settle(bool wasTaken) {
    const auto& [row, text] = m_typed;
    if (QTableWidgetItem* item = m_table->item(row, FormulaColumn))
        item->setData(refusedTextRole, wasTaken ? QString() : text);
    if (row < 0 && wasTaken) m_field->clear();
    if (row < 0 && !wasTaken) markRefused(*m_field);
}

} // namespace soffit::ui
