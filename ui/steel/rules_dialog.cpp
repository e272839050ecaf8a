#include "ui/steel/rules_dialog.h"

#include "core/steel/class_rules.h"
#include "ui/common/class_icons.h"
#include "ui/common/icons.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"
#include "ui/steel/change_preview.h"
#include "ui/steel/preview_dialog.h"

#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QTableWidget>
#include <QToolButton>

namespace soffit::ui {
using steel::ClassRule;
namespace {

constexpr auto rulesKey = "classRules";

class RuleTable : public QTableWidget {
    Q_DECLARE_TR_FUNCTIONS(RulesDialog)

public:
    explicit RuleTable(const ifc::Document& document)
        : QTableWidget(0, 4), m_classes(ifc::Classes(document.store()).all()) {
        setObjectName("rules");
        setHorizontalHeaderLabels({tr("If its"), tr("fits"), tr("it becomes"), QString()});
        horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        horizontalHeader()->setSectionResizeMode(3, QHeaderView::ResizeToContents);
        setSelectionMode(NoSelection);
        setTabKeyNavigation(false);
        setMinimumSize(640, 240);
        for (const QVariant& stored : QSettings().value(rulesKey).toList())
            if (const QStringList parts = stored.toStringList(); parts.size() == 3)
                addRule(parts[0].toInt(), parts[1], parts[2]);
        if (rowCount() == 0) addRule();
    }

    void addRule(int subjectIndex = 0, const QString& patternText = {}, const QString& className = "IfcBridgeGirder") {
        auto* subject = new QComboBox;
        subject->addItems({tr("name"), tr("classification code"), tr("present class")});
        subject->setCurrentIndex(std::clamp(subjectIndex, 0, 2));
        auto* pattern = new QLineEdit(patternText);
        pattern->setPlaceholderText(tr("such as girder, or G?-*"));
        auto* target = new QComboBox;
        target->setMaxVisibleItems(20);
        for (const ifc::ObjectClass& one : m_classes)
            target->addItem(iconOf(one), toQString(one.title), toQString(one.name));
        // A class of another model's extension stays, and is then refused by its name.
        if (target->findData(className) < 0) target->addItem(className, className);
        target->setCurrentIndex(target->findData(className));
        QToolButton* remove = iconButton(Icon::Delete, tr("Remove this rule"), [this, pattern] {
            for (int row = 0; row < rowCount(); ++row)
                if (cellWidget(row, 1) == pattern) removeRow(row);
        });
        insertRow(rowCount());
        for (int column = 0; QWidget * widget : std::initializer_list<QWidget*>{subject, pattern, target, remove})
            setCellWidget(rowCount() - 1, column++, widget);
        pattern->setFocus();
    }

    /// Without the rows that have no pattern.
    [[nodiscard]] std::vector<ClassRule> rememberRules() const {
        std::vector<ClassRule> rules;
        QVariantList stored;
        for (int row = 0; row < rowCount(); ++row) {
            const int subject = qobject_cast<QComboBox*>(cellWidget(row, 0))->currentIndex();
            const QString pattern = qobject_cast<QLineEdit*>(cellWidget(row, 1))->text().trimmed();
            const QString className = qobject_cast<QComboBox*>(cellWidget(row, 2))->currentData().toString();
            if (pattern.isEmpty()) continue;
            rules.push_back({static_cast<ClassRule::Subject>(subject), pattern.toStdString(), className.toStdString()});
            stored.push_back(QStringList{QString::number(subject), pattern, className});
        }
        QSettings().setValue(rulesKey, stored);
        return rules;
    }

private:
    std::vector<ifc::ObjectClass> m_classes;
};

} // namespace

void askForClassRules(const Workbench& bench) try {
    PreviewDialog dialog(
        bench, RuleTable::tr("Assign classes by rules"),
        RuleTable::tr("The first rule that fits an element counts. A word may stand anywhere in a name, and at the "
                      "beginning of a code. With * for any letters and ? for one, the pattern must fit the whole."));
    auto* table = new RuleTable(bench.session.document());
    auto* add = new QPushButton(iconOf(Icon::Add), RuleTable::tr("Add a &Rule"));
    add->setObjectName("addRule");
    add->setAutoDefault(false);
    add->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    QObject::connect(add, &QPushButton::clicked, table, [table] { table->addRule(); });
    dialog.form().addRow(table);
    dialog.form().addRow(add);
    table->cellWidget(0, 1)->setFocus();
    if (dialog.exec() != QDialog::Accepted) return;
    previewChanges(
        bench, Text("Assign classes by rules"),
        [objects = dialog.objects(), rules = table->rememberRules()](const ifc::Document& document,
                                                                     const Progress& progress) {
            return steel::classifyByRules(document, objects, rules, progress);
        },
        [bench] { askForClassRules(bench); });
} catch (const Refusal& refusal) {
    bench.session.refuse(refusal.problems());
}

} // namespace soffit::ui
