#include "core/analysis/clouds/point_cloud.h"

#include "core/analysis/clouds/ply_points.h"
#include "core/analysis/clouds/text_points.h"
#include "core/base/encoding.h"
#include "core/base/files.h"

namespace soffit::analysis {

std::vector<Vector3> readPointCloud(const CloudFile& file) {
    const std::string name = toUtf8(file.path);
    const std::string bytes = readFile(file.path, 500 * megabyte);
    // A binary PLY file must not be decoded.
    const std::string text = isPly(bytes) ? std::string() : decodeText(bytes);
    std::vector<Vector3> points;
    if (isPly(bytes) || isPly(text)) {
        points = readPlyPoints(text.empty() ? bytes : text, name);
        for (Vector3& point : points)
            point *= file.unit.value_or(1);
    } else {
        points = readTextPoints(text, name, file.unit);
    }
    if (points.empty())
        throw Refusal({name}, Text("This file has no points."),
                      Text("Give a PLY file, or text with x, y and z on each line."));
    return points;
}

void checkCounts(const CloudFile& file, const CloudCounts& counts, std::size_t most, Problems& warnings) {
    const Place place{toUtf8(file.path)};
    const Text remedy = Text("Give the points in the model's world frame. If they are not in metres, give the case's "
                             "\"particles\" a \"unit\", such as \"mm\".");
    const std::size_t used = counts.inside + counts.boundary - counts.repeated;
    if (used == 0 || (used < 10 && counts.outside > used))
        throw Refusal(place,
                      Text("The point cloud misses the body: %1 of its %2 points are outside.")
                          .arg(counts.outside)
                          .arg(counts.outside + counts.inside + counts.boundary),
                      remedy);
    if (used > most)
        throw Refusal(place, Text("The point cloud has %1 points in the body, which is beyond the limit.").arg(used),
                      Text("Thin it out to %1 or fewer.").arg(most));
    if (counts.outside != 0)
        warnings.push_back({Severity::Warning, place,
                            Text("Of the cloud's points, %1 are inside the body and %2 on its boundary. The %3 outside "
                                 "it are left out.")
                                .arg(counts.inside)
                                .arg(counts.boundary)
                                .arg(counts.outside),
                            remedy});
}

} // namespace soffit::analysis
