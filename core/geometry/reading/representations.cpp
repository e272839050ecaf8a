#include "core/geometry/reading/items.h"
#include "core/geometry/reading/placements.h"
#include "core/geometry/structural/symbols.h"

namespace soffit::geometry {
namespace {

class Walk {
public:
    Walk(Reader& reader, const ItemVisitor& visit) : m_reader(reader), m_visit(visit) {}

    void through(const Instance& representation, const Transform& toWorld, const ifc::Appearance& inherited) {
        const Reader::Visit inside(m_reader, representation);
        if (!representation.isA("IfcRepresentation")) throw unsupported(representation);
        if (!(toWorld.affine().cwiseAbs().maxCoeff() < 10 * ifc::largestLength))
            throw faulty(representation, Text("This shape is placed or scaled beyond a million kilometres."));
        const ifc::Appearance appearance = ifc::overlaid(inherited, m_reader.styles().ofLayer(representation));
        for (const Value item : representation["Items"].items())
            m_reader.attempt(representation, [&] { at(item.instance(), toWorld, appearance); });
    }

private:
    void at(const Instance& item, const Transform& toWorld, const ifc::Appearance& inherited) {
        constexpr std::size_t weightOfPiece = 8;
        m_reader.spend(weightOfPiece, item);
        if (!item.isA("IfcMappedItem")) return m_visit(item, toWorld, inherited);
        through(item["MappingSource"].instance()["MappedRepresentation"].instance(),
                toWorld * readMapping(m_reader, item), ifc::overlaid(readAppearance(m_reader, item), inherited));
    }

    Reader& m_reader;
    const ItemVisitor& m_visit;
};

} // namespace

ifc::Appearance readAppearance(Reader& reader, const Instance& owner) {
    try {
        return owner.isA("IfcProduct") ? reader.styles().ofMaterials(owner) : reader.styles().ofItem(owner);
    } catch (const Refusal& refusal) {
        for (Problem problem : refusal.problems()) {
            problem.severity = Severity::Warning;
            reader.problems().push_back(std::move(problem));
        }
        return {};
    }
}

void forEachItem(Reader& reader, const Represented& product, const ItemVisitor& visit) {
    const Instance owner = reader.document().find(product.product);
    reader.attempt(owner, [&] {
        const Transform toWorld = readObjectPlacement(reader, owner["ObjectPlacement"].optionalInstance());
        const ifc::Appearance appearance = readAppearance(reader, owner);
        // The product's own number stands for what its attributes describe: an axis, a support or a load.
        for (const Id representation : product.representations)
            if (representation == product.product)
                visit(owner, Transform::Identity(), {symbolColourOf(owner)});
            else
                Walk(reader, visit).through(reader.document().find(representation), toWorld, appearance);
    });
}

} // namespace soffit::geometry
