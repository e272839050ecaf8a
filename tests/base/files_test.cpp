#include "core/base/files.h"
#include "core/base/json_file.h"
#include "tests/support/support.h"

#include <nlohmann/json.hpp>

namespace soffit::test {
namespace fs = std::filesystem;

TEST(Files, ReplacesAFileThroughItsLinkAndLeavesNothingElse) {
    const ScratchFolder folder;
    const fs::path file = folder.write("Brücke.ifc", "old");
    fs::create_symlink(file, folder.path() / "link");
    writeFileAtomically(folder.path() / "link", "new");
    EXPECT_EQ(contentsOf(file), "new");
    EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 2);
}

TEST(Files, RefusesWithTheCause) {
    const ScratchFolder folder;
    EXPECT_THAT(refusalOf([&] { writeFileAtomically(folder.path() / "no" / "a", ""); }), HasSubstr("No such file"));
    EXPECT_THAT(refusalOf([&] { (void)readFile(folder.write("a", "12345"), 4); }), HasSubstr("limit"));
}

TEST(JsonFile, ReadsMarksAndComments) {
    const ScratchFolder folder;
    EXPECT_EQ(readJsonFile(folder.write("a.json", "\xEF\xBB\xBF{\"a\": 1 // one\r\n}"))["a"], 1);
}

TEST(JsonFile, RefusesFaultsWithTheirPlace) {
    const ScratchFolder folder;
    const auto refusal = [&](const std::string& text) {
        return refusalOf([&] { (void)readJsonFile(folder.write("a.json", text)); });
    };
    EXPECT_THAT(refusal("{\n\"a\": 1,5\n}"), HasSubstr("a.json:2"));
    EXPECT_THAT(refusal(R"({"a": 1, "a": 2})"), HasSubstr("twice"));
    EXPECT_THAT(refusal("[1e999]"), HasSubstr("overflow"));
    EXPECT_THAT(refusal(std::string(200'000, '[')), HasSubstr("nested"));
}

} // namespace soffit::test
