// The list of problems. A click selects the element that a problem is about.
#pragma once

#include "core/base/problem.h"

#include <QTreeWidget>

namespace soffit::ui {

class Session;

class ProblemList : public QTreeWidget {
    Q_OBJECT

public:
    explicit ProblemList(Session& session);

    /// Such as "2 errors, 1 warning".
    [[nodiscard]] QString summary() const;
    [[nodiscard]] Severity worst() const;

Q_SIGNALS:
    void listed();
    /// There is an error or a warning that was not there before.
    void wantsAttention();
    void activatedElement();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void list();
    [[nodiscard]] Id subjectOf(const Problem& problem) const;

    Session& m_session;
    std::map<Severity, int> m_counts;
    QSet<QString> m_seen;
};

} // namespace soffit::ui
