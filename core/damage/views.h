// Decides what is drawn of each product, and what is cut out of it, in a view.
#pragma once

#include "core/damage/defects.h"
#include "core/geometry/shape_builder.h"
#include "core/ifc/contexts.h"

#include <set>

namespace soffit::damage {

enum class View { Intact, Damaged, Defects, Photos, Condition };

/// As on the command line: intact, damaged, defects, photos, condition.
[[nodiscard]] std::string_view keyOf(View view);
[[nodiscard]] std::optional<View> viewWithKey(std::string_view key);

struct ViewSettings {
    View view = View::Damaged;
    /// The active contexts, if the user chose them instead of leaving them to the view.
    std::optional<std::set<Id>> contexts;
    /// The defects are shown as they were on this day.
    Date date = latestDate;

    bool operator==(const ViewSettings&) const = default;
};

/// The contexts with these names, in any letter case, and their subcontexts. Refuses an unknown name.
[[nodiscard]] std::set<Id> contextsNamed(const ifc::Document& document, const std::vector<std::string>& names);

/// What a context is for.
enum class ContextRole { Ordinary, DamagedComponents, DefectShapes, Photos };
/// Told from its name, or else from its parent's.
[[nodiscard]] ContextRole roleOf(const ifc::Instance& context);

/// The document must outlive it, unedited.
class ViewPlanner {
public:
    ViewPlanner(const ifc::Document& document, ViewSettings settings);

    /// One for each product of which something is drawn, by instance number.
    [[nodiscard]] std::vector<geometry::ShapeRequest> requests() const;
    /// It has no representations if nothing of the product is drawn.
    [[nodiscard]] geometry::ShapeRequest requestFor(const ifc::Instance& product) const;
    /// The body of a defect that is missing from its drawn host, and so is not drawn itself. Empty for any other.
    [[nodiscard]] geometry::Represented cutOutOf(const Defect& defect) const;
    /// Its solid representations, whatever the view.
    [[nodiscard]] geometry::Represented solidOf(const Defect& defect) const;
    /// Those that the user chose, or else those from which the view draws.
    [[nodiscard]] std::set<Id> activeContexts() const;
    [[nodiscard]] const Defects& defects() const { return m_defects; }

private:
    using Role = ContextRole;
    struct Candidate {
        Id representation;
        Id context;
        Role role;
        /// The lower, the better it stands for the product: its body, then its surface, and so on.
        int rank;
        bool isVolume;
    };

    [[nodiscard]] std::vector<Candidate> candidatesOf(const ifc::Instance& product) const;
    /// False for a defect that is not there yet, or is repaired.
    [[nodiscard]] bool isPresent(const Defect& defect) const;
    [[nodiscard]] bool isShown(const Defect& defect) const;
    [[nodiscard]] bool isMended(Id host) const;
    [[nodiscard]] bool isActive(const Candidate& candidate) const;
    [[nodiscard]] std::vector<Candidate> chosenFor(const ifc::Instance& product) const;
    [[nodiscard]] geometry::Represented volumeOf(const ifc::Instance& cutter) const;
    [[nodiscard]] std::vector<geometry::Represented> cutsOf(const ifc::Instance& product, bool withDefects) const;

    const ifc::Document& m_document;
    ViewSettings m_settings;
    Defects m_defects;
    std::map<Id, Role> m_roles;
    std::set<Id> m_planContexts;
    /// Contexts that hold no body, such as Axis. Only the user's choice of one draws more than a product's best.
    std::set<Id> m_auxiliaryContexts;
};

/// The elements with their parts. The marks and photos of their defects come along only `withDefects`: in a solid
/// for another program they would be loose sheets.
[[nodiscard]] std::set<Id> familiesOf(const ifc::Document& document, const std::vector<Id>& elements, bool withDefects);

} // namespace soffit::damage
