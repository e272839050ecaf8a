#include "core/base/version.h"

namespace soffit {

const char* programVersion() {
    return SOFFIT_VERSION;
}

} // namespace soffit
