#include "core/frame/joining/contacts.h"

#include "core/base/parallel.h"
#include "core/frame/joining/haunches.h"
#include "core/frame/joining/seats.h"

#include <algorithm>

namespace soffit::frame {
namespace {

/// What rests on something has no visible gap under it, whereas what passes just over it has.
constexpr double restingGap = 0.01;
/// In tolerances, the gap under a free end or over a bearing that is taken for a pad or a sole plate.
constexpr double seatGaps = 6;

bool isBrace(const Bar& bar) {
    return bar.role == Role::Brace;
}

bool isNearEnd(const Bar& bar, const Station& station, double margin) {
    return station.at - station.reach < margin || station.at + station.reach > bar.length - margin;
}

class ContactFinder {
public:
    ContactFinder(const Structure& structure, double tolerance, Report& report)
        : m_structure(structure), m_bars(structure.bars), m_tolerance(tolerance), m_report(report) {
        m_found.onBar.resize(m_bars.size());
        m_found.panelsAlong.resize(m_bars.size());
        for (const Panel& panel : structure.panels)
            m_panelIndex.add(panel.bounds());
    }

    Contacts find(const Progress& progress) {
        m_boxes.resize(m_bars.size());
        parallelFor(m_bars.size(), [&](std::size_t i) { m_boxes[i] = m_bars[i].box(); });
        std::vector<std::vector<Meeting>> meetings(m_bars.size());
        parallelFor(m_bars.size(), [&](std::size_t i) {
            for (const std::size_t other : m_structure.index.near(m_boxes[i].bounds(), m_tolerance))
                if (other < i) meetBars(other, i, meetings[i]);
        });
        reserveFor(meetings);
        for (std::size_t i = 0; i < m_bars.size(); ++i) {
            progress.throwIfCancelled();
            add({i, {0}, Contact::Kind::End});
            add({i, {m_bars[i].length}, Contact::Kind::End});
            if (m_bars[i].continues) join(i - 1, {m_bars[i - 1].length}, i, {0}, Contact::Kind::End);
            for (const Meeting& meeting : meetings[i])
                join(meeting.other, meeting.onOther, i, meeting.onOwn);
            for (const std::size_t panel : m_panelIndex.near(m_boxes[i].bounds(), m_tolerance))
                meetPanel(i, panel);
            meetGround(i);
        }
        for (std::size_t i = 0; i < m_bars.size(); ++i) {
            if (m_bars[i].isBearing) {
                reachUp(i);
                widenToColumn(i);
                continue;
            }
            if (!m_bars[i].continues) reachOut(i, 0);
            if (i + 1 == m_bars.size() || !m_bars[i + 1].continues) reachOut(i, m_bars[i].length);
        }
        carryAcrossGaps(m_structure, m_found, seatGaps * m_tolerance, m_report);
        parallelFor(m_bars.size(), [&](std::size_t bar) {
            std::ranges::sort(m_found.onBar[bar], {}, [&](std::size_t i) {
                return std::tuple(m_found.all[i].kind, -m_found.all[i].station.reach, i);
            });
        });
        return std::move(m_found);
    }

private:
    /// Where a bar touches an earlier one.
    struct Meeting {
        std::size_t other;
        Station onOther;
        Station onOwn;
    };

    /// A bar that the end of another may be aimed at.
    struct Target {
        std::size_t bar;
        Station onTarget;
        Station onSeeker;
        double cost;
    };

    void reserveFor(const std::vector<std::vector<Meeting>>& meetings) {
        // Both ends, and a floor or the ground at each.
        std::vector<std::size_t> counts(m_bars.size(), 4);
        for (std::size_t i = 0; i < meetings.size(); ++i) {
            counts[i] += meetings[i].size();
            for (const Meeting& meeting : meetings[i])
                ++counts[meeting.other];
        }
        for (std::size_t i = 0; i < counts.size(); ++i)
            m_found.onBar[i].reserve(counts[i]);
        m_found.all.reserve(std::reduce(counts.begin(), counts.end()));
    }

