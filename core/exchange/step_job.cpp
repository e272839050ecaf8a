#include "core/exchange/step_job.h"

#include "core/base/problem.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif

namespace soffit::exchange {
namespace {

/// Null if it cannot be loaded. The module is never unloaded.
WriteStep* findEntry() {
#ifdef _WIN32
    const HMODULE library = LoadLibraryA(SOFFIT_STEP_MODULE);
    return library != nullptr ? reinterpret_cast<WriteStep*>(GetProcAddress(library, "soffitWriteStep")) : nullptr;
#else
    // Beside the program, where it is installed, and on the loader's path.
    for (const std::string folder : {"$ORIGIN/", "$ORIGIN/../lib/soffit/", ""})
        if (void* library = dlopen((folder + SOFFIT_STEP_MODULE).c_str(), RTLD_LAZY))
            return reinterpret_cast<WriteStep*>(dlsym(library, "soffitWriteStep"));
    return nullptr;
#endif
}

} // namespace

WriteStep& loadStepModule() {
    WriteStep* const entry = findEntry();
    if (entry == nullptr)
        throw Refusal({}, Text("STEP cannot be written, because %1 or OpenCASCADE is missing.").arg(SOFFIT_STEP_MODULE),
                      Text("Install Soffit again, or choose .glb or .stl."));
    return *entry;
}

} // namespace soffit::exchange
