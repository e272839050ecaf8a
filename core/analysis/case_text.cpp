#include "core/analysis/case_text.h"
#include "core/base/unit_sizes.h"

#include "core/base/files.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <utility>

namespace soffit::analysis {
namespace {

using Json = nlohmann::ordered_json;

Json listOf(const Vector3& vector) {
    return {vector.x(), vector.y(), vector.z()};
}

Json whereaboutsOf(const BodyPlace& place) {
    if (const auto* face = std::get_if<FacePlace>(&place)) return {{"face", listOf(face->near)}};
    if (const auto* point = std::get_if<PointPlace>(&place)) return {{"point", listOf(point->point)}};
    const auto& [box, axes, isWhole] = std::get<BoxPlace>(place);
    Json json{{"box", {listOf(box.min()), listOf(box.max())}}};
    if (!axes.isIdentity(0)) json["axes"] = {listOf(axes.col(0)), listOf(axes.col(1)), listOf(axes.col(2))};
    return json;
}

Json placeOf(const BodyPlace& place) {
    Json json = whereaboutsOf(place);
    if (isAsIntact(place)) json["intact"] = true;
    return json;
}

Json supportOf(const Support& support) {
    Json json = placeOf(support.place);
    std::string fixed;
    Json moved{nullptr, nullptr, nullptr};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const std::optional<double>& displacement = support.displacement[axis];
        if (displacement == 0.0)
            fixed += "xyz"[axis];
        else if (displacement)
            moved[axis] = *displacement;
    }
    if (!fixed.empty()) json["fix"] = fixed;
    if (!std::ranges::all_of(moved, &Json::is_null)) json["displacement"] = moved;
    if (!support.spring.isZero(0)) json["spring"] = listOf(support.spring);
    if (support.hinged) json["hinged"] = true;
    if (!support.twist.isZero(0)) json["twist"] = listOf(support.twist);
    return json;
}

/// A file has an entry for each kind of load.
void addLoad(const Load& load, CaseForm form, Json& loads) {
    Json sizes = Json::object();
    if (!load.traction.isZero(0)) sizes["traction"] = listOf(load.traction);
    if (load.pressure != 0) sizes["pressure"] = load.pressure;
    if (!load.force.isZero(0) || sizes.empty()) sizes["force"] = listOf(load.force);
    for (bool isFirst = true; const auto& size : sizes.items()) {
        if (std::exchange(isFirst, false) || form == CaseForm::File) loads.push_back(placeOf(load.place));
        loads.back()[size.key()] = size.value();
    }
}

Json materialOf(const ifc::MaterialValues& values, CaseForm form) {
    Json json = Json::object();
    for (const ifc::MaterialField& field : ifc::materialFields()) {
        const std::string_view key = field.key;
        const bool isKept = form == CaseForm::Stored || key == "E" || key == "nu" || key == "density";
        if (const std::optional<double> value = values.*field.member; value && isKept) json[field.key] = *value;
    }
    return json;
}

/// A line for each key, and for each support and load.
std::string laidOut(const Json& json) {
    const auto textOf = [](const Json& value) { return value.dump(-1, ' ', false, Json::error_handler_t::replace); };
    std::vector<std::string> entries;
    for (const auto& entry : json.items()) {
        std::string value = textOf(entry.value());
        if (entry.value().is_array() && !entry.value().empty() && entry.value().front().is_object()) {
            std::vector<std::string> items;
            std::ranges::transform(entry.value(), std::back_inserter(items), textOf);
            value = fmt::format("[\n    {}\n  ]", fmt::join(items, ",\n    "));
        }
        entries.push_back(fmt::format("  \"{}\": {}", entry.key(), value));
    }
    return fmt::format("{{\n{}\n}}\n", fmt::join(entries, ",\n"));
}

std::string writeCloud(const Particles& particles, const std::filesystem::path& casePath) {
    std::filesystem::path path = casePath;
    path.replace_extension(".particles.csv");
    std::string table = "x [m],y [m],z [m]\n";
    for (const Particle& particle : particles)
        fmt::format_to(std::back_inserter(table), "{}\n", fmt::join(particle.position, ","));
    writeFileAtomically(path, table);
    return toUtf8(path.filename());
}

} // namespace

Json jsonOf(const Case& analysisCase, CaseForm form) {
    constexpr std::array kinds{"plane-stress", "plane-strain", "solid"};
    Json json{{"elements", analysisCase.elements}, {"kind", kinds.at(static_cast<std::size_t>(analysisCase.kind))}};
    if (const auto& plane = analysisCase.plane)
        json["plane"] = {{"origin", listOf(plane->origin)}, {"normal", listOf(plane->normal)}};
    const bool isPlainView = form == CaseForm::Stored || analysisCase.view == damage::View::Intact;
    json["view"] = damage::keyOf(isPlainView ? analysisCase.view : damage::View::Damaged);
    if (analysisCase.date != latestDate)
        json["date"] = analysisCase.date == undated ? "undated" : isoDate(analysisCase.date);
    json["method"] = analysisCase.method == Method::Point ? "point" : "subdomain";
    json["particles"] = {{"count", analysisCase.particleCount}, {"seed", analysisCase.seed}};
    for (const auto& [element, values] : analysisCase.materials)
        json["materials"][element] = materialOf(values, form);
    for (const Support& support : analysisCase.supports)
        json["supports"].push_back(supportOf(support));
    for (const Load& load : analysisCase.loads)
        addLoad(load, form, json["loads"]);
    if (!analysisCase.gravity.isZero(0)) json["loads"].push_back({{"gravity", listOf(analysisCase.gravity)}});
    for (const Vector3& probe : analysisCase.probes)
        json["probes"].push_back(listOf(probe));
    return json;
}

void writeCase(const Case& analysisCase, const std::filesystem::path& path, const std::string& name) {
    Json json = name.empty() ? Json::object() : Json{{"name", name}};
    json.update(jsonOf(analysisCase, CaseForm::File));
    if (analysisCase.particles && !analysisCase.particles->empty()) {
        json["particles"]["file"] = writeCloud(*analysisCase.particles, path);
    } else if (const auto& cloud = analysisCase.cloud) {
        const std::filesystem::path folder = std::filesystem::absolute(path).parent_path();
        json["particles"]["file"] = toUtf8(std::filesystem::absolute(cloud->path).lexically_proximate(folder));
        for (const auto& [symbol, size] :
             {std::pair("m", 1.0), {"mm", 1e-3}, {"cm", 1e-2}, {"km", 1e3}, {"in", inch}, {"ft", foot}})
            if (cloud->unit == size) json["particles"]["unit"] = symbol;
        if (cloud->unit && !json["particles"].contains("unit"))
            throw Refusal({toUtf8(path)},
                          Text("A case file has no name for the point cloud's unit of %1 m.").arg(*cloud->unit),
                          Text("Use a unit of length, such as m or mm."));
    }
    writeFileAtomically(path, laidOut(json));
}

} // namespace soffit::analysis
