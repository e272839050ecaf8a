#include "core/analysis/review/result_files.h"

#include "core/analysis/result_table.h"
#include "core/analysis/review/blend.h"
#include "core/analysis/review/columns.h"
#include "core/analysis/review/foreign_cells.h"
#include "core/analysis/review/foreign_table.h"
#include "core/analysis/review/vtu_writer.h"
#include "core/base/files.h"
#include "core/base/strings.h"

#include <fmt/format.h>

namespace soffit::analysis {
namespace {

/// A column for each component, named as ParaView would name it in a table.
void addColumns(const VtuArray& array, std::vector<Column>& columns) {
    const Column whole = columnNamed(array.name);
    const std::size_t width = array.components.size();
    // In an array that has no names for them, a stress's three or four components may be any.
    const bool isStress = containsIgnoringCase(whole.name, "stress") || containsIgnoringCase(whole.name, "strain") ||
                          equalsIgnoringCase(whole.name, "s") || equalsIgnoringCase(whole.name, "e");
    const bool isPrincipal = containsIgnoringCase(whole.name, "principal");
    for (std::size_t i = 0; i < width; ++i) {
        const std::string& component = array.section == "Points" ? std::string() : array.components[i];
        std::string suffix = width == 1 ? "" : ":" + (component.empty() ? std::to_string(i) : component);
        // The principal stresses come in any order, and are sorted later.
        if (isPrincipal && width == 3) suffix = ":" + std::to_string(i);
        const bool isUnclear = component.empty() && width != 1 && width != 3 && isPrincipal;
        if (isUnclear || (isStress && !isPrincipal && component.empty() && width > 1 && width < 6)) suffix = " (?)";
        columns.push_back({whole.name + suffix, whole.unit});
    }
}

void warnOfGrid(const VtuFile& file, const Place& place, Problems& warnings) {
    std::vector<std::string> ofCells;
    for (const VtuArray& array : file.arrays)
        if (array.section == "CellData") ofCells.push_back(array.name);
    if (!ofCells.empty())
        warnings.push_back({Severity::Warning, place,
                            Text("These belong to cells, not to points, and are left out: %1.")
                                .arg(fmt::format("{}", fmt::join(ofCells, ", "))),
                            Text("In ParaView, choose Cell Data to Point Data before you save the data.")});
    if (file.find("FieldData", particleCountField) == nullptr)
        warnings.push_back(
            {Severity::Warning, place,
             Text("The points are taken as metres, and values whose names have no unit as metres and pascals."),
             Text("If they are in others, scale them in ParaView, or save them as CSV with units in the header.")});
}

Result readGrid(const VtuFile& file, const Place& place) {
    const VtuArray* points = file.find("Points");
    if (points == nullptr || points->components.size() != 3 || file.pointCount == 0) return {};
    std::vector<Column> columns;
    std::vector<std::pair<const VtuArray*, std::size_t>> sources;
    for (const VtuArray& array : file.arrays) {
        // Arrays that repeat the coordinates add nothing.
        if (&array != points &&
            (array.section != "PointData" || namesCoordinate(array.name + ":0") || namesCoordinate(array.name)))
            continue;
        addColumns(array, columns);
        for (std::size_t i = 0; i < array.components.size(); ++i)
            sources.emplace_back(&array, i);
    }
    Result result;
    interpret(columns, place, result.warnings);
    warnOfGrid(file, place, result.warnings);
    result.particles.resize(file.pointCount, unknownPoint());
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const auto& [array, component] = sources[i];
        for (std::size_t point = 0; point < file.pointCount && columns[i].field; ++point) {
            const double value = array->numbers[point * array->components.size() + component] * columns[i].scale;
            if (array == points && !(std::abs(value) < 1e9))
                throw Refusal(place, Text("Point %1 has no possible position.").arg(point),
                              Text("Export it again from its program."));
            columns[i].valueIn(result.particles[point]) =
                std::isfinite(value) ? value : std::numeric_limits<double>::quiet_NaN();
        }
    }
    return result;
}

/// The file's own von Mises stress goes before one from its components.
void completePoints(Result& result, const Place& place) {
    bool hasValues = false;
    result.maxVonMises = result.largestThickness = result.errorEstimate = std::numeric_limits<double>::quiet_NaN();
    result.applied = result.reaction = Vector3::Constant(result.errorEstimate);
    for (PointResult& point : result.particles) {
        const double given = point.vonMises;
        if (point.principalStresses.allFinite()) std::ranges::sort(point.principalStresses, std::greater());
        deriveFromStress(point);
        if (!std::isnan(given)) point.vonMises = given;
        if (!point.normal.allFinite()) point.normal.setZero();
        if (!point.normal.isZero(0)) point.role = Role::Boundary;
        result.maxVonMises = std::fmax(result.maxVonMises, point.vonMises);
        result.largestThickness = std::fmax(result.largestThickness, point.thickness);
        hasValues = hasValues || !std::isnan(point.vonMises) || point.displacement.array().isFinite().any() ||
                    point.stress.array().isFinite().any() || point.strain.array().isFinite().any() ||
                    point.principalStresses.array().isFinite().any();
    }
    if (hasValues) return;
    Problems problems{{Severity::Error, place, Text("This file has no points with displacements, stresses or strains."),
                       Text("Give its values such names as ux, sxx, exx or von Mises.")}};
    problems.insert(problems.end(), result.warnings.begin(), result.warnings.end());
    throw Refusal(std::move(problems));
}

/// Points in one plane, with no solid cells, are a plane result.
void findKind(Result& result) {
    const Spread spread = spreadOf(result.particles);
    result.kind = spread.dimension == 2 && result.tetrahedra.empty() ? Kind::PlaneStress : Kind::Solid;
    if (result.kind == Kind::Solid) return;
    int largest = 0;
    spread.axes.col(2).cwiseAbs().maxCoeff(&largest);
    result.plane = {spread.centre, spread.axes.col(2) * (spread.axes(largest, 2) < 0 ? -1 : 1)};
    for (std::size_t first = 0; first < result.surface.size(); first += 3) {
        const auto corner = [&](std::size_t i) { return result.node(result.surface[first + i]).position; };
        if ((corner(1) - corner(0)).cross(corner(2) - corner(0)).dot(result.plane.normal) < 0)
            std::swap(result.surface[first], result.surface[first + 1]);
    }
}

/// Soffit's own files tell which of their points are the other sides of particles.
void restoreSides(const VtuFile& file, Result& result) {
    const VtuArray* count = file.find("FieldData", particleCountField);
    if (count == nullptr || count->numbers.size() != 1) return;
    if (const double particles = count->numbers.front();
        particles >= 1 && particles < static_cast<double>(result.particles.size())) {
        result.sides.assign(result.particles.begin() + static_cast<std::ptrdiff_t>(particles), result.particles.end());
        result.particles.resize(static_cast<std::size_t>(particles));
    }
}

} // namespace

void writeResult(const Result& result, const std::filesystem::path& path, const Progress& progress) {
    const std::string extension = extensionOf(path);
    if (extension != ".vtu" && extension != ".csv")
        throw Refusal({toUtf8(path)}, Text("Results cannot be written in this format."),
                      Text("Name a .vtu or a .csv file."));
    progress.beginStage(Text("Writing %1").arg(path.filename()));
    const std::string text = extension == ".vtu" ? vtuOf(result, progress) : particleTable(result);
    progress.throwIfCancelled();
    writeFileAtomically(path, text);
}

Result readForeignResult(const std::filesystem::path& path, const Progress& progress) {
    progress.beginStage(Text("Reading %1").arg(path.filename()));
    const Place place{toUtf8(path)};
    const std::string extension = extensionOf(path);
    const bool isGrid = extension.starts_with(".vt") || extension.starts_with(".pv");
    const VtuFile file = isGrid ? readVtu(path, progress.part(0, 0.6)) : VtuFile();
    Result result = isGrid ? readGrid(file, place) : readResultTable(path, progress);
    completePoints(result, place);
    restoreSides(file, result);
    addCells(file, place.file, result, progress);
    findKind(result);
    return result;
}

} // namespace soffit::analysis
