#include "render/opengl_loader.h"

#include <vtk_glew.h>

namespace soffit::render {

bool canLoadOpenGl() {
    return glewInit() == GLEW_OK;
}

} // namespace soffit::render
