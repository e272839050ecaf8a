#include "core/geometry/booleans/booleans.h"

#include "core/geometry/booleans/overlay.h"
#include "core/geometry/meshing/mesh_edits.h"
#include "core/geometry/meshing/orientation.h"
#include "core/geometry/meshing/polygon.h"

namespace soffit::geometry {
namespace {

using Meshes = std::vector<const Mesh*>;

/// A gap of about the tolerance is flush for one face and apart for the next, so another tolerance is tried.
constexpr std::array tolerances{7e-6, 3e-7, 4e-5, 1e-8, 1.5e-6, 3e-10};

struct Bulk {
    double volume = 0;
    double area = 0;
    /// Zero for a closed surface.
    double openArea = 0;
};

Bulk bulkOf(const Mesh& mesh) {
    Bulk bulk{.volume = signedVolume(mesh)};
    Vector3 sum = Vector3::Zero();
    for (const Triangle& triangle : mesh.triangles) {
        const Vector3 area = areaVector(mesh.vertices, triangle) / 2;
        sum += area;
        bulk.area += area.norm();
    }
    bulk.openArea = sum.norm();
    return bulk;
}

/// How far a facet typically rises from the plane of the one before: a geometric mean, and tiny on a fine curve.
double reliefOf(const Mesh& mesh) {
    double exponents = 0;
    double count = 0;
    Vector3 before = Vector3::Zero();
    for (const Triangle& triangle : mesh.triangles) {
        const Vector3 normal = areaVector(mesh.vertices, triangle).normalized();
        if (normal.cross(before).squaredNorm() > 1e-6) {
            const auto height = [&](int corner) { return before.dot(mesh.vertices[triangle[corner]]); };
            const auto [lowest, highest] = std::minmax({height(0), height(1), height(2)});
            exponents += std::logb(std::max(highest - lowest, 1e-12));
            ++count;
        }
        before = normal;
    }
    return std::exp2(exponents / std::max(count, 1.0));
}

/// As opposed to a solid with a few gaps.
bool isSheet(const Mesh& mesh) {
    if (mesh.closed) return false;
    const Bulk bulk = bulkOf(mesh);
    return bulk.openArea > 0.05 * bulk.area || std::abs(bulk.volume) < 1e-9 * bulk.area;
}

bool isPlausible(Operation operation, std::span<const Bulk> bulks, const Mesh& result, double tolerance) {
    double others = 0;
    double slack = 4 * tolerance * bulks.front().area;
    for (const Bulk& bulk : bulks.subspan(1))
        others += std::abs(bulk.volume), slack += 4 * tolerance * bulk.area;
    const double first = bulks.front().volume;
    const double volume = signedVolume(result);
    const double least = operation == Operation::Union        ? first
                         : operation == Operation::Difference ? first - others
                                                              : 0;
    const double most = operation == Operation::Union ? first + others : first;
    return volume >= std::max(least, 0.0) - slack && volume <= most + slack;
}

/// A hairline crack must not fall within the tolerance, and the bends of a fine curve had better not.
std::vector<double> tolerancesFor(const Meshes& meshes, std::span<const Bulk> bulks) {
    double allowed = 1;
    double preferred = 1;
    for (const Bulk& bulk : bulks)
        if (bulk.volume > 0) allowed = std::min(allowed, std::max(bulk.volume / bulk.area / 8, 1e-8));
    for (const Mesh* mesh : meshes)
        preferred = std::min(preferred, std::max(reliefOf(*mesh) / 4, 1e-8));
    std::vector<double> chosen(tolerances.begin(), tolerances.end());
    std::erase_if(chosen, [&](double tolerance) { return tolerance > allowed; });
    std::ranges::stable_partition(chosen, [&](double tolerance) { return tolerance <= preferred; });
    return chosen;
}

std::optional<Mesh> atOnce(Operation operation, const Meshes& meshes) {
    std::vector<Bulk> bulks;
    for (const Mesh* mesh : meshes)
        bulks.push_back(bulkOf(*mesh));
    const Mesh& first = *meshes.front();
    for (const double tolerance : tolerancesFor(meshes, bulks)) {
        Mesh result = overlay(operation, meshes, operation != Operation::Union && isSheet(first), tolerance);
        result.lines = first.lines;
        if (!first.closed || (result.closed && isPlausible(operation, bulks, result, tolerance))) return result;
    }
    return std::nullopt;
}

/// For meshes that hold several solids which overlap.
std::optional<Mesh> solidBySolid(Operation operation, const Mesh& first, const Mesh& second) {
    const std::vector<Mesh> hosts = operation == Operation::Union ? std::vector{first} : separateSolids(first);
    const std::vector<Mesh> tools = operation == Operation::Intersection ? std::vector{second} : separateSolids(second);
    if (hosts.size() == 1 && tools.size() == 1) return std::nullopt;
    Mesh whole;
    for (const Mesh& host : hosts) {
        Meshes meshes{&host};
        for (const Mesh& tool : tools)
            meshes.push_back(&tool);
        std::optional<Mesh> part = atOnce(operation, meshes);
        if (!part) return std::nullopt;
        append(whole, std::move(*part));
    }
    return whole;
}

Combination oneByOne(Operation operation, const Meshes& meshes, const Mesh* firstOperand) {
    Combination result{*meshes.front()};
    for (const Mesh* operand : std::span(meshes).subspan(1)) {
        if (result.mesh.triangles.empty()) break;
        std::optional<Mesh> next = meshes.size() > 2 ? atOnce(operation, {&result.mesh, operand}) : std::nullopt;
        if (!next) next = solidBySolid(operation, result.mesh, *operand);
        if (next) {
            result.mesh = std::move(*next);
        } else {
            result.failed.push_back(static_cast<std::size_t>(operand - firstOperand));
        }
    }
    return result;
}

} // namespace

Combination combine(Operation operation, Mesh first, std::span<const Mesh> operands) {
    Meshes meshes;
    if (!first.triangles.empty()) meshes.push_back(&first);
    if (meshes.empty() && operation != Operation::Union) return {std::move(first)};
    const Box3 reach = boundsOf(first);
    std::vector<std::size_t> sheets;
    for (const Mesh& operand : operands) {
        if (!operand.triangles.empty() && (operation == Operation::Union || reach.intersects(boundsOf(operand)))) {
            // A sheet has no inside.
            if (isSheet(operand))
                sheets.push_back(static_cast<std::size_t>(&operand - operands.data()));
            else
                meshes.push_back(&operand);
        } else if (operation == Operation::Intersection) {
            return {};
        }
    }
    if (meshes.size() < 2) return {meshes.empty() ? Mesh() : *meshes.front(), sheets};
    if (std::optional<Mesh> result = atOnce(operation, meshes)) return {std::move(*result), sheets};
    Combination result = oneByOne(operation, meshes, operands.data());
    result.failed.insert(result.failed.end(), sheets.begin(), sheets.end());
    return result;
}

} // namespace soffit::geometry