    /// Moves a contact along a chain to the bar on which it lies. Otherwise each bar near it would run on to its joint.
    void settle(Contact& contact) const {
        const bool isBefore = contact.station.at < 0;
        for (;;) {
            const Bar& bar = m_bars[contact.bar];
            const bool goesOn = isBefore ? contact.station.at < 0 && bar.continues
                                         : contact.station.at > bar.length && contact.bar + 1 < m_bars.size() &&
                                               m_bars[contact.bar + 1].continues;
            if (!goesOn) return;
            contact.bar = isBefore ? contact.bar - 1 : contact.bar + 1;
            const Bar& next = m_bars[contact.bar];
            const double at = next.stationOf(bar.at(contact.station.at));
            // It takes up nothing there: if the other part touches that bar, it has a contact of its own.
            contact.station = {isBefore ? std::min(at, next.length) : std::max(at, 0.0), 0};
        }
    }

    std::size_t add(Contact contact) {
        settle(contact);
        m_found.onBar[contact.bar].push_back(m_found.all.size());
        m_found.all.push_back(contact);
        return m_found.all.size() - 1;
    }

    /// The bearings at the end of a curved segment lie square to its axis, and so askew to its last chord. On joints of
    /// their own, a hand apart, they would clamp it.
    [[nodiscard]] Contact drawnToEnd(Contact contact, const Bar& other) const {
        constexpr double greatestSkew = 0.06;
        if (!other.isBearing || !m_bars[contact.bar].isOnCentreLine) return contact;
        settle(contact);
        const Bar& bar = m_bars[contact.bar];
        const double near = m_tolerance + greatestSkew * std::abs(bar.across().dot(other.start - bar.start)) +
                            greatestSkew * std::abs(bar.up.dot(other.start - bar.start));
        const bool isLast = contact.bar + 1 == m_bars.size() || !m_bars[contact.bar + 1].continues;
        if (!bar.continues && std::abs(contact.station.at) < near) contact.station.at = 0;
        if (isLast && std::abs(contact.station.at - bar.length) < near) contact.station.at = bar.length;
        return contact;
    }

    void join(std::size_t first, const Station& onFirst, std::size_t second, const Station& onSecond,
              Contact::Kind kindOnSecond = Contact::Kind::Firm) {
        const Contact::Kind kindOnFirst = kindOnSecond == Contact::Kind::End ? kindOnSecond : Contact::Kind::Firm;
        const std::size_t partner = add(drawnToEnd({first, onFirst, kindOnFirst}, m_bars[second]));
        add(drawnToEnd({second, onSecond, kindOnSecond, partner}, m_bars[first]));
    }

    [[nodiscard]] bool areOneElement(std::size_t first, std::size_t second) const {
        const Bar& a = m_bars[first];
        const Bar& b = m_bars[second];
        return !a.isBearing && !b.isBearing && a.element == b.element && a.leg == b.leg;
    }

    void meetBars(std::size_t first, std::size_t second, std::vector<Meeting>& meetings) const {
        const Bar& a = m_bars[first];
        const Bar& b = m_bars[second];
        if (areOneElement(first, second) || m_boxes[first].gapTo(m_boxes[second]) > m_tolerance) return;
        if (areParallel(a, b)) return meetParallel(first, second, meetings);
        const Station onA = stationOn(a, b);
        const Station onB = stationOn(b, a);
        // A brace is fixed at its ends, which reachOut() finds, and passes by what it crosses at an angle.
        for (const auto& [bar, own, other, onOther] : {std::tie(a, onA, b, onB), std::tie(b, onB, a, onA)}) {
            if (!isBrace(bar)) continue;
            const bool isSquare = sineBetween(a.axis, b.axis) > 0.98;
            const bool carries = isSquare || isNearEnd(other, onOther, m_tolerance);
            if (isNearEnd(bar, own, m_tolerance) || !carries || (isBrace(other) && !isStacked(a, b))) return;
        }
        meetings.push_back({first, onA, onB});
    }

