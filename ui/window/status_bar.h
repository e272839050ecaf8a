// What the active tool wants, the point under the cursor, and the progress of work in the background.
#pragma once

#include "ui/scene/workbench.h"

#include <QStatusBar>

class QLabel;
class QProgressBar;
class QPushButton;

namespace soffit::ui {

class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(const Workbench& bench);

    void setHint(const QString& hint);

private:
    void showProgress();

    Workbench m_bench;
    QLabel* m_hint;
    QLabel* m_point;
    QLabel* m_stage;
    QProgressBar* m_progress;
    QPushButton* m_cancel;
};

} // namespace soffit::ui
