// Under the 3D view: the frame's elements with their sections, and the text of the STAAD file.
#pragma once

#include "ui/frame/frame_review.h"

#include <QTabWidget>

class QLabel;
class QPlainTextEdit;

namespace soffit::ui {

class RowTable;

class FrameTables : public QTabWidget {
    Q_OBJECT

public:
    FrameTables(const Workbench& bench, FrameReview& review);
    ~FrameTables() override { disconnect(this); }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitColumns();
    /// Only the tab that is shown.
    void refresh();

    Workbench m_bench;
    FrameReview& m_review;
    RowTable* m_elements;
    QPlainTextEdit* m_text;
    QLabel* m_caveat;
};

} // namespace soffit::ui