    [[nodiscard]] static bool isStacked(const Bar& a, const Bar& b) {
        const Vector3 apart = a.axis.cross(b.axis).normalized();
        return std::abs(apart.dot(a.start - b.start)) > 0.7 * (a.halfWidth(apart) + b.halfWidth(apart));
    }

    void meetParallel(std::size_t first, std::size_t second, std::vector<Meeting>& meetings) const {
        const Bar& a = m_bars[first];
        const Bar& b = m_bars[second];
        Interval ofB;
        ofB.include(a.stationOf(b.start));
        ofB.include(a.stationOf(b.at(b.length)));
        const Interval shared{std::max(0.0, ofB.low), std::min(a.length, ofB.high)};
        const auto joinAt = [&](double station, double half) {
            meetings.push_back({first, {station, half}, {b.stationOf(a.at(station)), half}});
        };
        const Vector3 apart = b.at(b.stationOf(a.at(shared.middle()))) - a.at(shared.middle());
        const Vector3 sideways = a.stands() ? apart.normalized() : Vector3::UnitZ().cross(a.axis).normalized();
        const bool areSideBySide =
            std::abs(apart.dot(sideways)) > 0.9 * (a.halfWidth(sideways) + b.halfWidth(sideways));
        if (areSideBySide && apart.norm() > m_tolerance) return;
        if (shared.size() <= 2 * std::max(a.bounds.sizes().maxCoeff(), b.bounds.sizes().maxCoeff()))
            return joinAt(shared.middle(), std::abs(shared.size()) / 2);
        joinAt(shared.low, 0);
        joinAt(shared.high, 0);
    }

    void meetPanel(std::size_t index, std::size_t panelIndex) {
        const Bar& bar = m_bars[index];
        const Panel& panel = m_structure.panels[panelIndex];
        const double tolerance = isBrace(bar) ? std::min(m_tolerance, restingGap) : m_tolerance;
        if (bar.isBearing && panel.stands()) {
            const Vector3 foot = bar.start;
            if (std::abs(panel.plane.heightOf(foot) - panel.eccentricity) < panel.thickness / 2 &&
                reaches(panel.outline, panel.plane.flat(foot), tolerance))
                add({.bar = index, .panel = panelIndex});
        } else if (liesAlong(bar, panel, tolerance)) {
            m_found.panelsAlong[index].push_back(panelIndex);
        } else if (const std::optional<Station> station = crossingOf(bar, panel, tolerance)) {
            crossPanel({.bar = index, .station = *station, .panel = panelIndex}, tolerance);
        }
    }

    /// Of a chain, the bar that really crosses the panel has the contact. If none does, a junction of this one has.
    void crossPanel(Contact contact, double tolerance) {
        Contact settled = contact;
        settle(settled);
        if (settled.bar != contact.bar) {
            const Bar& other = m_bars[settled.bar];
            const std::optional<Station> own = crossingOf(other, m_structure.panels[*contact.panel], tolerance);
            if (own && own->at >= 0 && own->at <= other.length) return;
            contact.station = {std::clamp(contact.station.at, 0.0, m_bars[contact.bar].length)};
        }
        add(contact);
    }

    void meetGround(std::size_t index) {
        const Bar& bar = m_bars[index];
        if (m_structure.ground.empty()) return;
        if (!bar.stands() && !isBrace(bar)) return restOnGround(index);
        // There may be a base plate, grout or a plinth in between.
        for (const double end : {0.0, bar.length})
            if ((end == 0 || !bar.stands()) && m_structure.isOnGround(bar.at(end), 4 * m_tolerance))
                add({.bar = index, .station = {end}, .onGround = true});
    }

    /// A seat gives one support, and a strip footing one for each metre.
    void restOnGround(std::size_t index) {
        const Bar& bar = m_bars[index];
        const int steps = static_cast<int>(bar.length / 0.05) + 1;
        const double half = bar.length / steps / 2;
        Interval resting;
        for (int step = 0; step <= steps; ++step) {
            const double station = (2 * step + 1) * half;
            const Vector3 underside =
                bar.box(station, station).centre - bar.halfWidth(Vector3::UnitZ()) * Vector3::UnitZ();
            if (step < steps && m_structure.isOnGround(underside, restingGap)) {
                resting = {std::min(resting.low, station - half), station + half};
            } else if (!resting.empty()) {
                const int count = resting.size() < 2 ? 1 : static_cast<int>(resting.size());
                const double share = resting.size() / count;
                for (int i = 0; i < count; ++i)
                    add({.bar = index, .station = {resting.low + (i + 0.5) * share, share / 2}, .onGround = true});
                resting = {};
            }
        }
    }

