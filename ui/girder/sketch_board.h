// The draft in the sketch editor, with its undo steps, its selection and the last complaint about it.
#pragma once

#include "core/base/quantities.h"
#include "core/parametric/draft.h"

#include <QObject>

namespace soffit::ui {

class SketchBoard : public QObject {
    Q_OBJECT

public:
    void begin(parametric::Draft draft, UnitSystem system);

    /// Before that, it has no draft and no sketch.
    [[nodiscard]] bool hasBegun() const { return m_draft.has_value(); }
    [[nodiscard]] const parametric::Draft& draft() const { return *m_draft; }
    [[nodiscard]] const parametric::Sketch& sketch() const { return m_draft->sketch(); }
    [[nodiscard]] UnitSystem unitSystem() const { return m_system; }
    [[nodiscard]] const parametric::SketchSolver::Freedom& freedom() const { return m_freedom; }
    /// Empty while the draft is no section, and flaw() then says why.
    [[nodiscard]] const std::optional<parametric::Section>& section() const { return m_section; }
    [[nodiscard]] const QString& flaw() const { return m_flaw; }

    /// One undo step, or with `joinsLast` a part of the last. False if it is refused.
    bool edit(const std::function<void(parametric::Draft&)>& work, bool joinsLast = false);
    void undo() { turnBack(m_done, m_undone); }
    void redo() { turnBack(m_undone, m_done); }
    [[nodiscard]] bool canUndo() const { return !m_done.empty(); }
    [[nodiscard]] bool canRedo() const { return !m_undone.empty(); }
    /// Of the last edit, if it was refused.
    [[nodiscard]] const QString& complaint() const { return m_complaint; }
    [[nodiscard]] const std::vector<std::size_t>& culprits() const { return m_culprits; }
    void complain(const QString& complaint, std::vector<std::size_t> culprits = {});

    [[nodiscard]] const parametric::Picks& selection() const { return m_selection; }
    void select(parametric::Picks picks);
    /// Constrains the selection, or each selected edge or point by itself. False if it does not suit that kind.
    bool constrainSelection(parametric::ConstraintKind kind);

Q_SIGNALS:
    void changed();
    /// The selected dimension is new, or was double-clicked.
    void wantsFormula();

private:
    void turnBack(std::vector<parametric::Draft>& from, std::vector<parametric::Draft>& to);
    void review();

    std::optional<parametric::Draft> m_draft;
    UnitSystem m_system = UnitSystem::Metric;
    std::vector<parametric::Draft> m_done;
    std::vector<parametric::Draft> m_undone;
    parametric::SketchSolver::Freedom m_freedom;
    std::optional<parametric::Section> m_section;
    QString m_flaw;
    QString m_complaint;
    std::vector<std::size_t> m_culprits;
    parametric::Picks m_selection;
};

} // namespace soffit::ui
