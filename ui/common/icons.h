// Icons, drawn from the Material Design icon font in the palette's colours.
#pragma once

#include "core/base/problem.h"
#include "core/ifc/appearance.h"

#include <QColor>
#include <QIcon>

namespace soffit::ui {

/// The values are the font's code points.
enum class Icon : char16_t {
    None = 0,
    Add = 0xF415,
    Analyse = 0xF12A,
    Anchor = 0xF031,
    Arc = 0xF559,
    Area = 0xF560,
    Attach = 0xF3E2,
    Bookmark = 0xF0C0,
    Bridge = 0xF618,
    Brush = 0xF0E3,
    Check = 0xF12C,
    Circle = 0xF556,
    Close = 0xF156,
    Compare = 0xF18A,
    Condition = 0xF52B,
    Crack = 0xF561,
    Cube = 0xF1A7,
    Damaged = 0xF241,
    Defect = 0xF34E,
    Delete = 0xF1C0,
    Document = 0xF219,
    Drape = 0xF19F,
    Duplicate = 0xF191,
    Edit = 0xF3EB,
    Eraser = 0xF1FE,
    Error = 0xF028,
    Export = 0xF207,
    FitAll = 0xF293,
    FitSelection = 0xF2F1,
    Flip = 0xF4E1,
    Force = 0xF045,
    Folder = 0xF256,
    Formula = 0xF295,
    Ghost = 0xF2A0,
    Group = 0xF2C3,
    Hide = 0xF209,
    Hole = 0xF43E,
    Home = 0xF2DC,
    Import = 0xF2FA,
    Inspect = 0xF14E,
    Isolate = 0xF4FE,
    Lasso = 0xF557,
    Layers = 0xF328,
    Link = 0xF337,
    Measure = 0xF46D,
    Merge = 0xF0F8,
    Move = 0xF041,
    NewInspection = 0xF0F3,
    Next = 0xF142,
    Note = 0xF2FC,
    Number = 0xF3A0,
    Palette = 0xF3D8,
    Parallel = 0xF2C1,
    Particles = 0xF0B5,
    Photo = 0xF2E9,
    Pin = 0xF651,
    Pinned = 0xF537,
    Point = 0xF55F,
    Pressure = 0xF621,
    Previous = 0xF141,
    Probe = 0xF1A3,
    QrCode = 0xF432,
    Redo = 0xF44E,
    Refine = 0xF068,
    Roller = 0xF1EA,
    Save = 0xF193,
    Scan = 0xF1A8,
    Search = 0xF349,
    Section = 0xF190,
    Select = 0xF489,
    Settings = 0xF62E,
    Show = 0xF208,
    Solve = 0xF40A,
    Spall = 0xF2EE,
    Span = 0xF444,
    Split = 0xF0FB,
    Station = 0xF55E,
    Table = 0xF4F1,
    Tag = 0xF4F9,
    Tree = 0xF645,
    Undo = 0xF54C,
    Ungroup = 0xF550,
    Warning = 0xF026,
    Weight = 0xF5A1,
    Whole = 0xF027,
    ZoomIn = 0xF34B,
    ZoomOut = 0xF34A,
};

/// In the text's colour, unless one is given.
[[nodiscard]] QIcon iconOf(Icon icon, const QColor& colour = {});
[[nodiscard]] QColor colourOf(Severity severity);
[[nodiscard]] QIcon iconOf(Severity severity);

[[nodiscard]] QColor toQColor(const ifc::Colour& colour);

} // namespace soffit::ui
