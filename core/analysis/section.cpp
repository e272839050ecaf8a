#include "core/analysis/section.h"

#include "core/analysis/face_warnings.h"
#include "core/analysis/materials.h"
#include "core/analysis/wording.h"

namespace soffit::analysis {

Section::Section(std::vector<Body> bodies, const Plane& plane, Kind kind, std::size_t particleCount,
                 const Progress& progress)
    : m_bodies(std::move(bodies)), m_frame(plane, m_bodies), m_projection(m_bodies, m_frame, kind),
      m_division(divideIntoRegions(m_projection, particleCount, progress)), m_kind(kind) {
    const auto [least, greatest] = m_projection.reach();
    if (!m_division.regions.empty()) m_tolerance = toleranceFor(outline().box().diagonal().norm());
    if (least > m_tolerance || greatest < -m_tolerance || m_division.regions.empty())
        throw Refusal({}, Text("The plane misses %1.").arg(m_bodies.front().label),
                      Text("Move its origin into the body, which lies from %1 to %2 m along its normal.")
                          .arg(least)
                          .arg(greatest));
    for (int body = 0; body < std::ssize(m_bodies); ++body) {
        const auto holdsBody = [&](const Region& part) { return std::ranges::count(part.layers, body, &Layer::body); };
        if (std::ranges::none_of(m_division.regions, holdsBody))
            throw Refusal(
                {},
                Text("Nothing of %1 is in the section: the plane misses it, or it lies within another element.")
                    .arg(m_bodies[body].label),
                Text("Move the plane, or leave that element out."));
    }
}

Section Section::of(const ifc::Document& document, const Case& analysisCase, Problems& warnings,
                    const Progress& progress) {
    const std::vector<ifc::Instance> elements = elementsOf(document, analysisCase);
    std::vector<Body> bodies = buildBodies(document, elements, viewOf(analysisCase), warnings, progress);
    const Plane plane = analysisCase.plane ? *analysisCase.plane : midPlaneOf(bodies);
    Section section(std::move(bodies), plane, analysisCase.kind, analysisCase.particleCount, progress);
    append(warnings, section.warnings());
    if (!isDamaged(document, elements, viewOf(analysisCase))) return section;
    try {
        Problems repeated;
        section.m_intact =
            std::make_shared<Section>(buildBodies(document, elements, {damage::View::Intact}, repeated, progress),
                                      plane, analysisCase.kind, analysisCase.particleCount, progress);
    } catch (const Refusal& refusal) {
        // A model may have only the damaged shape.
        progress.throwIfCancelled();
        warnOfNoIntactShape(analysisCase, refusal, warnings);
    }
    return section;
}

Layers Section::layersOver(const meshfree::Corners& triangle, int number) const {
    Layers layers = region(number).layers;
    if (!region(number).varies) return layers;
    const Layers measured = m_projection.meanOver(triangle).layers;
    for (Layer& layer : layers) {
        // At the rim of a round body the thickness falls to nothing, but a triangle needs some stiffness.
        layer.thickness *= 1e-3;
        const auto found = std::ranges::find(measured, layer.body, &Layer::body);
        if (found != measured.end()) layer.thickness = std::max(layer.thickness, found->thickness);
    }
    return layers;
}

Problems Section::warnings() const {
    Problems found;
    const auto& regions = m_division.regions;
    const double missedShare = m_division.missedVolume / (m_division.missedVolume + volume());
    if (missedShare > 1e-3)
        found.push_back(
            warning(Text("%1% of the material lies outside the outline that the plane cuts, and is left out.")
                        .arg(roughly(100 * missedShare)),
                    Text("Move the plane, or solve in plane stress, which counts all material.")));
    const auto differs = [&](const Region& part) {
        return part.varies || std::abs(thicknessOf(part.layers) / thicknessOf(regions.front().layers) - 1) > 0.01;
    };
    if (m_kind == Kind::PlaneStrain && std::ranges::any_of(regions, differs))
        found.push_back(warning(Text("Plane strain suits a prism, but this body's length along the normal varies."),
                                Text("Check that the normal runs along the body.")));
    const auto stacked = std::ranges::find_if(regions, [](const Region& part) { return part.layers.size() > 1; });
    if (stacked != regions.end())
        found.push_back(warning(Text("%1 and %2 lie one behind the other, and are solved as moving together there.")
                                    .arg(m_bodies[stacked->layers[0].body].label)
                                    .arg(m_bodies[stacked->layers[1].body].label),
                                Text("If they are not joined, solve them one at a time.")));
    if (m_division.displaced)
        found.push_back(warning(Text("%1 overlaps another element. The shared space counts once, for the smaller.")
                                    .arg(m_bodies[*m_division.displaced].label),
                                Text("If that is not meant, mend the model."),
                                m_bodies[*m_division.displaced].element));
    if (!m_division.smearedCuts.empty())
        found.push_back(
            warning(Text("A narrow cut through part of the thickness at %1 counts only as lost volume (%2 in all).")
                        .arg(coordinatesOf(m_frame.worldPoint(m_division.smearedCuts.front())))
                        .arg(m_division.smearedCuts.size()),
                    Text("A plane case cannot show the stress around it. To be safe, cut it right through.")));
    return found;
}

} // namespace soffit::analysis
