// Finds what each bar touches.
#pragma once

#include "core/frame/joining/touching.h"
#include "core/frame/parts/structure.h"

namespace soffit::frame {

/// One place on one bar.
struct Contact {
    /// Where several lie together, the first kind has the say in where they meet.
    enum class Kind { Firm, End, Brace };

    std::size_t bar = 0;
    Station station;
    Kind kind = Kind::Firm;
    /// The contact on the other bar, if a bar is what it meets.
    std::optional<std::size_t> partner;
    /// The panel that the bar crosses there.
    std::optional<std::size_t> panel;
    bool onGround = false;
};

struct Contacts {
    /// Both ends of every bar are among them.
    std::vector<Contact> all;
    /// By bar: its contacts, by kind and the widest first, and the panels that it lies along.
    std::vector<std::vector<std::size_t>> onBar;
    std::vector<std::vector<std::size_t>> panelsAlong;
};

[[nodiscard]] Contacts findContacts(const Structure& structure, double tolerance, Report& report,
                                    const Progress& progress);

} // namespace soffit::frame
