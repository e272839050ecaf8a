#include "core/frame/joining/seats.h"

namespace soffit::frame {

std::optional<std::size_t> barOver(const Bar& bearing, const Structure& structure, double gap) {
    const TurnedBox feeler = bearing.box(bearing.length, bearing.length + gap);
    std::optional<std::size_t> lowest;
    double least = HUGE_VAL;
    for (const std::size_t index : structure.index.near(feeler.bounds(), 0)) {
        if (index >= structure.bars.size()) break;
        const Bar& bar = structure.bars[index];
        if (bar.isBearing || bar.role == Role::Brace || bar.box().gapTo(feeler) > 0) continue;
        const Vector3 middle =
            bar.stands() ? bar.start : bar.at(std::clamp(bar.stationOf(feeler.centre), 0.0, bar.length));
        const double distance = bar.box().gapTo(bearing.box());
        if (middle.z() > bearing.box().centre.z() && distance < least)
            std::tie(least, lowest) = std::pair(distance, index);
    }
    return lowest;
}

std::optional<double> seatUnder(const Bar& beam, double end, const Structure& structure, double gap) {
    constexpr int steps = 20;
    const double step = std::min(1.0, beam.length / 2) / steps * (end == 0 ? 1 : -1);
    Interval seat;
    for (int i = 0; i < steps; ++i) {
        const double station = end + (i + 0.5) * step;
        const Vector3 underside =
            beam.box(station, station).centre - beam.halfWidth(Vector3::UnitZ()) * Vector3::UnitZ();
        if (structure.isOnGround(underside, gap)) seat.include(station);
    }
    return seat.empty() ? std::nullopt : std::optional(seat.middle());
}

} // namespace soffit::frame
