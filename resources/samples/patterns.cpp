#include "resources/samples/patterns.h"

#include <cmath>
#include <cstdint>

namespace soffit::samples {
namespace {

double latticeValue(double x, double y) {
    auto bits = static_cast<std::uint64_t>(static_cast<std::int64_t>(x) * 73'856'093 +
                                           static_cast<std::int64_t>(y) * 19'349'663);
    for (int round = 0; round < 2; ++round)
        bits = (bits ^ (bits >> 29)) * 0x9E3779B97F4A7C15;
    return static_cast<double>(bits >> 40) / (1 << 24);
}

double smoothNoise(const Vector2& place) {
    const double x = std::floor(place.x());
    const double y = std::floor(place.y());
    const auto ease = [](double t) { return t * t * (3 - 2 * t); };
    const double across = ease(place.x() - x);
    return std::lerp(std::lerp(latticeValue(x, y), latticeValue(x + 1, y), across),
                     std::lerp(latticeValue(x, y + 1), latticeValue(x + 1, y + 1), across), ease(place.y() - y));
}

} // namespace

double noise(const Vector2& place, int octaves) {
    double sum = 0;
    double weights = 0;
    for (int octave = 0; octave < octaves; ++octave) {
        const double frequency = 1 << octave;
        sum += smoothNoise(place * frequency + Vector2(17.3, 5.1) * octave) / frequency;
        weights += 1 / frequency;
    }
    return sum / weights;
}

double blotRadius(double angle) {
    return 0.62 + 0.7 * noise(Vector2(7 + 2.2 * std::cos(angle), 3 + 2.2 * std::sin(angle)), 3);
}

std::vector<std::vector<Vector2>> crackLines() {
    constexpr int steps = 14;
    std::vector<std::vector<Vector2>> lines;
    for (const auto& [start, height] : {std::pair{0.12, 0.6}, {0.36, 0.9}, {0.6, 0.8}, {0.85, 0.55}}) {
        std::vector<Vector2>& line = lines.emplace_back();
        for (int step = 0; step <= steps; ++step) {
            const double y = height * step / steps;
            line.emplace_back(start + 0.12 * (0.5 - start) * y + 0.08 * (noise({40 * start, 7 * y}) - 0.5), y);
        }
    }
    return lines;
}

} // namespace soffit::samples
