// Runs the two programs as scripts do, in a folder of their own.
#pragma once

#include "core/base/files.h"
#include "tests/support/support.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <sys/wait.h>

namespace soffit::test {
using Json = nlohmann::json;

struct Outcome {
    int exitCode;
    std::string output;
    std::string errors;
};

class Programs : public ::testing::Test {
protected:
    /// In the scratch folder, which holds the model as every-form.ifc. The shell runs `before` first.
    [[nodiscard]] Outcome run(const std::string& commandLine, const std::string& before = "true") const {
        const std::string command =
            fmt::format("{}; cd '{}' && XDG_CONFIG_HOME=$PWD XDG_DATA_HOME=$PWD '{}'/{} >.out 2>.err", before,
                        toUtf8(folder.path()), SOFFIT_PROGRAMS, commandLine);
        const int status = std::system(command.c_str());
        return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, contentsOf(folder.path() / ".out"),
                contentsOf(folder.path() / ".err")};
    }

    void SetUp() override {
        std::filesystem::copy(testFile("damage/data"), folder.path(), std::filesystem::copy_options::recursive);
    }

    ScratchFolder folder;
};

} // namespace soffit::test
