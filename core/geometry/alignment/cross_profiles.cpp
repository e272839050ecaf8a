#include "core/geometry/alignment/cross_profiles.h"

namespace soffit::geometry {
namespace {

std::vector<Vector3> readPoints(Reader& reader, const Instance& profile) {
    const Value start = profile["OffsetPoint"];
    std::vector<Vector3> points{start.isSet() ? reader.point(start) : Vector3::Zero()};
    step::Items slopes = profile["Slopes"].items();
    if (slopes.empty() || slopes.size() != profile["Widths"].items().size())
        throw profile["Slopes"].refusal(Text("a slope for each width"));
    const bool areHorizontal = profile["HorizontalWidths"].booleanOr(true);
    for (const Value width : profile["Widths"].items()) {
        const double slope = reader.angle(*slopes);
        if (areHorizontal && std::abs(std::cos(slope)) < 1e-6) throw(*slopes).refusal(Text("less steep than vertical"));
        const Vector3 step =
            areHorizontal ? Vector3(1, std::tan(slope), 0) : Vector3(std::cos(slope), std::sin(slope), 0);
        points.emplace_back(points.back() + reader.length(width) * step);
        ++slopes;
    }
    return points;
}

std::vector<std::string> readTags(const Instance& profile) {
    std::vector<std::string> tags;
    for (const Value tag : profile["Tags"].items())
        tags.push_back(tag.text());
    if (!tags.empty() && tags.size() != profile["Widths"].items().size() + 1)
        throw profile["Tags"].refusal(Text("a tag for each point"));
    return tags;
}

Profile openProfile(std::span<const Vector3> points) {
    return {{.outer = polyline(points), .open = true}};
}

} // namespace

Profile readCrossProfile(Reader& reader, const Instance& profile) {
    return openProfile(readPoints(reader, profile));
}

std::optional<std::array<Profile, 2>> readMatchedByTags(Reader& reader, const Instance& first, const Instance& second) {
    const std::vector<std::string> tagsA = readTags(first);
    const std::vector<std::string> tagsB = readTags(second);
    if (tagsA.empty() || tagsB.empty()) return std::nullopt;
    reader.spend(tagsA.size() * tagsB.size() / 100, first);
    const std::vector<Vector3> pointsA = readPoints(reader, first);
    const std::vector<Vector3> pointsB = readPoints(reader, second);
    const auto lacks = [](std::span<const std::string> tags, std::size_t from, const std::string& tag) {
        return std::ranges::count(tags.subspan(from), tag) == 0;
    };
    // A point that the other section lacks branches from the last point that both have.
    std::vector<Vector3> matchedA;
    std::vector<Vector3> matchedB;
    for (std::size_t a = 0, b = 0; a < tagsA.size() || b < tagsB.size();) {
        const bool onlyA = a < tagsA.size() && lacks(tagsB, b, tagsA[a]);
        const bool onlyB = b < tagsB.size() && lacks(tagsA, a, tagsB[b]);
        if (onlyA || !onlyB) ++a;
        if (onlyB || !onlyA) ++b;
        matchedA.push_back(pointsA[std::max<std::size_t>(a, 1) - 1]);
        matchedB.push_back(pointsB[std::max<std::size_t>(b, 1) - 1]);
    }
    return std::array{openProfile(matchedA), openProfile(matchedB)};
}

} // namespace soffit::geometry
