// The case that the user is working on, and what is derived from it in the background.
#pragma once

#include "ui/analyse/derived.h"
#include "ui/scene/workbench.h"

#include <QObject>

namespace soffit::ui {

/// A row of the case's outline.
struct CaseItem {
    enum class Kind { Settings, Body, Support, Load, Gravity, Probe };
    Kind kind = Kind::Settings;
    std::size_t index = 0;

    bool operator==(const CaseItem&) const = default;
};

class Study : public QObject {
    Q_OBJECT

public:
    /// What the 3D view and the side panel show.
    enum class Page { SetUp, Particles, Result };
    using CaseEdit = std::function<void(ifc::Transaction&, const ifc::Document&, Id id)>;

    explicit Study(const Workbench& bench);

    /// Nothing is derived while another workspace is shown.
    void setActive(bool isActive);
    [[nodiscard]] bool isActive() const { return m_isActive; }

    [[nodiscard]] const std::vector<analysis::StoredCase>& cases() const { return m_cases; }
    [[nodiscard]] const analysis::StoredCase* find(Id id) const;
    /// Selected elements that have no case get a draft, whose id is Id::None until its first edit stores it.
    [[nodiscard]] const analysis::StoredCase* current() const;
    /// Those of the current case that the model has, or else those for which a draft is on its way.
    [[nodiscard]] const std::vector<Id>& bodies() const { return m_bodies; }
    /// Why the selected elements got no draft.
    [[nodiscard]] const Problems& draftProblems() const { return m_draftProblems; }
    void choose(Id id);

    /// These two are one undo step of the current case.
    bool edit(const Text& step, const CaseEdit& work);
    bool change(const Text& step, const std::function<void(analysis::Case&)>& alter);
    /// Stores a new case, and chooses it.
    bool add(const Text& step, const QString& name, const analysis::Case& setup);

    [[nodiscard]] const Derived& derived() const { return m_derived; }
    /// False while it lags behind an edit.
    [[nodiscard]] bool isDerived() const { return m_isDerived; }
    /// These two are null while there is none.
    [[nodiscard]] const Solved* solved() const;
    [[nodiscard]] const Solved* compared() const;
    /// Spares deriving them again, after an edit that has just stored them.
    void assumeParticles(std::shared_ptr<const analysis::Particles> particles);

    /// Results from other programs last until the model is closed. One that is added is compared with.
    void addForeign(Solved result);
    [[nodiscard]] const std::vector<Solved>& foreign() const { return m_foreign; }
    void compareWithForeign(std::optional<std::size_t> index);
    /// The further cases whose results are wanted.
    void setCharted(std::set<Id> cases);
    [[nodiscard]] const std::set<Id>& charted() const { return m_charted; }

    [[nodiscard]] Page page() const { return m_page; }
    void setPage(Page page);
    [[nodiscard]] const CaseItem& item() const { return m_item; }
    /// It also turns to the page of the set-up.
    void setItem(const CaseItem& item);

Q_SIGNALS:
    /// Another case is the current one, or none.
    void chosen();
    /// Any of the cases, or the model around them.
    void casesChanged();
    void derivedChanged();
    void pageChanged();
    void itemChanged();

private:
    void readCases();
    void followSelection();
    void makeDraft();
    void derive();

    Workbench m_bench;
    bool m_isActive = false;
    std::vector<analysis::StoredCase> m_cases;
    Id m_chosen = Id::None;
    std::optional<analysis::StoredCase> m_draft;
    Problems m_draftProblems;
    std::vector<Id> m_bodies;
    Derived m_derived;
    /// Counts the edits that may have changed a shape.
    std::size_t m_shapeEdits = 0;
    bool m_isEditing = false;
    bool m_isDerived = false;
    std::vector<Solved> m_foreign;
    std::optional<std::size_t> m_comparedForeign;
    std::set<Id> m_charted;
    Page m_page = Page::SetUp;
    CaseItem m_item;
    Progress m_drafting;
    Progress m_deriving;
};

} // namespace soffit::ui
