#include "core/frame/staad/staad_loads.h"

#include "core/frame/shapes/space.h"

#include <fmt/format.h>

namespace soffit::frame {
namespace {

constexpr std::string_view axisNames = "XYZ";

/// The axes along which it has more than the noise of a rotation.
std::vector<int> axesOf(const Vector3& vector) {
    std::vector<int> axes;
    for (int axis = 0; axis < 3; ++axis)
        if (std::abs(vector[axis]) > 1e-9 * vector.norm()) axes.push_back(axis);
    return axes;
}

class LoadWriter {
public:
    LoadWriter(const Frame& frame, const std::vector<std::vector<std::size_t>>& numbersOf, const StaadUnits& units,
               StaadText& out)
        : m_frame(frame), m_numbersOf(numbersOf), m_units(units), m_out(out) {}

    void write(const LoadCase& loads, std::size_t number) {
        constexpr std::array kinds{"None", "Dead", "Live", "Wind", "Snow"};
        m_out.line(fmt::format("LOAD {} LOADTYPE {} TITLE {}", number, kinds.at(static_cast<std::size_t>(loads.kind)),
                               staadTitle(loads.name)));
        for (const int axis : axesOf(yUp(loads.selfWeight)))
            m_out.line(fmt::format("SELFWEIGHT {} {:.6G}", axisNames[axis], yUp(loads.selfWeight)[axis]));
        writeOnJoints(loads.onJoints);
        // A member may stand in a list only once, so like loads on it are added up.
        std::map<std::tuple<std::size_t, int, std::string>, Vector2> onMembers;
        for (const LineLoad& load : loads.onMembers)
            for (const std::size_t member : membersUnder(load))
                addOnMember(load, member, onMembers);
        Lists lists;
        for (const auto& [key, values] : onMembers) {
            const auto& [member, axis, stretch] = key;
            const Vector2 w = values * m_units.length / m_units.force;
            const double length =
                (m_frame.endOf(m_frame.members[member - 1]) - m_frame.startOf(m_frame.members[member - 1])).norm();
            lists[std::abs(w[0] - w[1]) <= 1e-9 * w.norm()
                      ? fmt::format("UNI G{} {:.6G}{}", axisNames[axis], w[0], stretch)
                      : fmt::format("TRAP G{} {:.6G} {:.6G}{}", axisNames[axis], w[0], w[1],
                                    stretch.empty() ? stretchOf({0, length}) : stretch)]
                .push_back(member);
        }
        m_out.lists("MEMBER LOAD", std::move(lists));
        writeOnPlates(loads.onPlates);
    }

private:
    void writeOnJoints(const std::vector<JointLoad>& loads) {
        std::map<std::size_t, JointLoad> sums;
        for (const JointLoad& load : loads) {
            sums[load.joint].force += yUp(load.force) / m_units.force;
            sums[load.joint].moment += yUp(load.moment) / m_units.force / m_units.length;
        }
        Lists lists;
        for (const auto& [joint, sum] : sums) {
            for (const auto& [letter, vector] : {std::pair('F', sum.force), std::pair('M', sum.moment)}) {
                std::string text;
                for (const int axis : axesOf(vector))
                    text += fmt::format(" {}{} {:.6G}", letter, axisNames[axis], vector[axis]);
                if (!text.empty()) lists[text.substr(1)].push_back(joint + 1);
            }
        }
        m_out.lists("JOINT LOAD", std::move(lists));
    }

    /// Rounded inwards at its end, because STAAD refuses a load that runs past the member.
    [[nodiscard]] std::string stretchOf(const Interval& stretch) const {
        return fmt::format(" {:.4f} {:.4f}", stretch.low / m_units.length,
                           std::floor(stretch.high / m_units.length * 1e4 + 1e-3) / 1e4);
    }

    /// The other chords of a bent element have loads of their own, even those that run the same way.
    [[nodiscard]] std::vector<std::size_t> membersUnder(const LineLoad& load) const {
        const Vector3 along = (load.to - load.from).normalized();
        std::multimap<double, std::size_t> byDistance;
        for (const std::size_t number : m_numbersOf[load.element]) {
            const Member& member = m_frame.members[number - 1];
            const Vector3 start = m_frame.startOf(member);
            if (std::abs(along.dot((m_frame.endOf(member) - start).normalized())) >= 0.99999)
                byDistance.emplace((start - load.from).cross(along).norm(), number);
        }
        // A member lies beside its element's line by the offset of its section, and joining may have moved it a little.
        constexpr double slack = 0.1;
        std::vector<std::size_t> numbers;
        for (const auto& [distance, number] : byDistance)
            if (distance <= 2 * byDistance.begin()->first + slack) numbers.push_back(number);
        return numbers;
    }

