// A small model in any schema, on which the tests record defects.
#pragma once

#include "core/damage/recording/recorder.h"
#include "tests/support/support.h"

namespace soffit::test {

/// In millimetres, and 5,400 km from the origin. In its own frame the girder fills 6 × 0.4 × 0.8 m, and a column of
/// 0.5 m radius stands at x = 10 m.
class Girder {
public:
    explicit Girder(std::string_view schema = "IFC4");

    static constexpr Id beam{20};
    static constexpr Id column{30};
    static constexpr double intactVolume = 6 * 0.4 * 0.8;

    /// On the face y = 0, and on the soffit.
    [[nodiscard]] static damage::Spot side(double x, double z);
    [[nodiscard]] static damage::Spot soffit(double x, double y);
    [[nodiscard]] static damage::Spot onColumn(double degrees, double z);
    [[nodiscard]] static damage::Sketch spall(double length, double depth);

    void record(const std::function<void(damage::Recorder&)>& work);
    Id add(const char* type, const damage::Sketch& sketch, Date date = firstDay, Id host = beam);
    void reshape(Id id, const damage::Sketch& sketch, Date date);
    void observe(Id id, const damage::Observation& observation);

    [[nodiscard]] damage::Surface surface(Id host = beam) const {
        return damage::surfaceOf(document, host, Id::None, latestDate);
    }
    /// What the host has lost as of that day.
    [[nodiscard]] double lostVolume(Date date = latestDate, Id host = beam) const;
    [[nodiscard]] damage::Defect defect(Id id) const { return *damage::Defects(document).find(id); }
    [[nodiscard]] double measured(Id id, const char* name) const {
        return defect(id).history.asOf().valueOf(name).value_or(-1);
    }
    /// Of the saved and reopened model.
    [[nodiscard]] std::string departures() const;

    static constexpr Date firstDay = std::chrono::year(2020) / 6 / 1;
    static constexpr Date secondDay = std::chrono::year(2023) / 6 / 1;

    ifc::Document document;
};

} // namespace soffit::test
