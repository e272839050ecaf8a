// Gathers contacts that lie together into nodes.
#pragma once

#include "core/frame/joining/contacts.h"

namespace soffit::frame {

/// Where a bar passes through a node.
struct Stop {
    std::size_t bar = 0;
    std::size_t node = 0;
    /// The station of its leading contact, and what all its contacts take up.
    double at = 0;
    Interval span;
};

struct Node {
    /// Columns first, then beams, braces and bearings, and the larger before the smaller.
    std::vector<Stop> stops;
    /// Those that one of its bars crosses here.
    std::set<std::size_t> panels;
    bool onGround = false;
    /// Set once it is placed.
    std::size_t joint = 0;
};

struct Nodes {
    std::vector<Node> all;
    /// By bar, from its start to its end.
    std::vector<std::vector<Stop>> onBar;
};

[[nodiscard]] Nodes gatherNodes(const Structure& structure, const Contacts& contacts, double tolerance);

} // namespace soffit::frame
