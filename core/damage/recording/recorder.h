// All edits of defects. A recorder reads the model as it found it, so that
// thousands of edits cost no more each than one.
#pragma once

#include "core/damage/catalogue.h"
#include "core/damage/inspections.h"
#include "core/damage/recording/author.h"

namespace soffit::damage {

class Recorder {
public:
    /// `edit` is a transaction on `document`. Work that builds on other work needs a run of its own.
    static void run(ifc::Transaction& edit, const ifc::Document& document, const std::function<void(Recorder&)>& work);

    [[nodiscard]] const ifc::Document& document() const { return m_before; }
    [[nodiscard]] const Defects& defects() const { return m_defects; }

    /// With no shape yet. Without a name, it is named after its type and numbered.
    Id add(Id host, const DefectType& type, std::string name, Observation first);
    /// With their parts. A real element that was only listed as such a part is set free instead.
    void remove(const std::vector<Id>& defects);
    /// Makes them the parts of one new defect, which is returned. They keep their shapes and histories.
    Id merge(const std::vector<Id>& defects);
    /// Sets the parts free, and removes the whole if nothing of its own is recorded.
    void split(Id whole);
    void setText(Id defect, const char* attribute, const std::string& text);
    void setType(Id defect, const DefectType& type);
    /// Its shape stays where it is.
    void setHost(Id defect, Id host);
    /// The only group that it is in. An empty name takes it out.
    void setGroup(Id defect, const std::string& name);
    void addCause(Id defect, Id cause);
    void removeCause(Id defect, Id cause);

    /// Adds to the observation of its date.
    void observe(Id defect, const Observation& observation);
    void removeObservation(Id defect, Date date);
    void setInspection(const Inspection& inspection);
    /// Moves an inspection with all that was recorded at it. Refuses to reach or pass another.
    void redateInspection(Date from, Date to);

    /// The former shape stays with the earlier inspections. Refuses a date before the last change of the shape.
    void setShape(Id defect, Id host, const Drawing& drawing, Date date);
    /// A correction of its place at all dates, with its photos. A drawing replaces the shape that was moved.
    void move(Id defect, Id host, const Transform& motion, const Drawing* drawing);
    /// If a host's stored damaged shape is just its ordinary one less its defects' solids, makes these cut it
    /// instead, so that it follows their edits. False if the host keeps a damaged shape of its own.
    bool makeCutOutsOf(Id host);

    void attach(Id defect, const DefectDocument& document);
    void detach(Id defect, const DefectDocument& document);
    /// `rectified` is the address of the picture that lies on the mesh, made from the photo at `original`.
    /// It replaces an earlier draping of that photo, and those of earlier inspections.
    void drape(Id defect, const geometry::Mesh& mesh, const std::string& rectified, const std::string& original,
               Date date);
    void undrape(Id defect, const std::string& original);
    /// Wherever the model names that file.
    void renameAttachment(const std::string& from, const std::string& to);

private:
    /// The members that relations with a list gain and lose, by the relation's type and its other end.
    struct Membership {
        const char* relating;
        std::set<Id> gained;
        std::set<Id> lost;
    };
    /// What this step has made of a defect's shape so far.
    struct ShapeState {
        Transform toWorld = Transform::Identity();
        std::vector<Id> representations;
        Id definition = Id::None;
    };

    Recorder(ifc::Transaction& edit, const ifc::Document& document);
    void finish();
    Membership& membership(const char* relation, const char* relating, Id other);
    Id typeObject(const DefectType& type);
    [[nodiscard]] Id hostOf(Id defect) const;
    void releaseFromHost(Id defect);
    void bindToHost(Id defect, Id host);
    void reclass(Id defect, Id host, bool cuts, Form form);
    ShapeState& shapeOf(Id defect, Id host, const Vector3& anchor);
    [[nodiscard]] Date shapeDateOf(Id defect) const;
    void keepFormerShape(Id defect, Date date);
    void dropRepresentations(Id defect, const std::function<bool(const ifc::Instance&)>& isDropped);
    void writeShapes();
    void writeObservations();
    void writeSketch(Id defect, const std::string& text);
    void dropSetsNamed(Id defect, std::string_view name);

    ifc::Transaction& m_edit;
    const ifc::Document m_before;
    const Defects m_defects;
    Author m_author;
    std::map<std::string, Id> m_types;
    std::map<std::string, Id> m_groups;
    std::map<Id, std::string> m_newTypes;
    std::set<std::string> m_names;
    std::map<std::string, int> m_lastNumbers;
    std::map<std::pair<std::string, Id>, Membership> m_memberships;
    /// Written at the end.
    std::map<Id, Id> m_newHosts;
    std::map<std::pair<Id, Date>, Observation> m_observations;
    std::map<Id, ShapeState> m_shapes;
    std::set<Id> m_doomed;
    std::vector<Id> m_leftovers;
};

/// Whether that photo lies on the model.
[[nodiscard]] bool isDraped(const ifc::Instance& defect, const std::string& address);
[[nodiscard]] bool showsPhoto(const ifc::Instance& representation, const std::string& address);
constexpr std::string_view drapingStylePrefix = "Photo ";

} // namespace soffit::damage