    /// Whether something firm lies there already, or, if they count, the bar's own end.
    [[nodiscard]] bool isTaken(std::size_t bar, const Station& station, bool endsCount) const {
        return std::ranges::any_of(m_found.onBar[bar], [&](std::size_t index) {
            const Contact& contact = m_found.all[index];
            const bool counts =
                contact.kind == Contact::Kind::Firm || (endsCount && contact.kind == Contact::Kind::End);
            return counts && contact.station.span().overlap(station.span()) >= -m_tolerance;
        });
    }

    [[nodiscard]] std::vector<Target> targetsOf(std::size_t index, double end, double range) const {
        const Bar& bar = m_bars[index];
        const TurnedBox feeler = bar.box(end - range, end + range);
        std::vector<Target> targets;
        for (const std::size_t candidate : m_structure.index.near(feeler.bounds(), m_tolerance)) {
            if (candidate >= m_bars.size()) break;
            const Bar& other = m_bars[candidate];
            if (areOneElement(index, candidate) || areParallel(bar, other) || feeler.gapTo(other.box()) > m_tolerance)
                continue;
            Target target{candidate, stationOn(other, bar), stationOn(bar, other), 0};
            const double beyond = end == 0 ? -target.onSeeker.at : target.onSeeker.at - end;
            if (beyond < -std::min(target.onSeeker.reach + m_tolerance, bar.length / 2)) continue;
            const double miss =
                (bar.at(target.onSeeker.at) - other.at(std::clamp(target.onTarget.at, 0.0, other.length))).norm();
            // Rather a joint than the middle of a member, and rather a beam or column than another brace.
            target.cost = std::abs(beyond) + miss / 2 +
                          (isBrace(other)                              ? 1
                           : isTaken(candidate, target.onTarget, true) ? -0.5
                                                                       : 0);
            targets.push_back(target);
        }
        return targets;
    }

    void reportIdle(const Bar& bearing) {
        const Vector2 around = Vector2::Constant(2);
        Bar wider = bearing;
        wider.bounds = {bearing.bounds.min() - around, bearing.bounds.max() + around};
        m_report.flag(Finding::Topic::Unsupported, {bearing.bearing, bearing.at(bearing.length)},
                      barOver(wider, m_structure, 1)
                          ? Text("A bearing carries nothing, because in the model a girder passes beside it.")
                          : Text("A bearing carries nothing, so what it should carry may lack a support."),
                      Text("Until you set that support or join it, spans and moments may be far too large."));
    }

    /// Joins a bearing to what lies over it, unless it touches that already.
    void reachUp(std::size_t index) {
        const Bar& bearing = m_bars[index];
        const double level = bearing.box().centre.z();
        const auto isAbove = [&](std::size_t own) {
            const Contact& contact = m_found.all[own];
            return contact.panel && m_structure.panels[*contact.panel].bounds().center().z() > level;
        };
        if (std::ranges::any_of(m_found.onBar[index], isAbove)) return;
        const std::optional<std::size_t> over = barOver(bearing, m_structure, seatGaps * m_tolerance);
        if (!over) return reportIdle(bearing);
        const Bar& bar = m_bars[*over];
        if (bar.box().gapTo(bearing.box()) <= m_tolerance) return;
        join(index, {bearing.length}, *over, bar.stands() ? Station() : stationOn(bar, bearing));
        m_report.flag(m_structure.elements[bar.element].id,
                      Text("An element rests on a bearing or a seat across a gap."), {}, Severity::Note);
    }

