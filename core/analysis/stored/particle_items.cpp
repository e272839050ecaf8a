#include "core/analysis/stored/particle_items.h"

#include "core/analysis/stored/digest.h"
#include "core/ifc/bulk.h"
#include "core/ifc/dialects.h"
#include "core/ifc/removal.h"

#include <unordered_set>
#include <utility>

namespace soffit::analysis {
using ifc::Instance;
using ifc::Literal;
using ifc::Stencil;
namespace {

/// The ObjectType for each Role.
constexpr std::array<std::string_view, 3> roleNames{"'Inner particle'", "'Boundary particle'", "'Interface particle'"};

bool isExtended(const step::Store& store) {
    return ifc::dialectOf(store) == ifc::Dialect::Extended;
}

Literal listOf(const Vector3& vector, const FileUnit& unit) {
    return Literal::list({unit.write(vector.x()), unit.write(vector.y()), unit.write(vector.z())});
}

/// What another program's rewriting of the file leaves as it is.
std::string checkOf(const Particles& particles) {
    Digest digest;
    for (const Particle& particle : particles)
        digest.addRoughly(Vector3(particle.position - particles.front().position))
            .addRoughly(particle.normal)
            .addWord(static_cast<std::uint64_t>(particle.role));
    return particles.empty() ? std::string() : digest.addRoughly(particles.front().position).text();
}

std::string stampOf(const Particles& particles) {
    Digest digest;
    for (const Particle& particle : particles) {
        for (int axis = 0; axis < 3; ++axis)
            digest.add(particle.position[axis]).add(particle.normal[axis]);
        digest.addWord(static_cast<std::uint64_t>(particle.role)).addWord(numberOf(particle.element));
    }
    return digest.text();
}

std::uint64_t keyOf(const Vector3& position) {
    return Digest().add(position.x()).add(position.y()).add(position.z()).value();
}

Id modelContextFor(ifc::Transaction& edit, Id placement) {
    for (const Instance& context : edit.store().instancesOf("IfcGeometricRepresentationContext"))
        if (context["CoordinateSpaceDimension"].findNumber() == 3 && context["ContextType"].text() != "Plan")
            return context.id();
    return edit.create("IfcGeometricRepresentationContext",
                       {{"ContextType", "Model"},
                        {"CoordinateSpaceDimension", 3},
                        {"WorldCoordinateSystem", edit.store().find(placement)["RelativePlacement"].reference()}});
}

/// Writes the item itself, and what only one dialect has.
class ItemWriter {
public:
    ItemWriter(ifc::Transaction& edit, const Anatomy& anatomy)
        : m_edit(edit), m_isExtended(isExtended(edit.store())), m_links(anatomy.links()),
          m_item(edit, m_isExtended ? "IfcStructuralPointMember" : "IfcStructuralPointConnection",
                 {{"ObjectPlacement", anatomy.store.find(anatomy.body)["ObjectPlacement"]},
                  {"PredefinedType", Literal::enumeration("USERDEFINED")}},
                 {"ObjectType", "Representation", "PointDir"}),
          m_direction(edit, "IfcDirection", {}, {"DirectionRatios"}),
          m_link(edit, "IfcRelConnectsStructuralMember", {{"RelatingStructuralMember", anatomy.body}},
                 {"RelatedStructuralConnection"}) {}

    Id write(const Vertex& vertex, const Particle& particle) {
        Id direction = ownDirectionOf(vertex);
        if (m_isExtended && !particle.normal.isZero(0))
            direction = m_direction.write(direction, {listOf(particle.normal, m_ratio)});
        else
            m_edit.removeBulk(std::exchange(direction, Id::None));
        const Literal role = Literal::asWritten(std::string(roleNames.at(static_cast<std::size_t>(particle.role))));
        const Id item = m_item.write(vertex.item, {role, vertex.shape, direction});
        if (m_isExtended)
            unlink(item);
        else if (!m_links.contains(item))
            m_link.write(Id::None, {item});
        return item;
    }

    void remove(const Vertex& vertex) {
        unlink(vertex.item);
        if (vertex.ownsGeometry(m_edit.store()))
            for (const Id part : {vertex.shape, vertex.representation, vertex.vertex, vertex.point})
                m_edit.removeBulk(part);
        m_edit.removeBulk(ownDirectionOf(vertex));
        m_edit.removeBulk(vertex.item);
    }

private:
    [[nodiscard]] Id ownDirectionOf(const Vertex& vertex) const {
        return m_edit.store().source().isShared(vertex.direction) ? Id::None : vertex.direction;
    }
    void unlink(Id item) {
        if (const auto link = m_links.find(item); link != m_links.end()) m_edit.removeBulk(link->second);
    }

