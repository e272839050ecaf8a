#include "tests/support/support.h"

#include "core/base/files.h"

#include <fmt/core.h>

#include <random>

namespace soffit::test {
namespace fs = std::filesystem;

fs::path testFile(const std::string& relative) {
    return fs::path(SOFFIT_SOURCE_DIR) / "tests" / relative;
}

fs::path sharedFile(const std::string& relative) {
    return fs::path(SOFFIT_SOURCE_DIR).parent_path() / "shared" / relative;
}

ScratchFolder::ScratchFolder()
    : m_path(fs::temp_directory_path() / fmt::format("soffit-test-{}", std::random_device()())) {
    fs::create_directories(m_path);
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    fs::remove_all(m_path, ignored);
}

fs::path ScratchFolder::write(const std::string& name, std::string_view bytes) const {
    fs::path file = m_path / pathFromUtf8(name);
    fs::create_directories(file.parent_path());
    writeFileAtomically(file, bytes);
    return file;
}

std::string contentsOf(const fs::path& file) {
    return readFile(file, 1000 * megabyte);
}

std::string ifcText(std::string_view instances, std::string_view schema) {
    return fmt::format("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
                       "FILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('{}'));\nENDSEC;\nDATA;\n"
                       "{}\nENDSEC;\nEND-ISO-10303-21;\n",
                       schema, instances);
}

std::string refusalOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const Refusal& refusal) {
        return refusal.what();
    }
    return "not refused";
}

std::string describeAll(const Problems& problems) {
    return Refusal(problems).what();
}

} // namespace soffit::test
