// A structure as a frame analysis program sees it: members and plates that share joints.
#pragma once

#include "core/base/quantities.h"
#include "core/base/vectors.h"
#include "core/damage/views.h"
#include "core/frame/loads.h"
#include "core/frame/section.h"
#include "core/ifc/material_library.h"

namespace soffit::frame {

/// The first five become members or plates. Supports stand in for a footing, which may be an abutment or a pile too.
enum class Role { Column, Beam, Brace, Slab, Wall, Footing, Bearing, LeftOut };

/// "column", "left out"
[[nodiscard]] const char* keyOf(Role role);
[[nodiscard]] Text nameOf(Role role);

/// How firmly a point is held along three axes and about them, in N/m and N·m/rad. Zero is free.
struct Restraint {
    static constexpr double rigid = std::numeric_limits<double>::infinity();

    std::array<double, 6> stiffness{rigid, rigid, rigid, rigid, rigid, rigid};

    [[nodiscard]] static Restraint fixed() { return {}; }
    [[nodiscard]] static Restraint pinned() { return {{rigid, rigid, rigid, 0, 0, 0}}; }
    /// A member's end that takes no bending.
    [[nodiscard]] static Restraint hinged() { return {{rigid, rigid, rigid, rigid, 0, 0}}; }
    [[nodiscard]] static Restraint none() { return {{0, 0, 0, 0, 0, 0}}; }
    bool operator==(const Restraint&) const = default;
};

/// An element of the model that has become members or plates.
struct Element {
    Id id = Id::None;
    std::string globalId;
    std::string name;
    Role role = Role::Beam;
    /// An index into the frame's materials.
    std::size_t material = 0;
    /// It has lost material, which its section or thickness does not reflect.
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
    /// In its local axes: x along it, and y along the depth.
    Restraint atStart;
    Restraint atEnd;
    /// It takes axial force only.
    bool isTruss = false;
    /// Its section is what a defect has left.
    bool isReduced = false;
};

struct Plate {
    std::size_t element = 0;
    /// Three or four, in order round its edge. It is flat and convex.
    std::vector<std::size_t> joints;
    double thickness = 0;
};

struct Support {
    enum class Source {
        /// It rests on a footing, a seat or a bearing.
        Ground,
        /// The foot of a column or wall with nothing under it.
        Base,
        AnalysisModel,
        User,
        /// It holds a part that nothing holds, only so that the file can be solved.
        Provisional
    };

    std::size_t joint = 0;
    /// Along the model's axes.
    Restraint restraint;
    Source source = Source::Ground;
};

struct Material {
    /// Id::None for the stand-in of elements that have no material, until its values are stored.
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

/// A place on an element. Joints are numbered anew each time, so what is stored about one goes by its place.
struct Spot {
    Id element = Id::None;
    Vector3 position = Vector3::Zero();
};

/// Something to review, with all the elements that it concerns.
struct Finding {
    enum class Topic { Unsupported, SeparatePart, LooseEnd, Duplicate, GuessedRole, Damage, Omitted, Other };
    struct Item {
        Id element = Id::None;
        std::optional<Vector3> position;
    };

    Topic topic = Topic::Other;
    Severity severity = Severity::Warning;
    Text what;
    Text remedy;
    std::vector<Item> items;
};

/// Plain data in SI, in the IFC world frame.
struct Frame {
    /// The model's file, without its folder.
    std::string modelName;
    /// It comes from the file's analysis model, and not from the elements' shapes.
    bool isFromAnalysisModel = false;
    /// By role. The members and the plates of one element follow each other, in that order.
    std::vector<Element> elements;
    std::vector<Vector3> joints;
    std::vector<Member> members;
    std::vector<Plate> plates;
    std::vector<Support> supports;
    /// Only those in use.
    std::vector<Material> materials;
    /// One of them has the self-weight.
    std::vector<LoadCase> loadCases;
    std::vector<LoadCombination> combinations;
    /// The joints at which the user's choices of support, or of none, have taken effect.
    std::vector<std::pair<std::size_t, Spot>> chosenSupports;
    /// The role of each element of the model that was looked at, those that are left out included.
    std::vector<std::pair<Id, Role>> roles;
    /// All that the user should know before relying on the frame, the gravest first.
    std::vector<Finding> findings;
    /// The same, with a few of the elements named in each.
    Problems notes;

    /// The ends of a member's line of centroids.
    [[nodiscard]] Vector3 startOf(const Member& member) const { return joints[member.start] + member.startOffset; }
    [[nodiscard]] Vector3 endOf(const Member& member) const { return joints[member.end] + member.endOffset; }
};

/// By element, the volume of its members or plates, which is what their self-weight follows from.
[[nodiscard]] std::vector<double> volumesOf(const Frame& frame);

/// What is empty is as the model has it: see choices.h.
struct Settings {
    damage::View view = damage::View::Damaged;
    std::optional<double> joiningTolerance;
    std::optional<double> plateSize;
    std::optional<bool> ignoresAnalysisModel;
};

/// It is empty if the model has nothing structural, and its findings then say why. Missing material values do not
/// stop it.
[[nodiscard]] Frame draftFrame(const ifc::Document& document, const Settings& settings = {},
                               const Progress& progress = {});
/// Refuses an empty frame.
void requireStructure(const Frame& frame);
/// Those two in one.
[[nodiscard]] Frame buildFrame(const ifc::Document& document, const Settings& settings = {},
                               const Progress& progress = {});

} // namespace soffit::frame
