// Members of public bridge models as solids under their own weight, against hand formulas.
#include "core/analysis/bodies.h"
#include "core/analysis/presets.h"
#include "core/ifc/objects.h"
#include "tests/analysis/model_writer.h"
#include "tests/support/figures.h"

namespace soffit::test {
namespace {

using namespace analysis;

struct Member {
    Member(const std::filesystem::path& file, const std::string& name) {
        const ifc::Document document = ifc::Document::open(file);
        const ifc::Instance element = ifc::findElement(document, name);
        Problems warnings;
        body = buildBodies(document, {element}, {damage::View::Damaged}, warnings, {}).front();
        own = inConcrete(ownWeightCase(document, {element.id()}, Preset::Automatic, Idealisation::Solid));
        own.particleCount = 8000;
        result = solve(document, own);
        EXPECT_NEAR(result.reaction.z() / (concreteDensity * gravity * body.volume), 1, 0.01);
    }

    Body body;
    Case own;
    Result result;
};

struct CrossSection {
    double area = 0;
    /// For bending under vertical loads, with the beam free to move sideways.
    double inertia = 0;
};

/// By Green's theorem, over the lines in which the triangles meet the plane x = station.
CrossSection sectionOf(const geometry::Mesh& mesh, double station) {
    Eigen::Matrix3d moments = Eigen::Matrix3d::Zero();
    for (const geometry::Triangle& triangle : mesh.triangles) {
        std::array<Vector3, 2> ends{Vector3::Zero(), Vector3::Zero()};
        for (int i = 0; i < 3; ++i) {
            const Vector3& from = mesh.vertices[triangle[i]];
            const Vector3& to = mesh.vertices[triangle[(i + 1) % 3]];
            if ((from.x() < station) == (to.x() < station)) continue;
            const Vector3 cut = from + (station - from.x()) / (to.x() - from.x()) * (to - from);
            ends[from.x() < station ? 1 : 0] = Vector3(1, cut.y(), cut.z());
        }
        const Vector3 apex = Vector3::UnitX();
        const Vector3 sum = apex + ends[0] + ends[1];
        moments += ends[0].cross(ends[1]).x() / 24 *
                   (sum * sum.transpose() + apex * apex.transpose() + ends[0] * ends[0].transpose() +
                    ends[1] * ends[1].transpose());
    }
    const Eigen::Matrix3d central = moments - moments.col(0) * moments.row(0) / moments(0, 0);
    return {moments(0, 0), central(2, 2) - central(1, 2) * central(1, 2) / central(1, 1)};
}

/// At mid-span, by the unit load method: the integral of M m / (E I) + V v / (G As), with each slice's own section.
double deflectionByBeamTheory(const Member& member, double shearShare) {
    const Vector3 start = std::get<FacePlace>(member.own.supports[0].place).near;
    const Vector3 span = std::get<FacePlace>(member.own.supports[1].place).near - start;
    Eigen::Matrix3d axes;
    axes.col(0) = span.normalized();
    axes.col(1) = Vector3::UnitZ().cross(span).normalized();
    axes.col(2) = axes.col(0).cross(axes.col(1));
    geometry::Mesh mesh = geometry::placedMesh(member.body.pieces.at(0), start);
    for (Vector3& vertex : mesh.vertices)
        vertex = axes.transpose() * vertex;

    constexpr int slices = 400;
    const double length = span.norm();
    const double step = length / slices;
    std::vector<CrossSection> sections;
    double shear = 0;
    for (int i = 0; i < slices; ++i)
        shear += concreteDensity * gravity * sections.emplace_back(sectionOf(mesh, (i + 0.5) * step)).area * step *
                 (1 - (i + 0.5) / slices);
    double moment = 0;
    double deflection = 0;
    for (int i = 0; i < slices; ++i) {
        const double weight = concreteDensity * gravity * sections[i].area * step;
        const double x = (i + 0.5) * step;
        const double midShear = shear - weight / 2;
        deflection += step * (moment + midShear * step / 2) * std::min(x, length - x) / 2 /
                      (concreteModulus * sections[i].inertia);
        deflection +=
            step * midShear * (x < length / 2 ? 0.5 : -0.5) / (concreteModulus / 2.4 * shearShare * sections[i].area);
        moment += midShear * step;
        shear -= weight;
    }
    return deflection;
}

void verifyBeam(const std::string& check, const Member& member, double shearShare, double tolerance) {
    verifyRatio("Corpus: " + check + ", deflection against beam theory",
                -member.result.probes.at(0).displacement.z() / deflectionByBeamTheory(member, shearShare), tolerance);
}

TEST(Corpus, PierStemShortensAsAColumn) {
    const std::filesystem::path file = sharedFile("corpus/bridges/infra-bridge.ifc");
    SOFFIT_SKIP_WITHOUT(file);
    const Member stem(file, "13HNHx2iHDah6c_2Ir0QFv");
    constexpr double height = 3.7803;
    // Its fixed base keeps it from widening, which stiffens so squat a block by up to 4%.
    verifyRatio("Corpus: pier stem of `infra-bridge`, shortening against a column's",
                -stem.result.probes.at(0).displacement.z() /
                    (concreteDensity * gravity * height * height / (2 * concreteModulus)),
                0.04);
}

TEST(Corpus, PrecastBeamFollowsBeamTheory) {
    const std::filesystem::path file = sharedFile("corpus/bridges/revit-a99-bridge.ifc");
    SOFFIT_SKIP_WITHOUT(file);
    verifyBeam("precast beam of `revit-a99-bridge`", {file, "0GpPaUO9rFtx9HOno3RRAN"}, 0.6, 0.02);
}

TEST(Corpus, RolledSteelBeamFollowsBeamTheory) {
    const std::filesystem::path file = sharedFile("corpus/frames/tekla-mini-project.ifc");
    SOFFIT_SKIP_WITHOUT(file);
    verifyBeam("IPE 300 of `tekla-mini-project`", {file, "1BaA_v0009434oDZStE3Go"}, 0.38, 0.02);
}

TEST(Corpus, SpalledBeamFollowsBeamTheory) {
    const std::filesystem::path file = sharedFile("corpus/damage/beam-voiding-feature.ifc");
    SOFFIT_SKIP_WITHOUT(file);
    verifyBeam("spalled beam of `beam-voiding-feature`", {file, "2BvIrDXR15IBPk7viSE8Ne"}, 5.0 / 6, 0.01);
}

} // namespace
} // namespace soffit::test
