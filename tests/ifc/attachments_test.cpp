#include "core/ifc/attachments.h"
#include "core/ifc/properties.h"
#include "tests/support/support.h"

#include "core/ifc/archive.h"

#include <fmt/format.h>

namespace soffit::test {
using namespace ifc;
namespace fs = std::filesystem;
namespace {

class Attachments : public ::testing::Test {
protected:
    Document modelNaming(const std::string& name) {
        return Document::open(
            folder.write("old/a.ifc", ifcText(fmt::format("#1=IFCDOCUMENTREFERENCE('{}',$,$,$,$);", name))));
    }
    /// What the model finds there once all that it came from is gone.
    std::optional<std::string> attachmentAfterSaving(const Document& document, const std::string& name) {
        fs::create_directories(folder.path() / "new");
        said = describeAll(document.write(folder.path() / "new" / name));
        fs::remove_all(folder.path() / "old");
        fs::remove_all(folder.path() / "card");
        const Document saved = Document::open(folder.path() / "new" / name);
        address = addressOf(saved.find(Id{1}));
        return saved.storage().readAttachment(address);
    }

    ScratchFolder folder;
    std::string address;
    std::string said;
};

TEST_F(Attachments, FollowSaveAsUnderTheNamesThatWindowsGaveThem) {
    for (const char* name : {"b.ifc", "b.ifczip"}) {
        folder.write("old/Fotos 2024/Riß.png", "crack");
        EXPECT_EQ(attachmentAfterSaving(modelNaming(R"(Fotos 2024\\Ri\X2\00DF\X0\.png)"), name), "crack");
        EXPECT_THAT(said, IsEmpty());
        EXPECT_EQ(address, "Fotos 2024\\Riß.png");
        fs::remove_all(folder.path() / "new");
    }
}

TEST_F(Attachments, FromOutsideTheFolderGetANameInside) {
    folder.write("card/a.jpg", "spall");
    EXPECT_EQ(attachmentAfterSaving(modelNaming("../card/a.jpg"), "b.ifczip"), "spall");
    EXPECT_THAT(address, ::testing::StartsWith("photos/a-"));
    EXPECT_THAT(said, HasSubstr("card/a.jpg, which was copied along"));
}

TEST_F(Attachments, NeverOverwriteAnotherFile) {
    folder.write("old/a.jpg", "ours");
    folder.write("new/a.jpg", "them");
    EXPECT_EQ(attachmentAfterSaving(modelNaming("a.jpg"), "b.ifc"), "ours");
    EXPECT_EQ(contentsOf(folder.path() / "new/a.jpg"), "them");
}

TEST_F(Attachments, ThatAreBorrowedOutliveTheirSourceOnceSaved) {
    Document document = modelNaming("photos/x.jpg");
    EXPECT_THAT(describeAll(missingAttachmentProblems(document)), HasSubstr("photos/x.jpg was not found"));
    document.borrow("photos/x.jpg", folder.write("card/IMG.JPG", "photo"));
    document.write(folder.path() / "first.ifczip");
    document.markSaved(document, folder.path() / "first.ifczip");
    fs::remove_all(folder.path() / "card");
    EXPECT_EQ(attachmentAfterSaving(document, "b.ifc"), "photo");
}

TEST_F(Attachments, OtherFilesOutsideTheFolderStayBehind) {
    folder.write("card/key", "secret");
    fs::create_directories(folder.path() / "old");
    fs::create_symlink("../card/key", folder.path() / "old/link.pdf");
    fs::create_directory_symlink("../card", folder.path() / "old/photos");
    for (const std::string name : {"../card/key", "%2E%2E/card/key", "link.pdf", "photos/key", "../card/key%00.txt"}) {
        said = describeAll(modelNaming(name).write(folder.path() / "b.ifczip"));
        EXPECT_EQ(said.find("was not copied") == std::string::npos, name.ends_with(".txt")) << name;
        EXPECT_THAT(contentsOf(folder.path() / "b.ifczip"), Not(HasSubstr("secret"))) << name;
    }
}

TEST_F(Attachments, NeverTakeTheModelsPlaceInAZip) {
    Document document = modelNaming("a.ifc");
    document.edit({}, [](Transaction& edit) { edit.set(Id{1}, "Name", "Edited"); });
    EXPECT_THAT(attachmentAfterSaving(document, "a.ifczip").value_or(""),
                AllOf(HasSubstr("DATA"), Not(HasSubstr("Edited"))));
    EXPECT_EQ(Document::open(folder.path() / "new/a.ifczip").find(Id{1})["Name"].text(), "Edited");
}

TEST_F(Attachments, AreNeverUnpackedOutsideTheChosenFolder) {
    const std::string text = ifcText("#1=IFCDOCUMENTREFERENCE('../../a.pdf',$,$,$,$);");
    Archive::write(folder.path() / "a.ifczip", {{"a.ifc", std::string_view(text)},
                                                {"../../a.pdf", std::string_view("1")},
                                                {"../b.pdf", std::string_view("2")}});
    const fs::path chosen = folder.path() / "x/y/z";
    fs::create_directories(chosen);
    EXPECT_THAT(describeAll(Document::open(folder.path() / "a.ifczip").write(chosen / "b.ifc")),
                HasSubstr("not copied: 1, such as ../b.pdf"));
    std::vector<std::string> written;
    for (const auto& entry : fs::recursive_directory_iterator(folder.path() / "x"))
        if (entry.is_regular_file()) written.push_back(entry.path().parent_path().lexically_relative(chosen));
    EXPECT_THAT(written, ::testing::UnorderedElementsAre(".", "documents"));
}

} // namespace
} // namespace soffit::test
