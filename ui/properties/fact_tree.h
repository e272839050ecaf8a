// Shows groups of names and values. Links can be clicked, and Ctrl+C copies the chosen rows.
#pragma once

#include "ui/properties/facts.h"

#include <QSet>
#include <QTreeWidget>

namespace soffit::ui {

class FactTree : public QTreeWidget {
    Q_OBJECT

public:
    FactTree();

    /// A group that the user has folded stays folded.
    void showFacts(const std::vector<FactGroup>& groups);

Q_SIGNALS:
    void linkClicked(soffit::Id object);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QSet<QString> m_folded;
};

} // namespace soffit::ui
