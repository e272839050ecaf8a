#include "core/meshfree/conditions.h"

#include <map>
#include <set>

namespace soffit::meshfree {
namespace {

/// One direction that is held at one point.
struct Hold {
    Vector2 position;
    Vector2 direction;
};

struct Part {
    int triangle = 0;
    Box2 box;
    std::vector<Hold> holds;
};

/// A body is held unless the lines of action of its supports are all parallel or all meet in one point.
FreeMotion motionOf(const Part& part) {
    FreeMotion motion{.triangle = part.triangle};
    if (part.holds.empty()) {
        motion.slides = {Vector2::UnitX(), Vector2::UnitY()};
        return motion;
    }
    const Hold& first = part.holds.front();
    const auto sine = [&](const Hold& hold) { return cross(first.direction, hold.direction); };
    const Hold second = std::ranges::max(part.holds, {}, [&](const Hold& hold) { return std::abs(sine(hold)); });
    Vector2 pivot = first.position;
    if (std::abs(sine(second)) < supportSlack)
        motion.slides = {rightOf(first.direction)};
    else
        pivot += cross(second.position - first.position, second.direction) / sine(second) * first.direction;
    const auto passesPivot = [&](const Hold& hold) {
        return std::abs(cross(hold.position - pivot, hold.direction)) < supportSlack * part.box.diagonal().norm();
    };
    if (std::ranges::all_of(part.holds, passesPivot)) motion.pivot = pivot;
    return motion;
}

std::map<int, Part> partsOf(const Cloud& cloud, const Conditions& conditions) {
    std::map<int, Part> parts;
    for (int i = 0; i < std::ssize(cloud.triangles()); ++i) {
        Part& part = parts.try_emplace(cloud.triangles()[i].part, Part{i}).first->second;
        part.box.extend(cloud.cornersOf(i).box());
        for (const int particle : cloud.triangles()[i].particles) {
            const Matrix2 held = conditions.restraints[particle].held();
            for (int axis = 0; axis < 2; ++axis)
                if (held.col(axis).norm() > 0.5)
                    part.holds.push_back({cloud.position(particle), held.col(axis).normalized()});
        }
    }
    for (const Spring& spring : conditions.springs) {
        Vector2 centre = Vector2::Zero();
        std::set<int> touched;
        for (const auto& [particle, lever] : spring.pulls) {
            centre += lever.norm() * cloud.position(particle);
            touched.insert(cloud.triangles()[cloud.trianglesAt(particle).front()].part);
        }
        if (touched.size() == 1)
            parts.at(*touched.begin()).holds.push_back({centre, spring.pulls.front().lever.normalized()});
    }
    return parts;
}

} // namespace

std::optional<FreeMotion> findFreeMotion(const Cloud& cloud, const Conditions& conditions) {
    const std::map<int, Part> parts = partsOf(cloud, conditions);
    for (const auto& [number, part] : parts) {
        FreeMotion motion = motionOf(part);
        motion.isWholeBody = parts.size() == 1;
        if (!motion.slides.empty() || motion.pivot) return motion;
    }
    return std::nullopt;
}

} // namespace soffit::meshfree
