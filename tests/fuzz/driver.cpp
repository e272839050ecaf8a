// libFuzzer's entry points. SOFFIT_FUZZ names the target: see scripts/fuzz.
#include "tests/fuzz/targets.h"
#include "tests/fuzz/token_mutator.h"
#include "tests/support/support.h"

// NOLINTBEGIN(readability-identifier-naming): the names are libFuzzer's.
extern "C" std::size_t LLVMFuzzerMutate(char* data, std::size_t size, std::size_t capacity);

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace soffit::test;
    static const char* const name = std::getenv("SOFFIT_FUZZ");
    static const FuzzTarget target = fuzzTargets().at(name != nullptr ? name : "step");
    std::ignore = refusalOf([&] { target(std::string(data, size)); });
    return 0;
}

extern "C" std::size_t LLVMFuzzerCustomMutator(char* data, std::size_t size, std::size_t capacity, unsigned seed) {
    if (seed % 3 == 0) return LLVMFuzzerMutate(data, size, capacity);
    std::string text(data, size);
    soffit::test::mutateTokens(text, seed);
    return text.copy(data, capacity);
}
// NOLINTEND(readability-identifier-naming)
