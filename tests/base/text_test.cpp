#include "core/base/encoding.h"
#include "core/base/progress.h"
#include "core/base/strings.h"
#include "tests/support/support.h"

namespace soffit::test {

TEST(Text, TranslatesItsPatternButNeverUsersWords) {
    const Text text = Text("%1 in %2").arg("%2 beam").arg(Text("span"));
    EXPECT_EQ(text.english(), "%2 beam in span");
    EXPECT_EQ(text.translated([](const char* source) { return upperCase(source); }), "%2 beam IN SPAN");
}

TEST(Problem, NamesPlaceCauseAndRemedy) {
    const Problem problem{Severity::Warning, {"a.ifc", 4, Id{12}}, Text("Cause."), Text("Remedy.")};
    EXPECT_EQ(describe(problem), "a.ifc:4 (#12): warning: Cause. Remedy.");
}

TEST(Strings, FindsWholeWordsOnly) {
    EXPECT_TRUE(containsWord("Element defect - Spalling", "Defect"));
    EXPECT_FALSE(containsWord("Defective bearing", "Defect"));
}

TEST(Strings, ParsesOnlyWholeFiniteNumbers) {
    EXPECT_EQ(parseNumber("+1.5E2"), 150);
    for (const char* text : {"1,5", "1e999", "nan", ""})
        EXPECT_FALSE(parseNumber(text)) << text;
}

TEST(Encoding, ReadsEveryUsualEncodingAlike) {
    const std::string text = "Riß – 5 €";
    EXPECT_EQ(decodeText("\xEF\xBB\xBF" + text), text);
    EXPECT_EQ(decodeText("Ri\xDF \x96 5 \x80"), text);
    for (const Encoding encoding : {Encoding::Utf16LittleEndian, Encoding::Utf16BigEndian})
        EXPECT_EQ(decodeText(utf8ToUtf16(text + "𝜎", encoding)), text + "𝜎");
}

TEST(Progress, MapsPartsOntoTheWholeAndCarriesCancel) {
    const Progress whole;
    const Progress step = whole.part(0.5, 1).part(0, 0.5);
    step.report(0.5);
    EXPECT_DOUBLE_EQ(whole.fraction(), 0.625);
    whole.cancel();
    EXPECT_THROW(step.report(1), Cancelled);
}

} // namespace soffit::test
