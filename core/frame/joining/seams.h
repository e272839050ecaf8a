// The lines that the mesh of each panel has to follow, with joints that its neighbours share.
#pragma once

#include "core/frame/joining/skeleton.h"

namespace soffit::frame {

struct Seam {
    std::size_t from = 0;
    std::size_t to = 0;
    /// False for a member whose joints lie in the panel though it does not touch it. It must get no more of them.
    bool divisible = true;
};

/// A panel, ready to be meshed.
struct Sheet {
    const Panel* panel = nullptr;
    Region outline;
    /// Its edges first, and then the lines of the members and panels that it meets.
    std::vector<Seam> seams;
    /// Where members cross it.
    std::vector<std::size_t> posts;
    /// What earlier panels in its plane cover, and it therefore does not.
    std::vector<Region> covered;
    double plateSize = 1;
};

/// Adds joints where seams end and cross, and along them about a plate's size apart.
[[nodiscard]] std::vector<Sheet> sewSheets(const Structure& structure, const Contacts& contacts, const Nodes& nodes,
                                           const std::vector<Link>& links, const std::vector<Region>& outlines,
                                           double plateSize, JointPool& joints);

/// The same for panels that are idealised already: they keep their outlines, and share the lines between joints and
/// the joints that lie in them.
[[nodiscard]] std::vector<Sheet> sewSheets(const std::vector<Panel>& panels, const std::vector<IndexPair>& lines,
                                           double plateSize, JointPool& joints);

} // namespace soffit::frame
