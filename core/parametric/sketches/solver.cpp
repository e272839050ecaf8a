#include "core/parametric/sketches/solver.h"

#include <ceres/tiny_solver.h>

#include <numbers>

namespace soffit::parametric {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// In metres and radians.
constexpr double closeEnough = 1e-9;
constexpr double noLength = 1e-7;
constexpr double largestTurn = 0.35;
/// TinySolver damps each coordinate by its slopes, which throws far away the points that hardly matter. Below a floor
/// it damps all alike, and then takes the step of least movement. This weight keeps the slopes under that floor.
constexpr double ruleWeight = 1e-5;

/// What ceres::TinySolver minimises: the squares of measure less target.
struct Residuals {
    using Scalar = double;
    enum { NUM_RESIDUALS = Eigen::Dynamic, NUM_PARAMETERS = Eigen::Dynamic };

    const std::vector<Equation>& equations;
    VectorXd targets;
    Eigen::Index unknowns;
    /// The equations from this one on are only wishes, and count little.
    std::size_t firstWish = equations.size();

    [[nodiscard]] int NumResiduals() const { return static_cast<int>(equations.size()); }
    [[nodiscard]] int NumParameters() const { return static_cast<int>(unknowns); }

    bool operator()(const double* coordinates, double* residuals, double* jacobian) const {
        constexpr double wishShare = 0.01;
        Eigen::Map<MatrixXd> slopes(jacobian, NumResiduals(), unknowns);
        if (jacobian != nullptr) slopes.setZero();
        for (std::size_t i = 0; i < equations.size(); ++i) {
            residuals[i] = equations[i].measure(coordinates) - targets[i];
            if (equations[i].form == Equation::Form::Turn || equations[i].form == Equation::Form::Bearing)
                residuals[i] = std::remainder(residuals[i], 2 * std::numbers::pi);
            if (jacobian != nullptr) equations[i].differentiate(coordinates, jacobian + i, equations.size());
            residuals[i] *= ruleWeight * (i < firstWish ? 1 : wishShare);
        }
        if (jacobian == nullptr) return true;
        slopes *= ruleWeight;
        slopes.bottomRows(equations.size() - firstWish) *= wishShare;
        return true;
    }

    [[nodiscard]] VectorXd at(const VectorXd& coordinates) const {
        VectorXd residuals(equations.size());
        (*this)(coordinates.data(), residuals.data(), nullptr);
        return residuals / ruleWeight;
    }

    /// True if all equations hold afterwards.
    bool minimise(VectorXd& coordinates) const {
        if (equations.empty()) return true;
        ceres::TinySolver<Residuals> solver;
        solver.options = {.max_num_iterations = 40,
                          .gradient_tolerance = 1e-13 * ruleWeight * ruleWeight,
                          .parameter_tolerance = 1e-14,
                          .function_tolerance = 0,
                          .cost_threshold = 1e-24 * ruleWeight * ruleWeight,
                          .initial_trust_region_radius = 1e12};
        solver.Solve(*this, &coordinates);
        return at(coordinates).norm() < closeEnough;
    }
};

std::span<const Vector2> pointsIn(const VectorXd& coordinates, std::vector<Vector2>& points) {
    points.resize(coordinates.size() / 2);
    for (std::size_t i = 0; i < points.size(); ++i)
        points[i] = coordinates.segment<2>(2 * i);
    return points;
}

/// The first edge that turns far or passes through itself. One may shrink to nothing, as a chamfer of 0 does.
std::optional<std::size_t> findJump(const std::vector<Edge>& edges, const VectorXd& from, const VectorXd& to) {
    std::vector<Vector2> before;
    std::vector<Vector2> after;
    pointsIn(from, before);
    pointsIn(to, after);
    for (std::size_t i = 0; i < edges.size(); ++i) {
        const Edge& edge = edges[i];
        const Vector2 was = before[edge.centre.value_or(edge.end)] - before[edge.start];
        const Vector2 is = after[edge.centre.value_or(edge.end)] - after[edge.start];
        if (std::min(was.norm(), is.norm()) < noLength) continue;
        if (was.normalized().dot(is.normalized()) < std::cos(largestTurn) ||
            std::abs(sweepOf(edge, before) - sweepOf(edge, after)) > 2 * largestTurn)
            return i;
    }
    return std::nullopt;
}

/// The first edge that has shrunk to nothing, or to that share of its length.
std::optional<std::size_t> findCollapse(const std::vector<Edge>& edges, const VectorXd& from, const VectorXd& to,
                                        double share = 0) {
    for (std::size_t i = 0; i < edges.size(); ++i) {
        const auto lengthIn = [&edge = edges[i]](const VectorXd& at) {
            return (at.segment<2>(2 * edge.centre.value_or(edge.end)) - at.segment<2>(2 * edge.start)).norm();
        };
        if (lengthIn(to) < noLength + share * lengthIn(from) && lengthIn(from) >= noLength) return i;
    }
    return std::nullopt;
}

std::vector<std::size_t> constraintsWith(const std::vector<Equation>& equations, const VectorXd& weights) {
    std::set<std::size_t> constraints;
    for (std::size_t i = 0; i < equations.size(); ++i)
        if (equations[i].constraint && !(std::abs(weights[i]) < 1e-4 * weights.cwiseAbs().maxCoeff()))
            constraints.insert(*equations[i].constraint);
    return {constraints.begin(), constraints.end()};
}

/// A column for each direction that the matrix sends to zero.
MatrixXd nullSpaceOf(const MatrixXd& matrix) {
    if (matrix.size() == 0 || matrix.isZero()) return MatrixXd::Identity(matrix.cols(), matrix.cols());
    Eigen::FullPivLU<MatrixXd> factors(matrix);
    factors.setThreshold(1e-8);
    return factors.dimensionOfKernel() == 0 ? MatrixXd(matrix.cols(), 0) : MatrixXd(factors.kernel());
}

} // namespace

