// The selected thing, as a form that edits its name in place, with its facts, its editable data and its photos.
#pragma once

#include "core/base/problem.h"
#include "core/base/progress.h"
#include "ui/scene/workbench.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QListWidget;

namespace soffit::ui {

class FactTree;

class PropertyPanel : public QWidget {
    Q_OBJECT

public:
    explicit PropertyPanel(const Workbench& bench);

    void focusName();

private:
    void refresh();
    void showFacts();
    void loadPhotos();
    void commit(QLineEdit& field, const char* attribute, const Text& step);

    Workbench m_bench;
    /// The object in the form, which the selection may already have left when its field loses the focus.
    Id m_edited = Id::None;
    QLabel* m_title;
    QWidget* m_form;
    QLineEdit* m_name;
    QLineEdit* m_description;
    FactTree* m_facts;
    QListWidget* m_photos;
    Progress m_photoJob;
};

} // namespace soffit::ui
