#include "core/analysis/plane_model.h"

#include "core/analysis/wording.h"
#include "core/base/parallel.h"

namespace soffit::analysis {
namespace {

using meshfree::ParticleRequest;

void addSite(const Site& site, const meshfree::Outline& outline, meshfree::Focus (*focusAtEnd)(const Vector2&),
             ParticleRequest& request) {
    for (const meshfree::Span& span : site.spans) {
        request.stations.push_back({span.curve, span.from});
        request.stations.push_back({span.curve, span.to});
        // A small pad needs several particles of its own.
        if (site.spans.size() <= 2)
            request.foci.push_back(
                {outline.at({span.curve, (span.from + span.to) / 2}), (span.to - span.from) / 6, 0.01});
    }
    for (const Vector2& end : endsOf(site, outline))
        request.foci.push_back(focusAtEnd(end));
    for (const Spot& spot : site.spots) {
        request.foci.push_back(meshfree::singularFocus(spot.position));
        if (spot.station)
            request.stations.push_back(*spot.station);
        else
            request.innerPoints.push_back(spot.position);
    }
}

} // namespace

Sites findSites(const Section& section, const Case& analysisCase, Problems& warnings) {
    Sites sites;
    for (const Support& support : analysisCase.supports)
        sites.supports.push_back(
            findSite(section, support.place, Text("Support %1").arg(sites.supports.size() + 1), warnings));
    for (const Load& load : analysisCase.loads)
        sites.loads.push_back(findSite(section, load.place, Text("Load %1").arg(sites.loads.size() + 1), warnings));
    for (const Vector3& probe : analysisCase.probes)
        sites.probes.push_back(findSpot(section, probe, Text("Probe %1").arg(sites.probes.size() + 1)));
    return sites;
}

ParticleRequest particleRequestFor(const Section& section, const Case& analysisCase, const Sites& sites) {
    ParticleRequest request{analysisCase.particleCount, analysisCase.seed};
    for (std::size_t i = 0; i < sites.supports.size(); ++i)
        addSite(sites.supports[i], section.outline(),
                isRigid(analysisCase.supports[i]) ? meshfree::singularFocus : meshfree::mildFocus, request);
    for (const Site& site : sites.loads)
        addSite(site, section.outline(), meshfree::mildFocus, request);
    return request;
}

PlaneModel::PlaneModel(const Case& solvedCase, const Section& ofSection, const Sites& atSites,
                       meshfree::Particles particles, const std::vector<Material>& materials, const Progress& progress)
    : analysisCase(solvedCase), section(ofSection), sites(atSites), cloud(std::move(particles), section.outline()),
      sheets(cloud.triangles().size()) {
    const auto lawOf = analysisCase.kind == Kind::PlaneStrain ? meshfree::planeStrain : meshfree::planeStress;
    for (const Material& material : materials)
        laws.push_back(lawOf(material.youngsModulus, material.poissonsRatio));
    const Vector2 gravity = section.frame().planeVector(analysisCase.gravity);
    parallelFor(sheets.size(), [&](std::size_t triangle) {
        progress.throwIfCancelled();
        const meshfree::Corners corners = cloud.cornersOf(static_cast<int>(triangle));
        for (const auto& [body, thickness] : section.layersOver(corners, cloud.triangles()[triangle].region)) {
            sheets[triangle].stiffness += thickness * laws[body].stiffness;
            sheets[triangle].bodyForce += thickness * materials[body].density * gravity;
            sheets[triangle].thickness += thickness;
        }
    });
}

Text PlaneModel::placeOf(const Vector2& point) const {
    return coordinatesOf(section.frame().worldPoint(point));
}

std::vector<meshfree::Link> PlaneModel::linksOf(const Site& site) const {
    std::vector<meshfree::Link> links;
    for (const meshfree::Link& link : cloud.particles().links) {
        const double middle = (link.span.from + link.span.to) / 2;
        const auto holdsLink = [&](const meshfree::Span& span) {
            return span.curve == link.span.curve && span.from < middle && middle < span.to;
        };
        if (std::ranges::any_of(site.spans, holdsLink)) links.push_back(link);
    }
    return links;
}

} // namespace soffit::analysis
