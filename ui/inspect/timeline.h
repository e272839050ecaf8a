// The time slider: which inspection is shown, and to which one new observations belong.
#pragma once

#include "core/damage/inspections.h"
#include "ui/scene/workbench.h"

#include <QWidget>

class QLabel;
class QSlider;

namespace soffit::ui {

class Timeline : public QWidget {
    Q_OBJECT
public:
    explicit Timeline(const Workbench& bench);

    /// The shown one. But unless the user has chosen it, one of over a month ago gives way to a new one of today.
    [[nodiscard]] damage::Inspection recording() const;
    /// With only the date and the inspector of that inspection.
    [[nodiscard]] damage::Observation blankObservation() const;
    void showLatest();

    [[nodiscard]] QAction* newAction() const { return m_new; }
    [[nodiscard]] QAction* editAction() const { return m_edit; }

Q_SIGNALS:
    void changed();

private:
    void refresh();
    void showDate(Date date);
    void addInspection();
    void editInspection();
    [[nodiscard]] std::optional<damage::Inspection> ask(const QString& title, const damage::Inspection& proposal);

    Workbench m_bench;
    QLabel* m_title;
    QSlider* m_slider;
    QLabel* m_summary;
    QAction* m_new;
    QAction* m_edit;
    std::optional<Date> m_chosen;
};

} // namespace soffit::ui
