// SI values in one of the file's units, written so that they come back bit for bit.
#pragma once

#include "core/base/vectors.h"
#include "core/ifc/document.h"

namespace soffit::analysis {

/// Multiplying by 1,000 and dividing again changes the last bit of many numbers, and so the cells between particles
/// that lie on one circle. So a power of ten moves the decimal point, and other units take further digits.
class FileUnit {
public:
    /// `scale` is what one of the unit is in SI.
    explicit FileUnit(double scale);

    [[nodiscard]] ifc::Literal write(double value) const;
    [[nodiscard]] double read(const ifc::Value& value) const;
    /// From three values that follow each other, after the first `skipped` ones.
    [[nodiscard]] Vector3 readVector(const ifc::Value& list, int skipped = 0) const;

private:
    double m_scale;
    std::optional<int> m_powerOfTen;
};

} // namespace soffit::analysis
