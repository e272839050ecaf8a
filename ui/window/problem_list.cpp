#include "ui/window/problem_list.h"
#include "ui/common/wrapping_delegate.h"

#include "ui/common/icons.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"

#include <QHeaderView>

namespace soffit::ui {
namespace {

/// The same for problems that differ only in their names and numbers.
std::string wordingOf(const Problem& problem) {
    std::string wording;
    (void)problem.what.translated([&](const char* source) {
        wording += source;
        return std::string(source);
    });
    return wording;
}

} // namespace

ProblemList::ProblemList(Session& session) : m_session(session) {
    setObjectName("problems");
    setHeaderLabels({tr("Problem"), tr("Element"), tr("Place")});
    setIndentation(12);
    setItemDelegate(new WrappingDelegate(*this));
    setWordWrap(true);
    setVerticalScrollMode(ScrollPerPixel);
    setAlternatingRowColors(true);
    showWhenEmpty(*this, tr("No problems were found."));
    connect(&session, &Session::opened, this, [this] { m_seen.clear(); });
    connect(&session, &Session::problemsChanged, this, &ProblemList::list);
    connect(this, &QTreeWidget::itemClicked, this, [this](const QTreeWidgetItem* item) {
        if (const Id subject{item->data(0, Qt::UserRole).toUInt()};
            subject != Id::None && m_session.document().find(subject))
            m_session.select({subject});
    });
    connect(this, &QTreeWidget::itemDoubleClicked, this, [this](const QTreeWidgetItem* item) {
        if (item->data(0, Qt::UserRole).toUInt() != 0) Q_EMIT activatedElement();
    });
}

Id ProblemList::subjectOf(const Problem& problem) const {
    if (!m_session.model()) return Id::None;
    if (problem.product != Id::None) return problem.product;
    const ifc::Document& document = m_session.document();
    const bool isHere = problem.where.file == document.store().source().fileName();
    return isHere && document.find(problem.where.instance).isA("IfcObjectDefinition") ? problem.where.instance
                                                                                      : Id::None;
}

void ProblemList::list() {
    clear();
    m_counts.clear();
    Problems problems = m_session.problems();
    std::ranges::stable_sort(problems, std::greater(), &Problem::severity);
    bool hasNews = false;
    QList<QTreeWidgetItem*> items;
    std::map<std::pair<Severity, std::string>, QList<QTreeWidgetItem*>> alike;
    for (const Problem& problem : problems) {
        ++m_counts[problem.severity];
        const Id subject = subjectOf(problem);
        const QString element = subject != Id::None ? labelOf(m_session.document().find(subject)) : QString();
        Problem placed = problem;
        if (m_session.model() && problem.where.file == m_session.document().store().source().fileName())
            placed.where.file.clear();
        auto* item = new QTreeWidgetItem({messageOf(problem), element, placeOf(placed)});
        item->setIcon(0, iconOf(problem.severity));
        item->setData(0, Qt::UserRole, numberOf(subject));
        for (int column = 0; column < columnCount(); ++column)
            item->setToolTip(column, asToolTip(item->text(column)));
        constexpr int mostAlike = 3;
        QList<QTreeWidgetItem*>& earlier = alike[{problem.severity, wordingOf(problem)}];
        if (earlier.size() < mostAlike) items << item;
        if (earlier.size() == mostAlike) {
            earlier << new QTreeWidgetItem;
            items.insert(items.indexOf(earlier[mostAlike - 1]) + 1, earlier.back());
        }
        if (earlier.size() > mostAlike) {
            earlier.back()->addChild(item);
            earlier.back()->setText(0, tr("More of this kind: %1").arg(earlier.back()->childCount()));
        } else {
            earlier << item;
        }
        hasNews = hasNews || (problem.severity != Severity::Note && !m_seen.contains(item->text(0) + item->text(2)));
        m_seen.insert(item->text(0) + item->text(2));
    }
    addTopLevelItems(items);
    Q_EMIT listed();
    if (hasNews) Q_EMIT wantsAttention();
}

QString ProblemList::summary() const {
    QStringList parts;
    if (m_counts.contains(Severity::Error)) parts << tr("Errors: %1").arg(m_counts.at(Severity::Error));
    if (m_counts.contains(Severity::Warning)) parts << tr("Warnings: %1").arg(m_counts.at(Severity::Warning));
    if (m_counts.contains(Severity::Note)) parts << tr("Notes: %1").arg(m_counts.at(Severity::Note));
    return parts.isEmpty() ? tr("No problems") : parts.join("   ");
}

Severity ProblemList::worst() const {
    return m_counts.empty() ? Severity::Note : m_counts.rbegin()->first;
}

void ProblemList::resizeEvent(QResizeEvent* event) {
    QTreeWidget::resizeEvent(event);
    header()->resizeSection(0, viewport()->width() * 64 / 100);
    header()->resizeSection(1, viewport()->width() * 14 / 100);
    scheduleDelayedItemsLayout();
}

} // namespace soffit::ui
