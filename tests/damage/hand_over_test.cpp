#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/base/strings.h"
#include "core/damage/bcf.h"
#include "core/damage/tables/defect_table.h"
#include "core/damage/tables/table_import.h"
#include "core/ifc/archive.h"
#include "core/ifc/objects.h"
#include "tests/damage/girder.h"

#include <fmt/format.h>

namespace soffit::test {
using namespace damage;
namespace {

const std::string clean = "Name,Type,Host,Date,Width [mm],Length [m]\n"
                          "Riß 1,Crack,Säule,2024-03-25,0.381,1.524\n"
                          "=Corroded <b>railing</b>,Corrosion,Girder,2024-03-04,,0.254\n";

class HandOver : public ::testing::Test, public Girder {
protected:
    ImportSummary import(std::string_view table) {
        ImportSummary summary;
        document.edit({}, [&](ifc::Transaction& edit) {
            summary = importDefectTable(edit, document, folder.write("in.csv", table));
        });
        return summary;
    }
    [[nodiscard]] std::string exported() const { return toCsv(defectTable(document, Defects(document))); }
    /// The model afterwards, but for its random GlobalIds.
    std::string outcomeOf(std::string_view table) {
        document = Girder().document;
        for (const Problem& problem : import(table).problems)
            EXPECT_THAT(describe(problem), HasSubstr("was read as"));
        Cells cells = defectTable(document, Defects(document));
        for (std::vector<Cell>& row : cells)
            row.erase(row.begin());
        return toCsv(cells);
    }
    std::string refusal(std::string_view table) {
        const std::string before = document.text();
        std::string message = refusalOf([&] { import(table); });
        EXPECT_EQ(document.text(), before);
        return message;
    }

