#include "core/base/table_cells.h"
#include "tests/support/support.h"

#include <random>

namespace soffit::test {
namespace {

std::string dayOf(std::string_view text) {
    return isoDate(parseDate(text).value_or(undated));
}

double numberIn(char separator, const std::vector<std::string>& cells) {
    Table table{.separator = separator};
    for (const std::string& cell : cells)
        table.rows.push_back({0, {cell}});
    return NumberReader(table, {0}).read(cells.front()).value;
}

TEST(Dates, AreReadAsPeopleWriteThem) {
    for (const char* written :
         {"2024-03-25", "25.03.2024", "25.3.24", "3/25/2024", "25/03/2024", "3/25/24 2:05 PM", "2024/3/25", "20240325",
          "2024-03-25T14:05:00Z", "25-Mar-2024", "25-MAR-24", "March 25th, 2024", "25. März 2024", "2024年3月25日"})
        EXPECT_EQ(dayOf(written), "2024-03-25") << written;
    EXPECT_EQ(dayOf("04.03.2024"), "2024-03-04");
    EXPECT_EQ(dayOf("3/3/2024"), "2024-03-03");
}

TEST(Dates, AreNeverGuessed) {
    for (const char* written :
         {"3/4/2024", "03-04-2024", "24-03-25", "45376", "30.02.2024", "3.25.2024", "2024-03", "soon", "", "1/2/3/4"})
        EXPECT_EQ(dayOf(written), "") << written;
}

TEST(TableCells, OtherCellsSettleWhatOneLeavesOpen) {
    EXPECT_EQ(numberIn(';', {"1,234"}), 1.234);
    EXPECT_EQ(numberIn(',', {"1.234"}), 1.234);
    EXPECT_EQ(numberIn(';', {"1.234", "0,5"}), 1234);
    EXPECT_EQ(numberIn('\t', {"1,234", "0.5"}), 1234);
    EXPECT_EQ(numberIn('\t', {"0,234"}), 0.234);
    EXPECT_EQ(numberIn(';', {"1.234,5"}), 1234.5);
    EXPECT_EQ(numberIn(',', {"1\u202F234.5"}), 1234.5);
    EXPECT_EQ(numberIn(';', {"3,0E-04"}), 3e-4);
    for (const auto& [separator, cell] : {std::pair(';', "1.234"), {'\t', "1,234"}, {',', "1,234"}})
        EXPECT_THAT(refusalOf([&, mark = separator, text = cell] { numberIn(mark, {text}); }), HasSubstr("may mean"))
            << cell;
    for (const char* cell : {"1 2", "1.2.3", "12,34.5", "wide", "1e999"})
        EXPECT_THAT(refusalOf([&] { numberIn(',', {cell}); }), HasSubstr("no number")) << cell;
}

TEST(Tables, AnyTextComesBackAsItWasWritten) {
    const ScratchFolder folder;
    const std::vector<std::string> parts{"=", "'", "\"", ",", ";", "\n", "-", "@", "ß", "a", " ", "\t", "+"};
    std::mt19937 random(7);
    Cells rows{{"Name", "Type"}};
    for (int row = 0; row < 300; ++row) {
        std::string text;
        for (std::size_t length = random() % 6; length > 0; --length)
            text += parts[random() % parts.size()];
        rows.push_back({text, "x"});
    }
    const Table table = readTable(
        folder.write("a.csv", toCsv(rows)), [](std::string_view title) { return title.size() == 4; }, "");
    ASSERT_EQ(table.rows.size(), 300);
    for (std::size_t row = 0; row < table.rows.size(); ++row)
        EXPECT_EQ(table.rows[row].cells[0], asReadBack(std::get<std::string>(rows[row + 1][0])));
    EXPECT_EQ(toCsv({{"=1+1", -2.5}}), "'=1+1,-2.5\r\n");
}

} // namespace
} // namespace soffit::test
