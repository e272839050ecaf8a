// Tells the frame export how a girder is held, in the export's own property set Soffit_Frame.
#pragma once

#include "core/parametric/stored/sets.h"

namespace soffit::parametric {

class RestWriter {
public:
    /// `toWorld` is the girder's placement.
    RestWriter(Rewriter& out, const Transform& toWorld) : m_out(out), m_toWorld(toWorld) {}

    /// In the order of their stations. The user's own supports stay, and are reported, since they do not move along.
    void write(Id product, const std::vector<Transform>& rests, Problems& problems);
    /// For a new bearing: it lets the girder bend, and unless it is fixed slide lengthwise.
    void release(Id bearing, bool isFixed);

private:
    Rewriter& m_out;
    Transform m_toWorld;
    bool m_isFirst = true;
};

} // namespace soffit::parametric
