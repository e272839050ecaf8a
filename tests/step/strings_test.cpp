#include "core/base/encoding.h"
#include "core/step/literal.h"
#include "core/step/strings.h"
#include "tests/support/support.h"

#include <random>

namespace soffit::test {
using namespace step;

TEST(StepStrings, DecodesEverySpelling) {
    for (const char* written : {R"(Ri\X2\00DF\X0\)", R"(Ri\X\DF)", R"(Ri\S\_)", R"(Ri\X4\000000DF\X0\)",
                                R"(Ri\x2\00df\x0\)", "Riß", "Ri\xDF", "Ri\\X2\\00\r\nDF\\X0\\"})
        EXPECT_EQ(decodeString(written), "Riß") << written;
    EXPECT_EQ(decodeString(R"(\X2\D835DF0E\X0\ \X4\0001D70E\X0\)"), "𝜎 𝜎");
    EXPECT_EQ(decodeString(R"(\PE\\S\<)"), "М");
    EXPECT_EQ(decodeString(R"(it''s \S\'' 5\\6)"), R"(it's § 5\6)");
    EXPECT_EQ(decodeString(R"(photos\Xenia\X2\pier.png)"), R"(photos\Xenia\X2\pier.png)");
}

TEST(StepStrings, AnyTextSurvivesInAscii) {
    const std::u32string alphabet = U"a'\\XS24P0\n;)ß橋𝜎";
    std::mt19937 random(1);
    for (int round = 0; round < 2000; ++round) {
        std::string text;
        for (unsigned length = random() % 12; length > 0; --length)
            appendUtf8(text, alphabet[random() % alphabet.size()]);
        const std::string written = encodeString(text);
        ASSERT_TRUE(std::ranges::all_of(written, [](char byte) { return byte >= ' ' && byte <= '~'; })) << written;
        ASSERT_EQ(decodeString(written.substr(1, written.size() - 2)), text);
    }
}

TEST(Literal, WritesRealsWithAPoint) {
    EXPECT_EQ(Literal::list({3.0, 1e-5, 2.5e30, 7, true, Id{4}, {}}).written(), "(3.,1.E-05,2.5E+30,7,.T.,#4,$)");
    EXPECT_THAT(refusalOf([] { Literal(std::nan("")); }), HasSubstr("cannot be stored"));
}

} // namespace soffit::test
