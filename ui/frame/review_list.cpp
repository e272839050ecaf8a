#include "ui/frame/review_list.h"
#include "ui/common/wrapping_delegate.h"

#include "ui/common/actions.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/frame/frame_wording.h"
#include "ui/session/session.h"
#include "ui/viewport/viewport.h"

#include <QHeaderView>

namespace soffit::ui {
using frame::Finding;
namespace {

/// Indices into the draft's findings, that finding's items, and the draft's choices.
constexpr int findingRole = Qt::UserRole;
constexpr int itemRole = Qt::UserRole + 1;
constexpr int choiceRole = Qt::UserRole + 2;

} // namespace

ReviewList::ReviewList(const Workbench& bench, FrameReview& review)
    : m_bench(bench), m_review(review),
      m_takeBack(declareAction(bench.window, {"frame.takeBack", tr("&Take Back the Choice"), Icon::Delete}, [this] {
          const std::vector<frame::Choices::Entry> entries = selectedChoices();
          m_bench.session.edit(Text("Take back a choice"), [&](ifc::Transaction& edit, const ifc::Document& document) {
              for (const frame::Choices::Entry& entry : entries)
                  if (document.find(entry.owner)) frame::takeBack(edit, entry);
          });
      })) {
    setObjectName("frameReview");
    setHeaderHidden(true);
    setWordWrap(true);
    setIndentation(12);
    setVerticalScrollMode(ScrollPerPixel);
    setSelectionMode(ExtendedSelection);
    setItemDelegate(new WrappingDelegate(*this));
    showWhenEmpty(*this, tr("Nothing to review."));
    const auto offer = [this] {
        setNeed(*m_takeBack, selectedChoices().empty() ? tr("Select one of your choices in the Frame workspace's list.")
                                                       : QString());
    };
    connect(header(), &QHeaderView::sectionResized, this, [this] { scheduleDelayedItemsLayout(); });
    connect(&review, &FrameReview::changed, this, &ReviewList::refresh);
    connect(this, &QTreeWidget::itemSelectionChanged, this, offer);
    connect(this, &QTreeWidget::itemExpanded, this, &ReviewList::fill);
    connect(this, &QTreeWidget::itemCollapsed, this, [this](QTreeWidgetItem* row) { m_unfolded.remove(row->text(0)); });
    connect(this, &QTreeWidget::itemClicked, this, &ReviewList::follow);
    connect(this, &QTreeWidget::itemActivated, this, &ReviewList::look);
    offer();
}

void ReviewList::refresh() {
    clearSelection();
    clear();
    Q_EMIT explained({});
    if (m_review.draft() == nullptr) return;
    for (int topic = 0; topic <= static_cast<int>(Finding::Topic::Other); ++topic)
        addFindings(static_cast<Finding::Topic>(topic));
    addChoices();
    QFont bold = font();
    bold.setBold(true);
    for (int i = 0; i < topLevelItemCount(); ++i) {
        topLevelItem(i)->setFont(0, bold);
        topLevelItem(i)->setExpanded(true);
    }
}

void ReviewList::addFindings(Finding::Topic topic) {
    const std::vector<Finding>& findings = m_review.draft()->frame.findings;
    QTreeWidgetItem* group = nullptr;
    for (std::size_t i = 0; i < findings.size(); ++i) {
        const Finding& finding = findings[i];
        if (finding.topic != topic) continue;
        if (group == nullptr) group = new QTreeWidgetItem(this, {titleOf(topic)});
        const QString what = toQString(finding.what);
        auto* row = new QTreeWidgetItem(
            group, {finding.items.empty() ? what : tr("%1 (%2)").arg(what).arg(finding.items.size())});
        row->setIcon(0, iconOf(finding.severity));
        row->setToolTip(0, asToolTip(what + ' ' + toQString(finding.remedy)));
        row->setData(0, findingRole, static_cast<int>(i));
        if (!finding.items.empty()) row->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
        row->setExpanded(m_unfolded.contains(row->text(0)));
    }
}

void ReviewList::addChoices() {
    const FrameDraft& draft = *m_review.draft();
    if (draft.choices.entries.empty()) return;
    auto* group = new QTreeWidgetItem(this, {tr("Your choices")});
    for (int index = 0; const frame::Choices::Entry& entry : draft.choices.entries) {
        const ifc::Instance owner = draft.model->document.find(entry.owner);
        const QString what = toQString(entry.description);
        (new QTreeWidgetItem(group, {owner.isA("IfcProject") ? what : tr("%1 – %2").arg(labelOf(owner), what)}))
            ->setData(0, choiceRole, index++);
    }
}

void ReviewList::fill(QTreeWidgetItem* row) {
    m_unfolded.insert(row->text(0));
    if (row->childCount() > 0) return;
    QList<QTreeWidgetItem*> children;
    for (const Finding::Item& item : itemsOf(row)) {
        const QString label = labelOf(m_review.draft()->model->document.find(item.element));
        children << new QTreeWidgetItem(
            {item.position ? tr("%1 at %2").arg(label, formatPoint(*item.position, m_bench.session.unitSystem()))
                           : label});
        children.back()->setData(0, itemRole, children.size() - 1);
    }
    row->addChildren(children);
}

std::vector<Finding::Item> ReviewList::itemsOf(const QTreeWidgetItem* row) const {
    const FrameDraft& draft = *m_review.draft();
    if (const QVariant index = row->data(0, findingRole); index.isValid())
        return draft.frame.findings.at(index.toInt()).items;
    if (const QVariant index = row->data(0, choiceRole); index.isValid())
        return {{draft.choices.entries.at(index.toInt()).owner}};
    if (const QVariant index = row->data(0, itemRole); index.isValid())
        return {draft.frame.findings.at(row->parent()->data(0, findingRole).toInt()).items.at(index.toInt())};
    return {};
}

std::vector<frame::Choices::Entry> ReviewList::selectedChoices() const {
    std::vector<frame::Choices::Entry> entries;
    for (const QTreeWidgetItem* row : selectedItems())
        if (const QVariant index = row->data(0, choiceRole); index.isValid() && m_review.draft() != nullptr)
            entries.push_back(m_review.draft()->choices.entries.at(index.toInt()));
    return entries;
}

void ReviewList::follow(QTreeWidgetItem* row) {
    std::set<Id> elements;
    for (const QTreeWidgetItem* selected : selectedItems())
        for (const Finding::Item& item : itemsOf(selected))
            if (m_bench.session.document().find(item.element)) elements.insert(item.element);
    m_bench.session.select({elements.begin(), elements.end()});
    const QVariant index = (row->data(0, itemRole).isValid() ? row->parent() : row)->data(0, findingRole);
    Q_EMIT explained(index.isValid() ? toQString(m_review.draft()->frame.findings.at(index.toInt()).remedy)
                                     : QString());
}

void ReviewList::look(QTreeWidgetItem* row) {
    follow(row);
    const std::vector<Finding::Item> items = itemsOf(row);
    if (items.size() != 1 || !items.front().position) {
        Q_EMIT wantsToSeeSelection();
        return;
    }
    const Vector3 around = Vector3::Constant(1.5);
    m_bench.viewport.fit(std::array{Box3(*items.front().position - around, *items.front().position + around)});
}

} // namespace soffit::ui
