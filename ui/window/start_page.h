// What the window shows while no model is open: the samples and the recent files.
#pragma once

#include <QWidget>

class QVBoxLayout;

namespace soffit::ui {

class StartPage : public QWidget {
    Q_OBJECT

public:
    StartPage(QAction* open, const QList<QAction*>& newBridges);

    void setRecentFiles(const QStringList& files);

Q_SIGNALS:
    void fileChosen(const QString& file);

private:
    [[nodiscard]] QWidget* buttonFor(const QString& file, const QString& title, const QString& detail,
                                     const QIcon& icon);

    QVBoxLayout* m_recent;
};

} // namespace soffit::ui
