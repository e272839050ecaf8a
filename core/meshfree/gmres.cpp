#include "core/meshfree/gmres.h"

#include "core/base/problem.h"

#include <Eigen/Jacobi>

#include <utility>

namespace soffit::meshfree {
namespace {

using Eigen::VectorXd;

constexpr double aim = 1e-11;
/// Rounding keeps a very slender body from the aim.
constexpr double acceptable = 1e-6;

/// The x that makes |residual - map(x)| least among the combinations of residual, map(residual), and so on.
VectorXd cycle(const LinearMap& map, const VectorXd& residual, double goal, int stepsPerCycle,
               const Progress& progress) {
    std::vector<VectorXd> basis{residual.normalized()};
    std::vector<Eigen::JacobiRotation<double>> rotations;
    Eigen::MatrixXd hessenberg = Eigen::MatrixXd::Zero(stepsPerCycle + 1, stepsPerCycle);
    VectorXd projected = residual.norm() * VectorXd::Unit(stepsPerCycle + 1, 0);
    int step = 0;
    for (; step < stepsPerCycle && std::abs(projected[step]) > goal; ++step) {
        progress.report(std::log(std::abs(projected[step]) / goal * aim) / std::log(aim));
        VectorXd next = map(basis[step]);
        auto column = hessenberg.col(step);
        for (int i = 0; i <= step; ++i) {
            column[i] = basis[i].dot(next);
            next -= column[i] * basis[i];
        }
        column[step + 1] = next.norm();
        basis.push_back(next.normalized());
        rotations.emplace_back();
        for (int i = 0; i <= step; ++i) {
            if (i == step) rotations[i].makeGivens(column[i], column[i + 1]);
            column.applyOnTheLeft(i, i + 1, rotations[i].adjoint());
        }
        projected.applyOnTheLeft(step, step + 1, rotations[step].adjoint());
    }
    VectorXd x = VectorXd::Zero(residual.size());
    for (int i = step - 1; i >= 0; --i) {
        const double coefficient = projected[i] / hessenberg(i, i);
        projected.head(i) -= coefficient * hessenberg.col(i).head(i);
        x += coefficient * basis[i];
    }
    return x;
}

} // namespace

VectorXd solveByGmres(const LinearMap& matrix, const LinearMap& preconditioner, const VectorXd& right,
                      const Progress& progress, int mostSteps) {
    const LinearMap both = [&](const VectorXd& vector) { return preconditioner(matrix(vector)); };
    VectorXd x = VectorXd::Zero(right.size());
    VectorXd residual = preconditioner(right);
    const double initial = residual.norm();
    if (initial == 0) return x;
    // A restart slows a thin-walled solid down badly, so cycles are as long as 400 MB allow.
    const auto longestCycle = static_cast<int>(std::clamp<Eigen::Index>(50'000'000 / right.size(), 150, 600));
    double error = 1;
    for (int steps = 0; steps < mostSteps && error > 100 * aim; steps += longestCycle) {
        x += cycle(both, residual, aim * initial, std::min(mostSteps, longestCycle), progress);
        progress.throwIfCancelled();
        residual = preconditioner(right - matrix(x));
        const double before = std::exchange(error, residual.norm() / initial);
        if (!(error < before / 2)) break;
    }
    if (!(error < acceptable))
        throw Refusal({}, Text("The solve did not converge: its relative residual stays at %1.").arg(error),
                      Text("Use more particles or another seed, or for a very thin plate a plane case. Check that the "
                           "materials are possible and the body is well held."));
    return x;
}

} // namespace soffit::meshfree
