// The sample bridge's main dimensions, in metres. It runs along X, and the ground lies at Z = 0.
#pragma once

#include <array>

namespace soffit::samples {

/// Abutment, pier, pier, abutment.
constexpr std::array<double, 4> supportLines{0, 12, 28, 40};
/// How far the girders and the deck reach past the abutments' bearings.
constexpr double endOverhang = 0.25;
constexpr double deckStart = supportLines.front() - endOverhang;
constexpr double deckEnd = supportLines.back() + endOverhang;
constexpr double deckHalfWidth = 4.7;

/// Girders A to D.
constexpr std::array<double, 4> girderLines{-4.05, -1.35, 1.35, 4.05};
constexpr double girderWidth = 0.5;
/// The outer face of girder A, which the first view shows.
constexpr double frontFace = girderLines.front() - girderWidth / 2;

constexpr double capSoffit = 4.2;
constexpr double bearingSeat = 5.2;
constexpr double girderSoffit = 5.4;
constexpr double deckSoffit = 6.8;
constexpr double deckTop = 7.05;
constexpr double kerbTop = 7.27;

/// The middle of span 2, where the spall and the diaphragm are.
constexpr double midSpan = (supportLines[1] + supportLines[2]) / 2;
constexpr double diaphragmThickness = 0.02;
constexpr double diaphragmHalfWidth = girderLines[2] - girderWidth / 2;
constexpr double diaphragmBottom = girderSoffit + 0.1;

/// The names by which the analysis cases find their elements.
constexpr const char* spalledGirderName = "Girder A2";
constexpr const char* diaphragmName = "Steel diaphragm";

} // namespace soffit::samples
