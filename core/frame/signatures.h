// The invariant signatures of Wu et al.: what an element is, however the file describes it. They are taken from its
// idealised body, so notches and holes make no difference.
#pragma once

#include "core/base/tables.h"
#include "core/frame/frame.h"

namespace soffit::frame {

struct Signature {
    Id id = Id::None;
    std::string globalId;
    std::string name;
    std::string type;
    Role role = Role::Beam;
    bool isGuessed = false;

    /// Along its line of centroids, or the longer side of a slab or wall, whose thickness is the section's depth.
    double length = 0;
    /// Where it varies, the one at the middle. The depth is that of the strong axis, unless the shape has a web.
    Section section;
    /// The centroid of the section at its start.
    Vector3 origin = Vector3::Zero();
    /// Along its length, and along its depth.
    Vector3 xAxis = Vector3::UnitX();
    Vector3 zAxis = Vector3::UnitZ();
    /// One of those two.
    Vector3 extrusion = Vector3::UnitX();
    int parts = 1;
    int faces = 0;
    int straightEdges = 0;
    int curvedEdges = 0;

    /// With the values that the model has. It has no name if the element has no material.
    Material material;
};

/// Of each structural element and footing, or else of the members of the analysis model. Those that have none are
/// named in `problems`. Refuses a model with nothing structural.
[[nodiscard]] std::vector<Signature> signaturesOf(const ifc::Document& document, Problems& problems,
                                                  const Progress& progress = {});
/// Of one element, in a role that is known.
[[nodiscard]] std::optional<Signature> signatureOf(const ifc::Document& document, Id element, Role role,
                                                   const Progress& progress = {});

/// In SI, with the units in the header.
[[nodiscard]] Cells tableOf(const std::vector<Signature>& signatures);

} // namespace soffit::frame
