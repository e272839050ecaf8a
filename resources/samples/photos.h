// Synthetic photos of the sample's damage. They are computed from noise; no camera took them.
#pragma once

#include <filesystem>

namespace soffit::samples {

constexpr const char* spallPhoto = "photos/synthetic-spall.png";
constexpr const char* crackPhoto = "photos/synthetic-cracks.png";
constexpr const char* rustStainPhoto = "photos/synthetic-rust-stain.png";
constexpr const char* rustedSteelPhoto = "photos/synthetic-rusted-steel.png";

/// How many radii of its blot a photo shows, each way from the blot's centre.
constexpr double photoReach = 1.35;

void writePhotos(const std::filesystem::path& folder);

} // namespace soffit::samples