    ifc::Transaction& m_edit;
    bool m_isExtended;
    std::unordered_map<Id, Id> m_links;
    FileUnit m_ratio{1};
    Stencil m_item;
    Stencil m_direction;
    Stencil m_link;
};

class GeometryWriter {
public:
    GeometryWriter(ifc::Transaction& edit, Id context, const FileUnit& length)
        : m_store(edit.store()), m_length(length), m_point(edit, "IfcCartesianPoint", {}, {"Coordinates"}),
          m_vertex(edit, "IfcVertexPoint", {}, {"VertexGeometry"}),
          m_representation(edit, "IfcTopologyRepresentation",
                           {{"ContextOfItems", context},
                            {"RepresentationIdentifier", "Reference"},
                            {"RepresentationType", "Vertex"}},
                           {"Items"}),
          m_shape(edit, "IfcProductDefinitionShape", {}, {"Representations"}) {}

    void move(Vertex& vertex, const Vector3& position) {
        const bool isThere = vertex.ownsGeometry(m_store);
        vertex.point = m_point.write(isThere ? vertex.point : Id::None, {listOf(position, m_length)});
        if (isThere) return;
        vertex.vertex = m_vertex.write(Id::None, {vertex.point});
        vertex.representation = m_representation.write(Id::None, {std::vector{vertex.vertex}});
        vertex.shape = m_shape.write(Id::None, {std::vector{vertex.representation}});
    }

private:
    const step::Store& m_store;
    FileUnit m_length;
    Stencil m_point;
    Stencil m_vertex;
    Stencil m_representation;
    Stencil m_shape;
};

/// The former items, to be taken again.
class Stock {
public:
    Stock(const step::Store& store, std::vector<Id> items, const FileUnit& length, const Progress& progress) {
        std::ranges::sort(items);
        items.erase(std::unique(items.begin(), items.end()), items.end());
        std::erase(items, Id::None);
        m_byPosition.reserve(items.size());
        for (const Id item : items) {
            progress.throwIfCancelled();
            const Vertex& vertex = m_vertices.emplace_back(store.find(item));
            try {
                const Vector3 position = length.readVector(store.find(vertex.point)["Coordinates"]);
                m_byPosition.emplace(keyOf(position), m_vertices.size() - 1);
            } catch (const Refusal&) {
                continue; // It matches no particle, and is written over or removed.
            }
        }
    }

