// What an element is for, told from its class and its names.
#pragma once

#include "core/frame/frame.h"

namespace soffit::frame {

struct Purpose {
    /// `Ground` is a foundation or an abutment: supports stand in for it.
    enum class Kind { Structural, Bearing, Ground, Other };

    Kind kind = Kind::Other;
    /// Of a structural element.
    Role role = Role::Beam;
    /// Why any other becomes no member or plate, and how much that matters.
    Text reason;
    Severity severity = Severity::Note;
};

[[nodiscard]] Purpose purposeOf(const ifc::Document& document, const ifc::Instance& element);

} // namespace soffit::frame
