// What the tests of every folder need.
#pragma once

#include "core/base/problem.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <functional>
#include <string>

namespace soffit::test {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;

/// A file below tests/, such as "damage/data/every-form.ifc".
[[nodiscard]] std::filesystem::path testFile(const std::string& relative);
/// A file in the folder `shared` beside the project. It may be absent: see SOFFIT_SKIP_WITHOUT.
[[nodiscard]] std::filesystem::path sharedFile(const std::string& relative);

#define SOFFIT_SKIP_WITHOUT(path)                                                                                      \
    if (!std::filesystem::exists(path)) GTEST_SKIP() << "Skipped, because " << (path) << " is not there."

/// An empty folder that is removed afterwards.
class ScratchFolder {
public:
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    [[nodiscard]] const std::filesystem::path& path() const { return m_path; }
    /// Returns the file's path.
    std::filesystem::path write(const std::string& name, std::string_view bytes) const;

private:
    std::filesystem::path m_path;
};

[[nodiscard]] std::string contentsOf(const std::filesystem::path& file);
/// A whole IFC file around these instances. The first of them stands on line 8.
[[nodiscard]] std::string ifcText(std::string_view instances, std::string_view schema = "IFC4");

/// The message with which `work` is refused; "not refused" otherwise.
[[nodiscard]] std::string refusalOf(const std::function<void()>& work);
/// A line for each problem.
[[nodiscard]] std::string describeAll(const Problems& problems);

} // namespace soffit::test
