// Whether VTK will find OpenGL's functions.
#pragma once

namespace soffit::render {

/// It needs a current context.
[[nodiscard]] bool canLoadOpenGl();

} // namespace soffit::render
