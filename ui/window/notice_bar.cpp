#include "ui/window/notice_bar.h"

#include "ui/common/icons.h"
#include "ui/common/widgets.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace soffit::ui {

NoticeBar::NoticeBar() : m_icon(new QLabel), m_message(plainLabel()) {
    setObjectName("noticeBar");
    m_message->setObjectName("notice");
    m_message->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_message->setMinimumWidth(100);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 4, 4, 4);
    layout->addWidget(m_icon);
    layout->addWidget(m_message, 1);
    layout->addWidget(iconButton(Icon::Close, tr("Close this message"), [this] { hide(); }));
    hide();
}

void NoticeBar::showNotice(Severity severity, const QString& message) {
    constexpr int longestMessage = 600;
    const char* tint = severity == Severity::Error     ? "198,40,40"
                       : severity == Severity::Warning ? "230,160,0"
                                                       : "47,116,181";
    setStyleSheet(QString("#noticeBar { background: rgba(%1,40); }").arg(tint));
    m_icon->setPixmap(iconOf(severity).pixmap(20));
    m_message->setText(message.size() > longestMessage ? message.left(longestMessage) + "…" : message);
    show();
}

} // namespace soffit::ui
