#include "ui/girder/sketch_board.h"

#include "ui/common/wording.h"

namespace soffit::ui {
using namespace parametric;

void SketchBoard::begin(Draft draft, UnitSystem system) {
    m_draft = std::move(draft);
    m_system = system;
    m_done.clear();
    m_undone.clear();
    m_selection = {};
    review();
}

void SketchBoard::review() {
    m_freedom = m_draft->freedom();
    m_complaint.clear();
    m_culprits.clear();
    try {
        m_section = m_draft->section();
        m_flaw.clear();
    } catch (const Refusal& refusal) {
        m_section.reset();
        m_flaw = messageOf(refusal.problems().front());
    }
    Q_EMIT changed();
}

bool SketchBoard::edit(const std::function<void(Draft&)>& work, bool joinsLast) {
    Draft changed = *m_draft;
    try {
        work(changed);
    } catch (const Refusal& refusal) {
        const auto* conflict = dynamic_cast<const Conflict*>(&refusal);
        complain(messageOf(refusal.problems().front()),
                 conflict != nullptr ? conflict->constraints : std::vector<std::size_t>());
        return false;
    }
    if (!joinsLast) m_done.push_back(*m_draft);
    m_undone.clear();
    m_draft = std::move(changed);
    review();
    return true;
}

void SketchBoard::complain(const QString& complaint, std::vector<std::size_t> culprits) {
    m_complaint = complaint;
    m_culprits = std::move(culprits);
    Q_EMIT changed();
}

void SketchBoard::turnBack(std::vector<Draft>& from, std::vector<Draft>& to) {
    if (from.empty()) return;
    to.push_back(*std::exchange(m_draft, from.back()));
    from.pop_back();
    m_selection = {};
    review();
}

void SketchBoard::select(Picks picks) {
    m_selection = std::move(picks);
    Q_EMIT changed();
}

bool SketchBoard::constrainSelection(ConstraintKind kind) {
    const DisplayUnit unit = displayUnitFor("m", 10, m_system);
    const auto on = [&](const Picks& picks) {
        return m_draft->constraintOn(kind, picks, unit.scale, std::string(unit.symbol));
    };
    std::vector<std::optional<Constraint>> wanted{on(m_selection)};
    if (!wanted.front() && kind < ConstraintKind::Distance) {
        wanted.clear();
        for (const std::size_t point : m_selection.points)
            wanted.push_back(on({{point}}));
        for (const std::size_t edge : m_selection.edges)
            wanted.push_back(on({{}, {edge}}));
    }
    if (wanted.empty() || !std::ranges::all_of(wanted, &std::optional<Constraint>::has_value)) return false;
    m_selection = {};
    const bool isTaken = edit([&](Draft& draft) {
        for (const std::optional<Constraint>& constraint : wanted)
            draft.constrain(*constraint);
    });
    if (isTaken && wanted.front()->isDimension()) {
        select({.constraints = {sketch().constraints.size() - 1}});
        Q_EMIT wantsFormula();
    }
    return true;
}

} // namespace soffit::ui
