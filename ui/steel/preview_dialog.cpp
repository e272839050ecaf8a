#include "ui/steel/preview_dialog.h"

#include "ui/common/widgets.h"
#include "ui/session/session.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace soffit::ui {
namespace {

enum Scope { WholeModel, WithParts, SelectionAlone };

} // namespace

PreviewDialog::PreviewDialog(const Workbench& bench, const QString& title, const QString& explanation)
    : QDialog(&bench.window), m_bench(bench), m_form(new QFormLayout), m_scope(new QComboBox) {
    setWindowTitle(title);
    m_scope->setObjectName("scope");
    const std::vector<Id>& selection = bench.session.selection();
    const bool holdsMore = bench.session.model()->withParts(selection).size() > selection.size();
    if (holdsMore) m_scope->addItem(tr("The selection, and all that it holds"), WithParts);
    if (!selection.empty()) m_scope->addItem(tr("The selection (%1)").arg(selection.size()), SelectionAlone);
    m_scope->addItem(tr("The whole model"), WholeModel);
    // Coming back from the preview finds the choice as it was.
    static std::pair<std::vector<Id>, QVariant> last;
    if (last.first == selection) m_scope->setCurrentIndex(std::max(m_scope->findData(last.second), 0));
    connect(this, &QDialog::accepted, this, [this, selection] { last = {selection, m_scope->currentData()}; });
    m_form->addRow(tr("&For"), m_scope);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("&Preview…"));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(quietLabel(explanation));
    layout->addLayout(m_form, 1);
    layout->addWidget(buttons);
    setMinimumWidth(520);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

std::vector<Id> PreviewDialog::objects() const {
    const std::vector<Id>& selection = m_bench.session.selection();
    if (m_scope->currentData() == WholeModel) return {};
    if (m_scope->currentData() == SelectionAlone) return selection;
    const std::vector<Id> all = m_bench.session.model()->withParts(selection);
    const std::set<Id> once(all.begin(), all.end());
    return {once.begin(), once.end()};
}

} // namespace soffit::ui