    ScratchFolder folder;
};

TEST_F(HandOver, ANumberThatOthersSettleIsReported) {
    EXPECT_THAT(
        describeAll(import("Name,Type,Host,Width [mm]\nA,Crack,Girder,1.250\nB,Crack,Girder,\"2,5\"\n").problems),
        HasSubstr("'1.250' was read as 1250"));
}

TEST_F(HandOver, ATableReadsTheSameHoweverItWasSaved) {
    const std::string expected = outcomeOf(clean);
    EXPECT_THAT(expected,
                AllOf(HasSubstr("Riß 1,Crack,0000000000000000000003,2024-03-25,1.524,0.000381,"),
                      HasSubstr("'=Corroded <b>railing</b>,Corrosion,0000000000000000000002,2024-03-04,0.254,,")));
    EXPECT_THAT(departures(), IsEmpty());
    std::string tabbed = clean;
    std::ranges::replace(tabbed, ',', '\t');
    tabbed.replace(tabbed.find("1.524"), 5, "1.5240");
    const std::map<std::string, std::string> forms{
        {"German Excel",
         "Name;Type;Host;Date;Width [mm];Length [m]\r\nRi\xDF 1;Crack;S\xE4ule;25.03.2024;0,381;1,524\r\n"
         "'=Corroded <b>railing</b>;Corrosion;Girder;04.03.2024;;0,254\r\n"},
        {"US", "Name,Type,Host,Date,Width [in],Length (feet)\nRiß 1,Crack,Säule,3/25/2024,0.015,5\n"
               "=Corroded <b>railing</b>,Corrosion,Girder,3/4/2024,n/a,\"10\"\"\"\n"},
        {"tabs", tabbed},
        {"UTF-16", utf8ToUtf16("\uFEFF" + tabbed, Encoding::Utf16LittleEndian)},
        {"byte-order mark", "\uFEFF" + clean},
        {"title and empty rows", "Bridge 7; main inspection, 2024\n\n,,,,,\n" + clean + ",,,,,\n\n"},
        {"letter case and order",
         " LENGTH [M] ,name,TYPE,host,DATE,width [MM],GLOBALID\n1.524,Riß 1,CRACK,Säule,2024-03-25,0.381\n"
         "0.254,=Corroded <b>railing</b>,corrosion,GIRDER,2024-03-04,,"}};
    for (const auto& [name, table] : forms)
        EXPECT_EQ(outcomeOf(table), expected) << name;
}

TEST_F(HandOver, AFaultyRowIsNamedAndNothingIsImported) {
    EXPECT_THAT(refusal(clean + "C,Crack,Girder,03/04/2024,1,1\n"),
                AllOf(HasSubstr("in.csv:4"), HasSubstr("ambiguous")));
    EXPECT_THAT(refusal(clean + "\nC,Crack,Pier 9,2024-03-25,1,1\n"),
                AllOf(HasSubstr("Row 5"), HasSubstr("'Pier 9' is unknown")));
    EXPECT_THAT(refusal(clean + "C,Crack,Girder,2024-03-25,0,3,1\n"), HasSubstr("7 cells"));
    EXPECT_THAT(refusal(clean + "C,Crack,Girder,2024-03-25,0.2-0.4,1\n"), HasSubstr("no number"));
    EXPECT_THAT(refusal(clean + "C,Crack,Girder,2024-03-25,1 1/2,1\n"), HasSubstr("Row 4"));
    EXPECT_THAT(refusal(clean + "C,Crack,Girder,2024-03-25,-1,1\n"), HasSubstr("cannot be"));
    EXPECT_THAT(refusal(clean + "\"C,Crack,Girder,2024-03-25,1,1\n"), HasSubstr("never closed"));
    EXPECT_THAT(refusal("Name,Host,Width\nC,Girder,3\n"), HasSubstr("no unit"));
    EXPECT_THAT(refusal("Name,Host,Width [mmm]\nC,Girder,3\n"), HasSubstr("does not know"));
    EXPECT_THAT(refusal("Name,Host,Width [m2]\nC,Girder,3\n"), HasSubstr("not one for Width"));
    EXPECT_THAT(refusal("GlobalId,Name\n0000000000000000000002,C\n"), HasSubstr("no single defect"));
    EXPECT_THAT(refusal("Name,Host\n\xC1\xD1\xB7\xEC,Girder\n"), HasSubstr("CSV UTF-8"));
    EXPECT_THAT(refusal(clean + "Ri\xDF,Crack,Girder\n"), HasSubstr("CSV UTF-8"));
    EXPECT_THAT(refusal("C,Girder,3\n"), HasSubstr("No row names the columns"));
    EXPECT_THAT(describeAll(import("Name,Host,Weather\nC,Girder,rain\n").problems),
                HasSubstr("'Weather', was not imported"));
}

TEST_F(HandOver, ARoundTripChangesNothing) {
    const Id id = add("Spalling", spall(0.37, 0.031));
    observe(id, {.date = secondDay,
                 .measurements = {{"Rebound", {41, ""}}, {"Surface", {12, "°C"}}},
                 .state = 2,
                 .marks = {1, 0, 2},
                 .repaired = true,
                 .action = "-- patch; \"soon\"\r\n",
                 .inspector = " A",
                 .note = "+1"});
    for (const ifc::Document& model : {document, ifc::Document::open(testFile("damage/data/every-form.ifc"))}) {
        document = model;
        const ImportSummary summary = import(exported());
        EXPECT_EQ(document.text(), model.text());
        EXPECT_EQ(summary.unchanged, Defects(document).all().size());
        EXPECT_THAT(describeAll(summary.problems), IsEmpty());
    }
}

TEST_F(HandOver, RowsOfOtherDatesAddToTheHistoryAndTheLatestCounts) {
    const Id id = add("Crack", {Form::Crack, {side(2, 0.1), side(2, 0.6)}, 0.0003});
    import(fmt::format("GlobalId,Date,Width [mm]\n{0},2024-01-01,0.5\n{0},2018-01-01,0.1\n",
                       ifc::globalIdOf(document.find(id))));
    EXPECT_EQ(defect(id).history.observations.size(), 3);
    EXPECT_EQ(measured(id, "Width"), 0.0005);
    EXPECT_EQ(measured(id, "Length"), 0.5);
}

TEST_F(HandOver, AWorkbookHoldsNamesAsTextAndMeasurementsAsNumbers) {
    import(clean);
    writeDefectTable(document, folder.path() / "a.xlsx");
    const ifc::Archive workbook(folder.path() / "a.xlsx");
    EXPECT_THAT(workbook.read("xl/sharedStrings.xml", megabyte),
                HasSubstr("<t>=Corroded &lt;b&gt;railing&lt;/b&gt;</t>"));
    EXPECT_THAT(workbook.read("xl/worksheets/sheet1.xml", megabyte),
                AllOf(HasSubstr("<v>1.524</v>"), Not(HasSubstr("<f>"))));
}

TEST_F(HandOver, BcfLooksAtEachDefectAndIsValid) {
    import(clean);
    add("Spalling", spall(0.5, 0.03));
    writeBcf(document, folder.path() / "a.bcf");
    const ifc::Archive archive(folder.path() / "a.bcf");
    ASSERT_EQ(archive.entries().size(), 10);
    const std::string view = archive.read(archive.entries().back(), megabyte);
    const auto vectorNamed = [&](const std::string& name) {
        Vector3 vector;
        for (int axis = 0; axis < 3; ++axis) {
            const std::size_t start = view.find(fmt::format("<{}>", "XYZ"[axis]), view.find(name)) + 3;
            vector[axis] = parseNumber(view.substr(start, view.find('<', start) - start)).value();
        }
        return vector;
    };
    const Vector3 sight = side(1.25, 0.3).point - vectorNamed("CameraViewPoint");
    EXPECT_GT(sight.normalized().dot(vectorNamed("CameraDirection")), 0.999);
    EXPECT_LT(sight.dot(side(0, 0).normal), -1);

    SOFFIT_SKIP_WITHOUT(sharedFile("schemas/bcf-2.1"));
    for (const std::string& entry : archive.entries()) {
        if (entry.ends_with('/')) continue;
        const char* const schema = entry.ends_with(".bcf")    ? "markup"
                                   : entry.ends_with(".bcfv") ? "visinfo"
                                                              : "version";
        const std::string command =
            fmt::format("xmllint --noout --quiet --schema '{}/{}.xsd' '{}'", sharedFile("schemas/bcf-2.1").string(),
                        schema, folder.write("entry.xml", archive.read(entry, megabyte)).string());
        EXPECT_EQ(std::system(command.c_str()), 0) << entry;
    }
}

} // namespace
} // namespace soffit::test
