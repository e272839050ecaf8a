#include "core/ifc/archive.h"
#include "core/ifc/document.h"
#include "core/ifc/object_editing.h"
#include "core/ifc/properties.h"
#include "core/ifc/schema_check.h"
#include "tests/support/support.h"

namespace soffit::test {
using namespace ifc;
namespace fs = std::filesystem;
namespace {

const std::string oneMaterial = ifcText(R"(#1=IFCMATERIAL('Stahl \X2\00DF\X0\',$,$);)");

void rename(Document& document, const char* name) {
    document.edit(Text("Rename"), [&](Transaction& edit) { edit.set(Id{1}, "Name", name); });
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
    for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
        text.replace(at, from.size(), to);
    return text;
}

} // namespace

TEST(Document, RecordsItsFormatWithTheFirstEditAndUndoesThatToo) {
    Document document = Document::fromText(oneMaterial);
    EXPECT_EQ(document.edit(Text("Nothing"), [](Transaction&) {}), nullptr);
    EXPECT_EQ(document.text(), oneMaterial);
    rename(document, "a");
    rename(document, "b");
    EXPECT_THAT(document.text(), HasSubstr("FILE_DESCRIPTION(('','SoffitFormat [1]'),'2;1');"));
    EXPECT_EQ(Document::fromText(document.text()).recordedFormatVersion(), 1);
    document.undo();
    EXPECT_TRUE(document.isModified());
    document.undo();
    EXPECT_EQ(document.text(), oneMaterial);
    EXPECT_FALSE(document.isModified());
    EXPECT_EQ(document.redo()->name.english(), "Rename");
    EXPECT_EQ(document.find(Id{1})["Name"].text(), "a");
}

TEST(Document, KeepsANewerFormatVersionAndWarns) {
    Document document = Document::fromText(replaced(oneMaterial, "((''),'2;1')", "(('SoffitFormat [9]'),'2;1')"));
    EXPECT_THAT(describeAll(document.problems()), HasSubstr("newer Soffit"));
    rename(document, "a");
    EXPECT_EQ(document.recordedFormatVersion(), 9);
}

TEST(Document, ASnapshotDoesNotSeeLaterEdits) {
    Document document = Document::fromText(oneMaterial);
    const Document snapshot = document;
    rename(document, "a");
    EXPECT_EQ(snapshot.find(Id{1})["Name"].text(), "Stahl ß");
}

TEST(Document, ReadsAndWritesBackFilesAsPeopleSaveThem) {
    const ScratchFolder folder;
    const std::string raw = replaced(oneMaterial, R"(\X2\00DF\X0\)", "ß");
    for (const std::string& bytes :
         {"\xEF\xBB\xBF" + raw, replaced(raw, "ß", "\xDF"), utf8ToUtf16("\uFEFF" + raw, Encoding::Utf16LittleEndian),
          utf8ToUtf16(raw, Encoding::Utf16BigEndian), replaced(raw, "\n", "\r"), replaced(raw, "\n", ""),
          replaced(replaced(raw, "DATA", "data"), "FILE_SCHEMA(('IFC4", "file_schema(('ifc4")}) {
        const Document document = Document::open(folder.write("Brücke 橋.IFC", bytes));
        EXPECT_THAT(describeAll(document.problems()), IsEmpty());
        EXPECT_EQ(document.find(Id{1})["Name"].text(), "Stahl ß");
        document.write(folder.path() / "out.ifc");
        EXPECT_EQ(contentsOf(folder.path() / "out.ifc"), bytes);
    }
}

TEST(Document, FindsModelAndPhotosInAFolderOfAZipAndKeepsThem) {
    const ScratchFolder folder;
    const std::filesystem::path zip = folder.path() / "a.ifczip";
    Archive::write(zip, {{"site/photos/Pier 1.png", std::string_view("picture")},
                         {"site/bridge.IFC", std::string_view(oneMaterial)}});
    Document document = Document::open(zip);
    rename(document, "edited");
    document.write(folder.path() / "b.ifcZIP");
    const Document reopened = Document::open(folder.path() / "b.ifcZIP");
    EXPECT_EQ(reopened.text(), document.text());
    EXPECT_EQ(reopened.storage().readAttachment("photos\\pier%201.PNG"), "picture");
    EXPECT_THAT(refusalOf([&] { (void)Document::open(folder.write("c.ifczip", contentsOf(zip).substr(0, 80))); }),
                HasSubstr("zip archive"));
    EXPECT_THAT(refusalOf([&] { (void)Archive(zip).read("site/bridge.IFC", 10, {}); }), HasSubstr("limit"));
}

TEST(Document, FindsPhotosBesideTheModelAndNeverOnANetwork) {
    const ScratchFolder folder;
    folder.write("Fotos/Riß.png", "crack");
    folder.write("spall.png", "spall");
    const Document document = Document::open(folder.write("a.ifc", oneMaterial));
    EXPECT_EQ(document.storage().readAttachment(".\\fotos\\Riß.png"), "crack");
    EXPECT_EQ(document.storage().readAttachment("C:\\Users\\Public\\spall.png"), "spall");
    EXPECT_FALSE(document.storage().readAttachment("https://example.org/spall.png"));
    EXPECT_FALSE(document.storage().readAttachment("Fotos"));
}

TEST(Document, RefusesWhatIsNotIfc) {
    const auto refusal = [](const std::string& text) { return refusalOf([&] { (void)Document::fromText(text); }); };
    EXPECT_THAT(refusal(""), HasSubstr("empty"));
    EXPECT_THAT(refusal("Name;Depth\n"), HasSubstr("model.ifc:1: error: This is not an IFC file"));
    EXPECT_THAT(refusal("\n<?xml version='1.0'?>"), HasSubstr("XML"));
    EXPECT_THAT(refusal(ifcText("#1=CARTESIAN_POINT('',(0.,0.));", "AUTOMOTIVE_DESIGN")),
                HasSubstr("AUTOMOTIVE_DESIGN"));
}

TEST(Document, TakesTheNearestTablesForADraftOrUnknownSchema) {
    const auto tables = [](const char* instances, const char* name, bool warns) {
        const Document document = Document::fromText(ifcText(instances, name));
        EXPECT_EQ(describeAll(document.problems()).find("draft or unknown") != std::string::npos, warns) << name;
        return document.store().schema().name();
    };
    EXPECT_EQ(tables("", "IFC4x1", false), "IFC4X1");
    EXPECT_EQ(tables("", "IFC4X3", false), "IFC4X3_ADD2");
    EXPECT_EQ(tables("", "IfcBridgeAddMeshfree", false), "IFC4+IFCBRIDGEADDMESHFREE");
    EXPECT_EQ(tables("", "IFC2X3','IFCBRIDGEADDMESHFREE", false), "IFC2X3+IFCBRIDGEADDMESHFREE");
    EXPECT_EQ(tables("", "IFC2X2_FINAL", true), "IFC2X3");
    EXPECT_EQ(tables("", "IFC4X3_RC4", true), "IFC4X3_ADD2");
    EXPECT_EQ(tables("#1=IFCLINESEGMENT2D($,0.,1.);", "IFC4X3_RC2", true), "IFC4X3_RC1");
    EXPECT_EQ(tables("#1=IFCMATERIAL('a');", "HOUSE_STYLE", true), "IFC2X3");
}

TEST(ObjectEditing, PropertiesComeAndGoAndStayValidInEachSchema) {
    for (const char* schema : {"IFC2X3", "IFC4", "IFC4X3_ADD2"}) {
        Document document = Document::fromText(ifcText("", schema));
        Id beam = Id::None;
        document.edit({}, [&](Transaction& edit) { beam = createRooted(edit, "IfcBeam", {}); });
        const std::size_t sizeBefore = document.store().size();
        document.edit({}, [&](Transaction& edit) {
            for (const char* value : {"first", "second"})
                setProperty(edit, beam, "Set", "Note", Literal::typed("IfcText", value));
        });
        EXPECT_THAT(describeAll(checkSchema(document)), IsEmpty()) << schema;
        const std::vector<Property> properties = propertySetsOf(document, document.find(beam)).at(0).properties;
        ASSERT_EQ(properties.size(), 1);
        EXPECT_EQ(std::get<std::string>(properties[0].values.at(0)), "second");
        document.edit({}, [&](Transaction& edit) { removeProperty(edit, beam, "Set", "Note"); });
        EXPECT_EQ(document.store().size(), sizeBefore);
    }
}

TEST(Corpus, EveryFileIsWrittenBackByteForByte) {
    SOFFIT_SKIP_WITHOUT(sharedFile("corpus"));
    int count = 0;
    for (const fs::directory_entry& file : fs::recursive_directory_iterator(sharedFile("corpus"))) {
        if (file.path().extension() != ".ifc") continue;
        EXPECT_TRUE(Document::open(file.path()).text() == contentsOf(file.path())) << file.path();
        ++count;
    }
    EXPECT_GT(count, 100);
}

} // namespace soffit::test