    /// It has no item if none lies there.
    Vertex takeAt(const Vector3& position) {
        const auto found = m_byPosition.find(keyOf(position));
        return found != m_byPosition.end() ? std::exchange(m_vertices[found->second], {}) : Vertex();
    }
    /// The last first.
    [[nodiscard]] std::vector<Vertex> restBut(const std::vector<Id>& spared) const {
        const std::unordered_set<Id> staying(spared.begin(), spared.end());
        std::vector<Vertex> rest;
        std::ranges::copy_if(m_vertices | std::views::reverse, std::back_inserter(rest), [&](const Vertex& vertex) {
            return vertex.item != Id::None && !staying.contains(vertex.item);
        });
        return rest;
    }

private:
    std::vector<Vertex> m_vertices;
    std::unordered_map<std::uint64_t, std::size_t> m_byPosition;
};

void writeTies(ifc::Transaction& edit, const Anatomy& anatomy, const std::vector<Id>& items,
               const Particles& particles) {
    std::map<Id, std::vector<Id>> byElement;
    for (std::size_t i = 0; i < items.size(); ++i)
        byElement.try_emplace(particles[i].element, 1, anatomy.body).first->second.push_back(items[i]);
    std::multimap<Id, Id> former = anatomy.ties();
    Stencil tie(edit, "IfcRelAssignsToProduct", {}, {"RelatedObjects", "RelatingProduct"});
    for (const auto& [element, tied] : byElement) {
        if (!edit.store().find(element).isA("IfcProduct")) continue;
        const auto relation = former.extract(element);
        tie.write(relation ? relation.mapped() : Id::None, {tied, element});
    }
    for (const auto& [element, relation] : former)
        edit.removeBulk(relation);
}

} // namespace

Vector3 readPosition(const step::Store& store, Id item, const FileUnit& length) {
    const Vertex vertex(store.find(item));
    if (vertex.point == Id::None) throw Refusal(store.placeOf(item), Text("A particle has no position."), {});
    return length.readVector(store.find(vertex.point)["Coordinates"]);
}

Particles readKeptParticles(const Anatomy& anatomy, const ifc::Units& units, const Progress& progress) {
    const step::Store& store = anatomy.store;
    const std::vector<Id> items = anatomy.particles();
    const Notes notes = caseNotes(store, anatomy.model);
    const bool hasTable = !isExtended(store);
    const Rows<double> normals = notes.rows<double>("Normals", 3, hasTable ? items.size() : 0);
    std::unordered_map<Id, Id> elements;
    for (const auto& [element, relation] : anatomy.ties())
        for (const ifc::Value item : store.find(relation)["RelatedObjects"].items())
            elements.emplace(item.reference(), element);

    const FileUnit length(units.length());
    const FileUnit ratio(1);
    Particles particles;
    particles.reserve(items.size());
    for (const Id id : items) {
        if (particles.size() % 1024 == 0)
            progress.report(static_cast<double>(particles.size()) / static_cast<double>(items.size()));
        const Instance item = store.find(id);
        const auto* const role = std::ranges::find(roleNames, item["ObjectType"].written());
        if (role == roleNames.end()) throw item["ObjectType"].refusal(Text("the role of a particle"));
        Particle particle{readPosition(store, id, length), Vector3::Zero(), elements[id],
                          static_cast<Role>(role - roleNames.begin())};
        if (hasTable)
            particle.normal = Vector3(normals.row(particles.size()));
        else if (const Instance direction = item["PointDir"].optionalInstance())
            particle.normal = ratio.readVector(direction["DirectionRatios"]);
        particles.push_back(particle);
    }
    if (notes.text("ParticlesCheck") != checkOf(particles))
        throw Refusal(store.placeOf(anatomy.model), Text("They were changed outside Soffit."), {});
    return particles;
}

std::vector<Id> writeParticles(ifc::Transaction& edit, const Anatomy& anatomy, const ifc::Units& units,
                               const Particles& particles, const std::vector<Id>& carrying,
                               const std::vector<Id>& former, const Progress& progress) {
    const FileUnit length(units.length());
    std::vector<Id> items = anatomy.particles();
    items.insert(items.end(), former.begin(), former.end());
    items.insert(items.end(), carrying.begin(), carrying.end());
    Stock stock(edit.store(), std::exchange(items, {}), length, progress);
    std::vector<Vertex> vertices;
    vertices.reserve(particles.size());
    for (const Particle& particle : particles)
        vertices.push_back(stock.takeAt(particle.position));
    std::vector<Vertex> spare = stock.restBut(carrying);

    const Id placement = edit.store().find(anatomy.body)["ObjectPlacement"].reference();
    GeometryWriter geometry(edit, particles.empty() ? Id::None : modelContextFor(edit, placement), length);
    ItemWriter writer(edit, anatomy);
    for (std::size_t i = 0; i < particles.size(); ++i) {
        if (i % 1024 == 0) progress.report(static_cast<double>(i) / static_cast<double>(particles.size()));
        Vertex& vertex = vertices[i];
        if (vertex.item == Id::None) {
            if (!spare.empty()) {
                vertex = spare.back();
                spare.pop_back();
            }
            geometry.move(vertex, particles[i].position);
        }
        items.push_back(writer.write(vertex, particles[i]));
    }
    std::vector<Id> members{anatomy.body};
    members.insert(members.end(), items.begin(), items.end());
    setMembers(edit, anatomy, anatomy.model, members);
    writeTies(edit, anatomy, items, particles);

    std::vector<Id> gone;
    std::ranges::transform(spare, std::back_inserter(gone), &Vertex::item);
    ifc::detachFromRelations(edit, gone);
    for (const Vertex& vertex : spare)
        writer.remove(vertex);

    const Notes notes = caseNotes(edit.store(), anatomy.model);
    notes.set(edit, "ParticlesStamp", particles.empty() ? std::string() : stampOf(particles));
    notes.set(edit, "ParticlesCheck", checkOf(particles));
    writeNormals(edit, anatomy.model, particles);
    return items;
}

void convertParticles(ifc::Transaction& edit, const Anatomy& anatomy, const std::vector<Id>& items,
                      const Particles& particles, const Progress& progress) {
    ItemWriter writer(edit, anatomy);
    std::unordered_set<Id> done;
    for (std::size_t i = 0; i < items.size(); ++i) {
        progress.throwIfCancelled();
        if (done.insert(items[i]).second) writer.write(Vertex(anatomy.store.find(items[i])), particles[i]);
    }
}

void writeNormals(ifc::Transaction& edit, Id model, const Particles& particles) {
    Rows<double> normals{3};
    if (!isExtended(edit.store()))
        for (const Particle& particle : particles)
            normals.add(Vector3(particle.normal.array() + 0.0));
    caseNotes(edit.store(), model).set(edit, "Normals", packed(normals));
}

std::string particlesStampOf(const step::Store& store, Id model) {
    return caseNotes(store, model).text("ParticlesStamp");
}

} // namespace soffit::analysis
