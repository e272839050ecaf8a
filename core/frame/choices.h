// What the user has decided about the frame. It is kept in the property set Soffit_Frame: of the project for the
// settings, and of each element for the rest.
#pragma once

#include "core/frame/frame.h"

namespace soffit::frame {

constexpr Interval toleranceRange{0.001, 1};
constexpr Interval plateSizeRange{0.1, 100};

enum class End { Start, Finish };

struct Choices {
    struct ChosenSupport {
        Spot spot;
        /// Restraint::none() takes away a support that would be there.
        Restraint restraint;
    };
    struct Join {
        Spot from;
        Spot to;
    };
    /// One stored choice, to be listed and taken back.
    struct Entry {
        Id owner = Id::None;
        std::string property;
        Text description;
    };

    /// The widest gap between two elements that still joins them, in metres.
    double joiningTolerance = 0.05;
    /// About the longest side of a plate.
    double plateSize = 1;
    bool ignoresAnalysisModel = false;
    std::optional<UnitSystem> units;
    std::map<Id, Role> roles;
    /// How an element is held at its first joint or its last, in its local axes.
    std::map<std::pair<Id, End>, Restraint> ends;
    /// How a bearing holds what it carries: x is along the girder, y across it, and z up.
    std::map<Id, Restraint> bearings;
    std::vector<ChosenSupport> supports;
    std::vector<Join> joins;

    std::vector<Entry> entries;
    /// Those of the entries that make no sense, and are not used.
    std::vector<Entry> unreadable;
};

[[nodiscard]] Choices readChoices(const ifc::Document& document);

/// These four refuse a model without a project, and a length out of its range.
void chooseJoiningTolerance(ifc::Transaction& edit, const ifc::Document& document, double metres);
void choosePlateSize(ifc::Transaction& edit, const ifc::Document& document, double metres);
void chooseToIgnoreAnalysisModel(ifc::Transaction& edit, bool ignores);
void chooseUnits(ifc::Transaction& edit, UnitSystem units);

/// In these four, nothing leaves it to the program again. Springs are not stored.
void chooseRole(ifc::Transaction& edit, Id element, std::optional<Role> role);
void chooseEnd(ifc::Transaction& edit, Id element, End end, const std::optional<Restraint>& restraint);
void chooseBearing(ifc::Transaction& edit, Id bearing, const std::optional<Restraint>& restraint);
void chooseSupport(ifc::Transaction& edit, const Spot& spot, const std::optional<Restraint>& restraint);
void chooseJoin(ifc::Transaction& edit, const Spot& from, const Spot& to);
void takeBack(ifc::Transaction& edit, const Choices::Entry& entry);

} // namespace soffit::frame
