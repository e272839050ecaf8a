// A structure as a frame analysis program sees it: members and plates that share joints.
#pragma once

#include "core/base/vectors.h"
#include "core/damage/views.h"
#include "core/frame/section.h"
#include "core/ifc/material_library.h"

namespace soffit::frame {

enum class Role { Column, Beam, Brace, Slab, Wall };

/// An element of the model that has become members or plates.
struct Element {
    Id id = Id::None;
    std::string globalId;
    std::string name;
    Role role = Role::Beam;
    /// An index into the frame's materials.
    std::size_t material = 0;
    /// It has defects, which its section or thickness does not reflect.
    bool damageIgnored = false;
};

/// `element`, `start` and `end` are indices into the frame's lists.
struct Member {
    std::size_t element = 0;
    std::size_t start = 0;
    std::size_t end = 0;
    Section section;
    /// A unit vector across the member, along the section's depth and towards its top.
    Vector3 depthDirection = Vector3::UnitZ();
    /// Rigid arms from the joints to the member's centroid.
    Vector3 startOffset = Vector3::Zero();
    Vector3 endOffset = Vector3::Zero();
};

struct Plate {
    std::size_t element = 0;
    /// Three or four, in order round its edge. It is flat and convex.
    std::vector<std::size_t> joints;
    double thickness = 0;
};

struct Support {
    enum class Kind { Fixed, Pinned };
    std::size_t joint = 0;
    Kind kind = Kind::Fixed;
};

struct Material {
    /// Id::None for the stand-in of elements that have no material. Its values cannot be stored in the model.
    Id id = Id::None;
    std::string name;
    ifc::MaterialKind kind = ifc::MaterialKind::Unknown;
    /// The plausible ones that the model has, until the caller completes them: see material_completion.h.
    ifc::MaterialValues values;
    /// The library's nearest match, if there is one.
    const ifc::LibraryMaterial* suggestion = nullptr;
    /// It lacked values, and took them from that match.
    bool assumed = false;
};

/// Elements that are not in the frame, for one reason.
struct Omission {
    Text reason;
    std::vector<Id> elements;
    /// A warning if they may well carry load; a note for railings, pavement and the like.
    Severity severity = Severity::Note;
};

/// Plain data in SI, in the IFC world frame.
struct Frame {
    /// The model's file, without its folder.
    std::string modelName;
    std::vector<Element> elements;
    std::vector<Vector3> joints;
    std::vector<Member> members;
    std::vector<Plate> plates;
    std::vector<Support> supports;
    /// Only those in use.
    std::vector<Material> materials;
    std::vector<Omission> omitted;
    /// All that the user should know before relying on the frame, with one problem for each of `omitted`.
    Problems notes;
};

/// By element, the volume of its members or plates, which is what their self-weight follows from.
[[nodiscard]] std::vector<double> volumesOf(const Frame& frame);

struct Settings {
    damage::View view = damage::View::Damaged;
    /// The widest gap between two elements that still joins them, in metres.
    double joiningTolerance = 0.05;
    /// About the longest side of a plate.
    double plateSize = 1;
};

/// Refuses a model with nothing structural. Missing material values do not stop it.
[[nodiscard]] Frame buildFrame(const ifc::Document& document, const Settings& settings = {},
                               const Progress& progress = {});

} // namespace soffit::frame
