#include "core/ifc/attachments.h"
#include "core/ifc/properties.h"
#include "tests/support/support.h"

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
        EXPECT_THAT(describeAll(document.write(folder.path() / "new" / name)), IsEmpty());
        fs::remove_all(folder.path() / "old");
        fs::remove_all(folder.path() / "card");
        const Document saved = Document::open(folder.path() / "new" / name);
        address = addressOf(saved.find(Id{1}));
        return saved.storage().readAttachment(address);
    }

    ScratchFolder folder;
    std::string address;
};

TEST_F(Attachments, FollowSaveAsUnderTheNamesThatWindowsGaveThem) {
    for (const char* name : {"b.ifc", "b.ifczip"}) {
        folder.write("old/Fotos 2024/Riß.png", "crack");
        EXPECT_EQ(attachmentAfterSaving(modelNaming(R"(Fotos 2024\\Ri\X2\00DF\X0\.png)"), name), "crack");
        EXPECT_EQ(address, "Fotos 2024\\Riß.png");
        fs::remove_all(folder.path() / "new");
    }
}

TEST_F(Attachments, FromOutsideTheFolderGetANameInside) {
    folder.write("card/a.jpg", "spall");
    EXPECT_EQ(attachmentAfterSaving(modelNaming("../card/a.jpg"), "b.ifczip"), "spall");
    EXPECT_THAT(address, ::testing::StartsWith("photos/a-"));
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
    EXPECT_THAT(describeAll(modelNaming("../card/key").write(folder.path() / "b.ifczip")), HasSubstr("was not copied"));
    EXPECT_THAT(contentsOf(folder.path() / "b.ifczip"), Not(HasSubstr("secret")));
}

} // namespace
} // namespace soffit::test
