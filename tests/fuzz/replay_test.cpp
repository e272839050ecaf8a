// The fuzzer's seeds, and the inputs on which it once found a fault.
#include "tests/fuzz/targets.h"
#include "tests/support/support.h"

namespace soffit::test {
namespace {

class Replay : public ::testing::TestWithParam<std::pair<const std::string, FuzzTarget>> {};
INSTANTIATE_TEST_SUITE_P(Inputs, Replay, ::testing::ValuesIn(fuzzTargets()),
                         [](const auto& instance) { return instance.param.first; });

} // namespace

TEST_P(Replay, AreReadOrRefused) {
    const auto& [name, target] = GetParam();
    int count = 0;
    for (const auto& file : std::filesystem::directory_iterator(testFile("fuzz/inputs/" + name))) {
        EXPECT_NO_THROW(std::ignore = refusalOf([&, feed = target] { feed(contentsOf(file.path())); })) << file.path();
        ++count;
    }
    EXPECT_GT(count, 0);
}

} // namespace soffit::test
