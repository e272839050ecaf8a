#include "core/analysis/stored/result_tables.h"

#include "core/analysis/stored/activities.h"
#include "core/analysis/stored/digest.h"
#include "core/analysis/stored/result_summary.h"
#include "core/base/parallel.h"
#include "core/ifc/dialects.h"

#include <nlohmann/json.hpp>

namespace soffit::analysis {
namespace {

using Json = nlohmann::ordered_json;

/// Von Mises, the principal stresses, the stress error, the thickness, the normal, the role and the element.
constexpr std::size_t detailsWidth = 11;
/// The position, the displacement, the stress, the strain and the details.
constexpr std::size_t pointWidth = 18 + detailsWidth;

/// An element is written as its place in `elements`, to which it is added if need be.
void addDetails(Rows<double>& rows, const PointResult& point, std::vector<Id>& elements) {
    const auto place = std::ranges::find(elements, point.element) - elements.begin();
    if (place == std::ssize(elements)) elements.push_back(point.element);
    rows.numbers.push_back(point.vonMises);
    rows.add(point.principalStresses);
    rows.add(std::array{point.stressError, point.thickness});
    rows.add(point.normal);
    rows.add(std::array{static_cast<double>(point.role), static_cast<double>(place)});
}

/// False if the row is impossible.
bool takeDetails(const double* row, PointResult& point, const std::vector<Id>& elements) {
    if (!(row[9] >= 0 && row[9] <= 2 && row[10] >= 0 && row[10] < static_cast<double>(elements.size()))) return false;
    point.vonMises = row[0];
    point.principalStresses = Vector3(row + 1);
    point.stressError = row[4];
    point.thickness = row[5];
    point.normal = Vector3(row + 6);
    point.role = static_cast<Role>(row[9]);
    point.element = elements[static_cast<std::size_t>(row[10])];
    return true;
}

/// Of what can be edited as text. The tables have zlib's own checks.
std::string checkOf(const Json& summary, const Result& result) {
    Digest digest;
    digest.add(compactText(summary));
    for (const PointResult& particle : result.particles)
        digest.addRoughly(Vector3(particle.position - result.particles.front().position))
            .addRoughly(particle.displacement)
            .addRoughly(particle.stress)
            .addRoughly(particle.strain);
    for (const auto& [particle, force] : result.forces)
        digest.addWord(particle).addRoughly(force);
    if (!result.particles.empty()) digest.addRoughly(result.particles.front().position);
    return digest.text();
}

bool hasTensorTables(const step::Store& store) {
    return ifc::dialectOf(store) == ifc::Dialect::Standard;
}

Refusal changedOutside(const Anatomy& anatomy) {
    return {anatomy.store.placeOf(anatomy.resultGroup), Text("It was changed outside Soffit."), {}};
}

void readPoints(const Anatomy& anatomy, const Json& summary, Result& result) {
    const Notes notes = resultNotes(anatomy.store, anatomy.resultGroup);
    std::vector<Id> elements;
    for (const Json& element : summary.at("elements"))
        elements.push_back(pointedAt(anatomy.store, element).id());
    const auto countOf = [&](const char* key) -> std::size_t { return summary.at(key).get<std::uint32_t>(); };

    const Rows<double> details = notes.rows<double>("Details", detailsWidth, countOf("particles"));
    result.particles.resize(countOf("particles"));
    for (std::size_t i = 0; i < result.particles.size(); ++i)
        if (!takeDetails(details.row(i), result.particles[i], elements)) throw changedOutside(anatomy);
    if (hasTensorTables(anatomy.store)) {
        for (const auto& [name, member] :
             {std::pair("Stresses", &PointResult::stress), {"Strains", &PointResult::strain}}) {
            const Rows<double> tensors = notes.rows<double>(name, 6, result.particles.size());
            for (std::size_t i = 0; i < result.particles.size(); ++i)
                result.particles[i].*member = Stress(tensors.row(i));
        }
    }
    const std::size_t furtherCount = countOf("sides") + countOf("probes");
    const Rows<double> further = notes.rows<double>("SidesAndProbes", pointWidth, furtherCount);
    for (std::size_t i = 0; i < furtherCount; ++i) {
        const double* row = further.row(i);
        PointResult point{.position = Vector3(row),
                          .displacement = Vector3(row + 3),
                          .stress = Stress(row + 6),
                          .strain = Stress(row + 12)};
        if (!takeDetails(row + 18, point, elements)) throw changedOutside(anatomy);
        (i < countOf("sides") ? result.sides : result.probes).push_back(point);
    }
    result.surface = notes.rows<std::uint32_t>("Triangles", 3, countOf("triangles")).numbers;
    result.tetrahedra = notes.rows<std::uint32_t>("Tetrahedra", 4, countOf("tetrahedra")).numbers;
    for (const auto* cells : {&result.surface, &result.tetrahedra})
        if (!cells->empty() && std::ranges::max(*cells) >= result.nodeCount()) throw changedOutside(anatomy);
}

} // namespace

void writeTensorTables(ifc::Transaction& edit, Id resultGroup, const Result& result) {
    std::array<std::string, 2> texts;
    parallelFor(hasTensorTables(edit.store()) ? 2 : 0, [&](std::size_t table) {
        Rows<double> rows{6};
        for (const PointResult& particle : result.particles)
            rows.add(Stress((table == 0 ? particle.stress : particle.strain).array() + 0.0));
        texts[table] = packed(rows);
    });
    const Notes notes = resultNotes(edit.store(), resultGroup);
    notes.set(edit, "Stresses", texts[0]);
    notes.set(edit, "Strains", texts[1]);
}

void writeResultTables(ifc::Transaction& edit, Id resultGroup, const Result& result, const Progress& progress) {
    std::vector<Id> elements;
    Rows<double> details{detailsWidth};
    for (const PointResult& particle : result.particles)
        addDetails(details, particle, elements);
    Rows<double> further{pointWidth};
    for (const auto* points : {&result.sides, &result.probes}) {
        for (const PointResult& point : *points) {
            further.add(point.position);
            further.add(point.displacement);
            further.add(point.stress);
            further.add(point.strain);
            addDetails(further, point, elements);
        }
    }
    Json summary = summaryOf(edit.store(), result);
    summary.update({{"particles", result.particles.size()},
                    {"sides", result.sides.size()},
                    {"probes", result.probes.size()},
                    {"triangles", result.surface.size() / 3},
                    {"tetrahedra", result.tetrahedra.size() / 4},
                    {"elements", Json::array()}});
    for (const Id element : elements)
        summary["elements"].push_back(pointerTo(edit.store().find(element)));
    const Notes notes = resultNotes(edit.store(), resultGroup);
    notes.setJson(edit, "Summary", summary);
    notes.set(edit, "Check", checkOf(summary, result));

    constexpr std::array names{"Details", "SidesAndProbes", "Triangles", "Tetrahedra"};
    std::array<std::string, names.size()> texts;
    parallelFor(names.size(), [&](std::size_t table) {
        texts[table] = table < 2    ? packed(table == 0 ? details : further)
                       : table == 2 ? packed(Rows<std::uint32_t>{3, result.surface})
                                    : packed(Rows<std::uint32_t>{4, result.tetrahedra});
    });
    progress.report(0.6);
    for (std::size_t table = 0; table < names.size(); ++table)
        notes.set(edit, names[table], texts[table]);
    writeTensorTables(edit, resultGroup, result);
    progress.report(1);
}

Result readWholeResult(const Anatomy& anatomy, const ifc::Units& units, const Progress& progress) {
    const Notes notes = resultNotes(anatomy.store, anatomy.resultGroup);
    const Json summary = notes.json("Summary");
    try {
        Result result = resultFromSummary(anatomy.store, summary);
        readPoints(anatomy, summary, result);
        readActivities(anatomy, units, result, progress.part(0.3, 1));
        if (notes.text("Check") != checkOf(summary, result)) throw changedOutside(anatomy);
        return result;
    } catch (const Json::exception&) {
        throw changedOutside(anatomy);
    }
}

std::string resultStampOf(const step::Store& store, Id model) {
    const Id group = Anatomy(store, model).resultGroup;
    if (group == Id::None) return {};
    const std::string check = resultNotes(store, group).text("Check");
    // A result that has lost its check is still there, and reading it says what is wrong.
    return check.empty() ? "?" : check;
}

} // namespace soffit::analysis