    void addOnMember(const LineLoad& load, std::size_t number,
                     std::map<std::tuple<std::size_t, int, std::string>, Vector2>& sums) const {
        const Member& member = m_frame.members[number - 1];
        const Vector3 start = m_frame.startOf(member);
        const double length = (m_frame.endOf(member) - start).norm();
        const Vector3 along = (m_frame.endOf(member) - start) / length;
        const double from = along.dot(load.from - start);
        const double to = along.dot(load.to - start);
        const Interval loaded{std::max(0.0, std::min(from, to)), std::min(length, std::max(from, to))};
        if (loaded.size() < 2e-4) return;
        const auto valueAt = [&](double station) {
            return yUp(load.atFrom + (station - from) / (to - from) * (load.atTo - load.atFrom));
        };
        const std::string stretch = loaded.size() > length - 2e-4 ? "" : stretchOf(loaded);
        for (const int axis : axesOf(yUp(load.atFrom.cwiseAbs() + load.atTo.cwiseAbs())))
            sums.try_emplace({number, axis, stretch}, Vector2::Zero()).first->second +=
                Vector2(valueAt(loaded.low)[axis], valueAt(loaded.high)[axis]);
    }

    [[nodiscard]] bool covers(const AreaLoad& load, const Plate& plate) const {
        if (load.outline.empty()) return true;
        const std::vector<Vector3>& at = m_frame.joints;
        const std::vector<std::size_t>& ring = plate.joints;
        const Plane plane = Plane::through((at[ring[0]] + at[ring[1]] + at[ring[2]]) / 3,
                                           (at[ring[1]] - at[ring[0]]).cross(at[ring[2]] - at[ring[0]]).normalized());
        Loop loop;
        for (const Vector3& corner : load.outline) {
            if (std::abs(plane.heightOf(corner)) > plate.thickness + 0.01 * (corner - plane.origin).norm())
                return false;
            loop.push_back(plane.flat(corner));
        }
        if (momentsOf({loop}).area < 0) std::ranges::reverse(loop);
        return contains({loop}, Vector2::Zero());
    }

    void writeOnPlates(const std::vector<AreaLoad>& loads) {
        std::map<std::size_t, Vector3> sums;
        for (const AreaLoad& load : loads)
            for (const std::size_t number : m_numbersOf[load.element])
                if (covers(load, m_frame.plates[number - m_frame.members.size() - 1]))
                    sums.try_emplace(number, Vector3::Zero()).first->second +=
                        yUp(load.pressure) * m_units.length * m_units.length / m_units.force;
        Lists lists;
        for (const auto& [number, pressure] : sums)
            for (const int axis : axesOf(pressure))
                lists[fmt::format("PRESSURE G{} {:.6G}", axisNames[axis], pressure[axis])].push_back(number);
        m_out.lists("ELEMENT LOAD", std::move(lists));
    }

    const Frame& m_frame;
    const std::vector<std::vector<std::size_t>>& m_numbersOf;
    const StaadUnits& m_units;
    StaadText& m_out;
};

} // namespace

void writeLoads(const Frame& frame, const std::vector<std::vector<std::size_t>>& numbersOf, const StaadUnits& units,
                StaadText& out) {
    std::size_t number = 0;
    for (const LoadCase& loads : frame.loadCases)
        LoadWriter(frame, numbersOf, units, out).write(loads, ++number);
    for (const LoadCombination& combination : frame.combinations) {
        out.line(fmt::format("LOAD COMB {} {}", ++number, staadTitle(combination.name)));
        std::vector<std::string> terms;
        terms.reserve(combination.terms.size());
        for (const auto& [index, factor] : combination.terms)
            terms.push_back(fmt::format("{} {:.6G}", index + 1, factor));
        out.continued(terms);
    }
}

} // namespace soffit::frame
