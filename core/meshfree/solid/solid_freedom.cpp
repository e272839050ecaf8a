#include "core/meshfree/solid/solid_freedom.h"

#include <Eigen/Eigenvalues>

#include <map>

namespace soffit::meshfree {
namespace {

/// What a hold resists of a rigid motion: a shift, and a turn about the part's centre times its size.
using Hold = Eigen::Matrix<double, 6, 1>;

struct Part {
    int tetrahedron = 0;
    Box3 box;
    /// The sum of h h' over the holds h.
    Eigen::Matrix<double, 6, 6> resistance = Eigen::Matrix<double, 6, 6>::Zero();

    [[nodiscard]] Hold holdAt(const Vector3& position, const Vector3& direction) const {
        return (Hold() << direction, (position - box.center()).cross(direction) / box.diagonal().norm()).finished();
    }
    void add(const Hold& hold) { resistance += hold * hold.transpose(); }
};

/// Of a symmetric matrix.
struct Split {
    Split(const Matrix3& matrix, double least) {
        const Eigen::SelfAdjointEigenSolver<Matrix3> eigen(matrix);
        for (int i = 0; i < 3; ++i) {
            const Matrix3 mode = eigen.eigenvectors().col(i) * eigen.eigenvectors().col(i).transpose();
            if (eigen.eigenvalues()[i] > least)
                inverse += mode / eigen.eigenvalues()[i];
            else
                free += mode;
        }
    }

    [[nodiscard]] std::vector<Vector3> freeDirections(const Matrix3& preferredAxes) const {
        std::vector<Vector3> directions;
        for (Matrix3 left = free; left.trace() > 0.5;) {
            int axis = 0;
            (left * preferredAxes).colwise().norm().maxCoeff(&axis);
            directions.push_back((left * preferredAxes.col(axis)).normalized());
            left -= directions.back() * directions.back().transpose();
        }
        return directions;
    }

    /// Projects onto the directions that it does not resist; `inverse` is for the others.
    Matrix3 free = Matrix3::Zero();
    Matrix3 inverse = Matrix3::Zero();
};

SolidMotion motionOf(const Part& part, const Matrix3& preferredAxes) {
    const double least = supportSlack * supportSlack * part.resistance.trace() / 10;
    const Split shifts(part.resistance.topLeftCorner<3, 3>(), least);
    const Matrix3 coupling = part.resistance.topRightCorner<3, 3>();
    const Split turns(part.resistance.bottomRightCorner<3, 3>() - coupling.transpose() * shifts.inverse * coupling,
                      least);
    SolidMotion motion{.tetrahedron = part.tetrahedron, .slides = shifts.freeDirections(preferredAxes)};
    for (const Vector3& axis : turns.freeDirections(preferredAxes)) {
        const Vector3 shift = -shifts.inverse * coupling * axis;
        motion.turns.push_back({axis, part.box.center() + part.box.diagonal().norm() * axis.cross(shift)});
    }
    return motion;
}

} // namespace

std::optional<SolidMotion> findFreeMotion(const SolidCloud& cloud, const ConditionsIn<3>& conditions,
                                          const Matrix3& preferredAxes) {
    std::map<int, Part> parts;
    for (int i = 0; i < std::ssize(cloud.tetrahedra()); ++i)
        parts.try_emplace(cloud.tetrahedra()[i].part, Part{i}).first->second.box.extend(cloud.cornersOf(i).box());
    const auto partsAt = [&](int particle) {
        std::set<int> found;
        for (const int tetrahedron : cloud.tetrahedraAt(particle))
            found.insert(cloud.tetrahedra()[tetrahedron].part);
        return found;
    };
    for (int particle = 0; particle < static_cast<int>(cloud.size()); ++particle) {
        const Matrix3 held = conditions.restraints[particle].held();
        if (held.trace() < 0.5) continue;
        for (const int number : partsAt(particle))
            for (int axis = 0; axis < 3; ++axis)
                parts[number].add(parts[number].holdAt(cloud.position(particle), held.col(axis)));
    }
    for (const SpringIn<3>& spring : conditions.springs) {
        std::set<int> touched;
        for (const auto& [particle, lever] : spring.pulls)
            touched.insert(*partsAt(particle).begin());
        if (touched.size() != 1) continue;
        Part& part = parts[*touched.begin()];
        Hold hold = Hold::Zero();
        for (const auto& [particle, lever] : spring.pulls)
            hold += part.holdAt(cloud.position(particle), lever);
        part.add(hold.normalized());
    }
    for (const auto& [number, part] : parts) {
        SolidMotion motion = motionOf(part, preferredAxes);
        motion.isWholeBody = parts.size() == 1;
        if (!motion.slides.empty() || !motion.turns.empty()) return motion;
    }
    return std::nullopt;
}

} // namespace soffit::meshfree
