// Says what a command has done or why it was refused, without stopping the user with a dialog.
#pragma once

#include "core/base/problem.h"

#include <QFrame>

class QLabel;

namespace soffit::ui {

class NoticeBar : public QFrame {
    Q_OBJECT

public:
    NoticeBar();

    void showNotice(Severity severity, const QString& message);

private:
    QLabel* m_icon;
    QLabel* m_message;
};

} // namespace soffit::ui
