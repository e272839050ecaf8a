// Hands the defects to other IFC programs, as the topics of a BCF 2.1 file.
#pragma once

#include "core/base/vectors.h"
#include "core/damage/defects.h"

namespace soffit::damage {

struct Viewpoint {
    Vector3 eye;
    Vector3 direction;
    Vector3 up;
    /// A PNG file, or nothing.
    std::string snapshot;
};

/// A topic for each defect, whose viewpoint selects it and its host. Unless `viewpointOf` gives one, the camera faces
/// the defect from outside its host.
void writeBcf(const ifc::Document& document, const std::filesystem::path& path, const Progress& progress = {},
              const std::function<std::optional<Viewpoint>(const Defect&)>& viewpointOf = {});

} // namespace soffit::damage
