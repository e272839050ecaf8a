// The list of what to review before the export, and of what the user has chosen.
#pragma once

#include "ui/frame/frame_review.h"

#include <QSet>
#include <QTreeWidget>

namespace soffit::ui {

class ReviewList : public QTreeWidget {
    Q_OBJECT

public:
    ReviewList(const Workbench& bench, FrameReview& review);
    ~ReviewList() override { disconnect(this); }

    /// Takes back the choices whose rows are selected.
    [[nodiscard]] QAction* takeBackAction() const { return m_takeBack; }

Q_SIGNALS:
    /// The whole of the chosen row's message, with its remedy.
    void explained(const QString& message);
    void wantsToSeeSelection();

private:
    void refresh();
    void addFindings(frame::Finding::Topic topic);
    void addChoices();
    /// A finding gets the rows of its elements once it is unfolded, since there may be very many.
    void fill(QTreeWidgetItem* row);
    void follow(QTreeWidgetItem* row);
    void look(QTreeWidgetItem* row);
    [[nodiscard]] std::vector<frame::Finding::Item> itemsOf(const QTreeWidgetItem* row) const;
    [[nodiscard]] std::vector<frame::Choices::Entry> selectedChoices() const;

    Workbench m_bench;
    FrameReview& m_review;
    QAction* m_takeBack;
    QSet<QString> m_unfolded;
};

} // namespace soffit::ui