SketchSolver::SketchSolver(const Sketch& sketch)
    : m_edges(sketch.edges), m_equations(equationsOf(sketch)), m_drawn(2 * sketch.points.size()) {
    for (std::size_t i = 0; i < sketch.points.size(); ++i)
        m_drawn.segment<2>(2 * i) = sketch.points[i];
}

VectorXd SketchSolver::targetsFor(const DimensionValues& values) const {
    VectorXd targets(m_equations.size());
    for (std::size_t i = 0; i < m_equations.size(); ++i)
        targets[i] = m_equations[i].target + (m_equations[i].constraint ? values[*m_equations[i].constraint] : 0);
    return targets;
}

SketchSolver::Solution SketchSolver::solve(const DimensionValues& values, const Progress& progress) const {
    constexpr double smallestStep = 1.0 / 4096;
    constexpr int mostSteps = 400;
    const Residuals wanted{m_equations, targetsFor(values), m_drawn.size()};
    const VectorXd shortfall = wanted.at(m_drawn);
    Solution solution;
    VectorXd reached = m_drawn;
    double done = 0;
    double step = 1;
    for (int attempt = 0; done < 1 && step >= smallestStep && attempt < mostSteps; ++attempt) {
        progress.throwIfCancelled();
        const double share = std::min(1.0, done + step);
        VectorXd next = reached;
        const bool holds = Residuals{m_equations, wanted.targets + (1 - share) * shortfall, next.size()}.minimise(next);
        solution.reversedEdge = holds ? findJump(m_edges, reached, next) : std::nullopt;
        // An edge that has no length on the way could come out of it in any direction.
        if (holds && !solution.reversedEdge && share < 1) solution.reversedEdge = findCollapse(m_edges, reached, next);
        if (holds && !solution.reversedEdge) {
            std::tie(reached, done, step) = std::tuple(next, share, 2 * step);
        } else {
            step = (share - done) / 2;
        }
    }
    pointsIn(reached, solution.points);
    if (done < 1 && !solution.reversedEdge) solution.reversedEdge = findCollapse(m_edges, m_drawn, reached, 0.005);
    if (done < 1 && !solution.reversedEdge) {
        // At the best compromise, only the constraints that pull against each other are left unmet.
        const VectorXd stuck = reached;
        if (wanted.minimise(reached)) solution.reversedEdge = findJump(m_edges, stuck, reached);
        if (!solution.reversedEdge) solution.conflicting = constraintsWith(m_equations, wanted.at(reached));
        if (solution.isSolved()) solution.reversedEdge = 0;
    }
    return solution;
}

std::vector<Vector2> SketchSolver::drag(const DimensionValues& values, std::size_t point, const Vector2& target) const {
    constexpr int steps = 8;
    const Residuals strict{m_equations, targetsFor(values), m_drawn.size()};
    std::vector<Equation> withWishes = m_equations;
    withWishes.push_back({Equation::Form::Y, {point}});
    withWishes.push_back({Equation::Form::Z, {point}});
    Residuals pulled{withWishes, VectorXd(withWishes.size()), m_drawn.size(), m_equations.size()};
    const Vector2 start = m_drawn.segment<2>(2 * point);
    VectorXd reached = m_drawn;
    for (int step = 1; step <= steps; ++step) {
        pulled.targets << strict.targets, start + (target - start) * step / steps;
        VectorXd next = reached;
        pulled.minimise(next);
        if (!strict.minimise(next) || findCollapse(m_edges, reached, next) ||
            (!m_equations.empty() && findJump(m_edges, reached, next)))
            break;
        reached = next;
    }
    std::vector<Vector2> points;
    pointsIn(reached, points);
    return points;
}

MatrixXd SketchSolver::jacobian() const {
    MatrixXd slopes = MatrixXd::Zero(m_equations.size(), m_drawn.size());
    for (std::size_t i = 0; i < m_equations.size(); ++i) {
        m_equations[i].differentiate(m_drawn.data(), slopes.data() + i, m_equations.size());
        slopes.row(i).normalize();
    }
    return slopes;
}

SketchSolver::Freedom SketchSolver::freedom() const {
    const MatrixXd motions = nullSpaceOf(jacobian());
    Freedom freedom{static_cast<int>(motions.cols())};
    for (Eigen::Index row = 0; row < motions.rows(); row += 2)
        freedom.canMove.push_back(motions.cols() > 0 && motions.middleRows(row, 2).norm() > 1e-6);
    return freedom;
}

std::optional<std::vector<std::size_t>> SketchSolver::implying(std::size_t constraint) const {
    const MatrixXd all = jacobian();
    MatrixXd others = all;
    for (std::size_t i = 0; i < m_equations.size(); ++i)
        if (m_equations[i].constraint == constraint) others.row(i).setZero();
    if (nullSpaceOf(others).cols() > nullSpaceOf(all).cols()) return std::nullopt;
    // Each column weighs the equations so that they cancel.
    const MatrixXd balances = nullSpaceOf(all.transpose());
    std::set<std::size_t> involved;
    for (Eigen::Index column = 0; column < balances.cols(); ++column)
        if (const auto members = constraintsWith(m_equations, balances.col(column));
            std::ranges::count(members, constraint) != 0)
            involved.insert(members.begin(), members.end());
    involved.erase(constraint);
    return std::vector(involved.begin(), involved.end());
}

} // namespace soffit::parametric
