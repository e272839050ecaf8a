// The side panel's pages for particles and for results.
#pragma once

#include "ui/analyse/study_scene.h"

#include <QScrollArea>

class QComboBox;
class QLabel;
class QSlider;

namespace soffit::ui {

class FactTree;
class Form;
class QuantityField;

class ParticlePage : public QScrollArea {
    Q_OBJECT

public:
    ParticlePage(const Workbench& bench, Study& study, StudyScene& scene, QList<QAction*> tools,
                 QList<QAction*> commands);

private:
    void rebuild();
    void count();

    Workbench m_bench;
    Study& m_study;
    StudyScene& m_scene;
    QList<QAction*> m_tools;
    QList<QAction*> m_commands;
    QLabel* m_counts = nullptr;
    /// The count and the seed that the form shows.
    std::optional<std::pair<std::size_t, std::uint64_t>> m_shown;
};

class ResultPage : public QWidget {
    Q_OBJECT

public:
    ResultPage(const Workbench& bench, Study& study, StudyScene& scene, QAction* drawLine);

private:
    [[nodiscard]] Form* createControls();
    void showFacts();
    void showLook();
    /// The enlargement at which the largest displacement is a fifth of the body's size.
    [[nodiscard]] double fullMagnification() const;

    Workbench m_bench;
    Study& m_study;
    StudyScene& m_scene;
    QLabel* m_state;
    Form* m_controls = nullptr;
    QComboBox* m_comparing = nullptr;
    QWidget* m_range;
    QSlider* m_deformation;
    FactTree* m_facts;
};

} // namespace soffit::ui