    /// A girder that ends over the column under its bearing is no cantilever, just as if it lay on that column.
    void widenToColumn(std::size_t index) {
        constexpr double widestColumn = 1.5;
        std::vector<Contact*> others;
        for (const std::size_t own : m_found.onBar[index]) {
            const std::optional<std::size_t> partner = m_found.all[own].partner;
            // Of a pair, the second knows the first, which it follows.
            if (partner)
                others.push_back(&m_found.all[*partner]);
            else if (own + 1 < m_found.all.size() && m_found.all[own + 1].partner == own)
                others.push_back(&m_found.all[own + 1]);
        }
        for (const Contact* below : others) {
            const Bar& column = m_bars[below->bar];
            if (column.isBearing || !column.isPlumb() || column.bounds.sizes().maxCoeff() > widestColumn) continue;
            for (Contact* above : others) {
                if (m_bars[above->bar].stands()) continue;
                const Station over = stationOn(m_bars[above->bar], column);
                above->station.reach =
                    std::max(above->station.reach, over.reach - std::abs(over.at - above->station.at));
            }
        }
    }

    void reachDown(std::size_t index, double end) {
        const Bar& bar = m_bars[index];
        if (bar.role != Role::Beam || bar.stands() || m_structure.ground.empty()) return;
        const std::optional<double> seat = seatUnder(bar, end, m_structure, seatGaps * m_tolerance);
        // A girder that has a bearing near its end passes over the rest of the seat.
        const auto isHeld = [&](std::size_t own) {
            const Contact& contact = m_found.all[own];
            return contact.onGround && std::abs(contact.station.at - end) < 3;
        };
        const auto isBearing = [&](std::size_t near) { return near < m_bars.size() && m_bars[near].isBearing; };
        if (!seat || std::ranges::any_of(m_found.onBar[index], isHeld) ||
            std::ranges::any_of(m_structure.index.near(Box3(bar.at(end)), 3), isBearing))
            return;
        add({.bar = index, .station = {*seat, std::abs(*seat - end)}, .onGround = true});
        m_report.flag(m_structure.elements[bar.element].id,
                      Text("An element rests on a bearing or a seat across a gap."), {}, Severity::Note);
    }

    /// Joins an end that stops short, as steel members do for their plates, to what it points at.
    void reachOut(std::size_t index, double end) {
        const Bar& bar = m_bars[index];
        const bool isTakenAlready = isTaken(index, {end}, false);
        if (isTakenAlready && !isBrace(bar)) return;
        const bool slants = isBrace(bar) || (std::abs(bar.axis.z()) > 0.25 && bar.role == Role::Beam);
        const double range = isTakenAlready ? m_tolerance : std::min((slants ? 20 : 4) * m_tolerance, bar.length / 2);
        const std::vector<Target> targets = targetsOf(index, end, range);
        if (targets.empty()) {
            if (!isTakenAlready) reachDown(index, end);
            return;
        }
        const Target best = std::ranges::min(targets, {}, &Target::cost);
        for (const Target& target : targets) {
            const bool isSamePlace = std::abs(target.onSeeker.at - best.onSeeker.at) <= 2 * m_tolerance;
            if (target.bar != best.bar && !(isSamePlace && isBrace(m_bars[best.bar]))) continue;
            const double at = target.onSeeker.at;
            join(index, {at, std::abs(at - end)}, target.bar, target.onTarget, Contact::Kind::Brace);
        }
        if (bar.box().gapTo(m_bars[best.bar].box()) > m_tolerance)
            m_report.flag(m_structure.elements[bar.element].id,
                          Text("An end that stops short is joined to what it points at."), {}, Severity::Note);
    }

    const Structure& m_structure;
    const std::vector<Bar>& m_bars;
    std::vector<TurnedBox> m_boxes;
    double m_tolerance;
    Report& m_report;
    BoxIndex m_panelIndex;
    Contacts m_found;
};

} // namespace

Contacts findContacts(const Structure& structure, double tolerance, Report& report, const Progress& progress) {
    return ContactFinder(structure, tolerance, report).find(progress);
}

} // namespace soffit::frame
