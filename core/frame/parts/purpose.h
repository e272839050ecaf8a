// What an element is for, told from its class and its names.
#pragma once

#include "core/frame/frame.h"

namespace soffit::frame {

struct Purpose {
    enum class Basis {
        Class,
        /// An IfcMember is a brace, unless it is as heavy as a girder or a pier.
        MemberClass,
        /// Its class does not say, so the role is a guess.
        Shape,
        User
    };

    Role role = Role::LeftOut;
    Basis basis = Basis::Class;
    /// It is one, if it is small enough.
    bool isCalledBearing = false;
    /// Why it is left out, and how much that matters.
    Text reason;
    Severity severity = Severity::Note;
};

[[nodiscard]] Purpose purposeOf(const ifc::Document& document, const ifc::Instance& element);

} // namespace soffit::frame
