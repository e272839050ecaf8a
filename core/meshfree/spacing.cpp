#include "core/meshfree/spacing.h"

namespace soffit::meshfree {
namespace {

constexpr double particlesPerRadius = 28;
constexpr double spacingsAcrossWall = 5;
/// A strip between interfaces, such as a flange seen from the side, needs only triangles of a fair shape.
constexpr double spacingsAcrossStrip = 0.5;

void addCurvatureFoci(const Path& path, double usualSpacing, std::vector<Focus>& foci) {
    // Measured over several chords, since one kink says little where chords are uneven.
    constexpr double window = 8 * degree;
    const auto middleOf = [&](std::size_t chord) { return (path.stationOf(chord) + path.stationOf(chord + 1)) / 2; };
    for (std::size_t first = 0; first < path.chordCount(); ++first) {
        for (std::size_t last = first + 1; last < path.chordCount(); ++last) {
            const double length = middleOf(last) - middleOf(first);
            if (length > window * particlesPerRadius * usualSpacing) break;
            const double turn = std::abs(turnBetween(path.chord(first).along(), path.chord(last).along()));
            if (turn < window) continue;
            foci.push_back({path.at(middleOf(first) + length / 2), length / turn / particlesPerRadius, 1.0 / 200});
            break;
        }
    }
}

/// Measures from a curve across the material to the curve that faces it.
class WidthGauge {
public:
    explicit WidthGauge(const Outline& outline) {
        for (const Curve& curve : outline.curves) {
            for (std::size_t i = 0; i < curve.path.chordCount(); ++i) {
                m_chords.push_back({curve.path.chord(i), curve.isBoundary()});
                m_index.add(curve.path.chord(i).box());
            }
        }
    }

    /// Empty if none is within reach, or if the first that is met runs another way.
    [[nodiscard]] std::optional<double> width(const Vector2& from, const Vector2& direction, double reach,
                                              Outline::Among among) const {
        const Segment ray{from + 1e-4 * reach * direction, from + reach * direction};
        double nearest = 1;
        bool faces = false;
        for (const int index : m_index.meeting(ray.box())) {
            const auto& [chord, isBoundary] = m_chords[index];
            if (among == Outline::Among::Boundary && !isBoundary) continue;
            const std::optional<double> share = ray.crossing(chord);
            if (!share || *share >= nearest) continue;
            nearest = *share;
            faces = std::abs(cross(direction, chord.along().normalized())) > 0.85;
        }
        return faces ? std::optional((ray.at(nearest) - from).norm()) : std::nullopt;
    }

private:
    std::vector<std::pair<Segment, bool>> m_chords;
    BoxIndex m_index;
};

void addWidthFoci(const Curve& curve, const WidthGauge& gauge, double usualSpacing, std::vector<Focus>& foci) {
    constexpr double leastShare = 1.0 / 12;
    const Path& path = curve.path;
    for (double station = std::min(path.length() / 2, usualSpacing / 8); station < path.length();) {
        const Vector2 point = path.at(station);
        const Vector2 inward = -rightOf(path.directionAt(station));
        double spacing = usualSpacing;
        const auto limit = [&](const Vector2& direction, double across, Outline::Among among) {
            if (const auto width = gauge.width(point, direction, across * usualSpacing, among))
                spacing = std::min(spacing, *width / across);
        };
        limit(inward, spacingsAcrossStrip, Outline::Among::AllCurves);
        if (curve.isBoundary())
            limit(inward, spacingsAcrossWall, Outline::Among::Boundary);
        else
            limit(-inward, spacingsAcrossStrip, Outline::Among::AllCurves);
        if (spacing < usualSpacing) foci.push_back({point, spacing, leastShare});
        station += std::max(spacing, leastShare * usualSpacing);
    }
}

} // namespace

std::vector<Vector2> interfaceCorners(const Outline& outline) {
    std::vector<std::vector<Vector2>> leaving(outline.corners.size());
    std::vector<bool> onInterface(outline.corners.size());
    for (const Curve& curve : outline.curves) {
        leaving[curve.start].push_back(curve.path.directionAt(0));
        leaving[curve.end].emplace_back(-curve.path.directionAt(curve.path.length()));
        if (!curve.isBoundary()) onInterface[curve.start] = onInterface[curve.end] = true;
    }
    std::vector<Vector2> corners;
    for (std::size_t i = 0; i < leaving.size(); ++i)
        if (onInterface[i] && (leaving[i].size() > 2 || leaving[i][0].dot(leaving[i][1]) > -std::cos(20 * degree)))
            corners.push_back(outline.corners[i]);
    return corners;
}

std::vector<Vector2> reentrantCorners(const Outline& outline) {
    const std::vector<int> next = outline.successors();
    std::vector<Vector2> corners;
    for (int curve = 0; curve < std::ssize(next); ++curve)
        if (outline.curves[curve].isBoundary() && outline.turnAt(curve, next[curve]) < -16 * degree)
            corners.push_back(outline.corners[outline.curves[curve].end]);
    return corners;
}

std::vector<Focus> fociOf(const Outline& outline, double usualSpacing, const Progress& progress) {
    std::vector<Focus> foci;
    for (const Vector2& corner : reentrantCorners(outline))
        foci.push_back(singularFocus(corner));
    for (const Vector2& corner : interfaceCorners(outline))
        foci.push_back(mildFocus(corner));
    const WidthGauge gauge(outline);
    for (const Curve& curve : outline.curves) {
        progress.throwIfCancelled();
        addCurvatureFoci(curve.path, usualSpacing, foci);
        addWidthFoci(curve, gauge, usualSpacing, foci);
        // A short curve's two particles need neighbours at a like distance.
        const double length = curve.path.length();
        if (length < usualSpacing / 2) foci.push_back({curve.path.at(length / 2), 1.5 * length, 1.0 / 200});
    }
    return foci;
}

SpacingField::SpacingField(const std::vector<Focus>& foci, double usual, double relaxation)
    : m_usual(usual), m_growth(std::min(0.2 * std::pow(relaxation, 0.75), 0.7)) {
    std::vector<Box2> reaches;
    for (Focus focus : foci) {
        focus.spacing = relaxation * std::max(focus.spacing, focus.leastShare * usual);
        if (focus.spacing >= usual) continue;
        m_foci.push_back(focus);
        reaches.push_back(boxAround(focus.position, (usual - focus.spacing) / m_growth));
    }
    m_reaches = BoxIndex(reaches);
}

double SpacingField::at(const Vector2& point) const {
    double spacing = m_usual;
    for (const int index : m_reaches.meeting(Box2(point)))
        spacing = std::min(spacing, m_foci[index].spacing + m_growth * (point - m_foci[index].position).norm());
    return spacing;
}

} // namespace soffit::meshfree
