// The elements of a model, each with its role and with the bars or the panel that its shape amounts to.
#pragma once

#include "core/frame/parts/bar.h"
#include "core/frame/parts/panel.h"
#include "core/frame/parts/purpose.h"

namespace soffit::frame {

struct Candidate {
    ifc::Instance element;
    std::string globalId;
    std::string name;
    Purpose purpose;
    /// Its own shape, or else those of the parts that it is built from.
    std::vector<geometry::ShapeRequest> requests;

    /// A plain prism whose class gives its role has its bar, and needs no solid.
    std::shared_ptr<const Solid> solid;
    std::unique_ptr<Problem> fault;
    std::vector<Bar> bars;
    std::unique_ptr<Panel> panel;
    /// Its bars are those of a vault, or have the section that it would have without its notches.
    bool isVault = false;
    bool ignoresNotches = false;

    [[nodiscard]] bool hasShape() const { return solid || !bars.empty(); }
};

/// By instance number, with their intact shapes. `roles` are the user's. Unless `only` is Id::None, no other element
/// is looked at.
[[nodiscard]] std::vector<Candidate> recogniseElements(const ifc::Document& document, const damage::ViewPlanner& intact,
                                                       const std::map<Id, Role>& roles, const Progress& progress,
                                                       Id only = Id::None);

} // namespace soffit::frame
