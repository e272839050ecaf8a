// The manual, the translations, and keeping work safe.
#include "core/base/files.h"
#include "core/ifc/objects.h"
#include "render/pictures.h"
#include "tests/ui/window_test.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/wording.h"
#include "ui/girder/parameter_table.h"
#include "ui/window/languages.h"
#include "ui/window/layout_memory.h"
#include "ui/window/recovery.h"

namespace soffit::test {
namespace {

class Shipping : public WindowTest {};

std::function<void(QDialog&)> clicking(QMessageBox::StandardButton button) {
    return [button](QDialog& dialog) {
        QTest::mouseClick(dynamic_cast<QMessageBox&>(dialog).button(button), Qt::LeftButton);
    };
}

} // namespace

TEST_F(Shipping, HelpOpensTheManualAndFollowsItsLinks) {
    click("help.manual");
    auto& pages = *find<QDialog>("manual").findChild<QTextBrowser*>();
    EXPECT_THAT(pages.toPlainText().toStdString(), HasSubstr("workbench for bridge engineers"));
    Q_EMIT pages.anchorClicked(QUrl("docs/steel.md#tables"));
    EXPECT_EQ(pages.textCursor().block().text().toStdString(), "Tables");
    Q_EMIT pages.anchorClicked(QUrl("classes.md"));
    EXPECT_THAT(pages.toPlainText().toStdString(), HasSubstr("The two dialects"));
}

TEST_F(Shipping, EachLanguageHasTheCoresMessagesAndCanBeChosen) {
    for (const QString language : {"de", "zh_CN", "ko"}) {
        QTranslator translator;
        ASSERT_TRUE(translator.load("soffit_" + language, ui::resourceFolder() + "/translations"));
        QCoreApplication::installTranslator(&translator);
        const std::string message = ui::toQString(Text("'%1' is no number.").arg("abc")).toStdString();
        EXPECT_THAT(message, AllOf(HasSubstr("abc"), Not(HasSubstr("number"))));
        EXPECT_THAT(contentsOf(testFile("../translations/soffit_" + language.toStdString() + ".ts"))
                        .find("type=\"unfinished\""),
                    std::string::npos)
            << language.toStdString();
    }
    click("language.de");
    EXPECT_EQ(ui::chosenLanguage().toStdString(), "de");
    click("language.");
    EXPECT_TRUE(ui::chosenLanguage().isEmpty());
}

TEST_F(Shipping, OffersBackWhatACrashLeftUnsaved) {
    const auto root = folder.path() / "recovery";
    const auto copies = [&] { return QDir(ui::pathToQString(root)).entryList(QDir::Dirs | QDir::NoDotAndDotDot); };
    open(folder.write("work.ifc", ifcText("#1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,$,$);")));
    {
        const ui::Recovery running(bench(), ui::pathToQString(root), std::chrono::milliseconds(1));
        bench().session.edit({},
                             [](ifc::Transaction& edit, const ifc::Document&) { edit.set(Id{1}, "Name", "Unsaved"); });
        const auto own = [&] { return root / ui::toPath(copies().value(0)); };
        ASSERT_TRUE(QTest::qWaitFor([&] { return std::filesystem::exists(own() / "model.ifc"); }, 60'000));
        // The copy of a Soffit that still runs is not on offer.
        EXPECT_FALSE(ui::Recovery(bench(), ui::pathToQString(root)).offerLeftovers({}));
        std::filesystem::copy(own(), root / "crashed");
    }
    EXPECT_EQ(copies().join(' ').toStdString(), "crashed");
    bench().session.close();
    ui::Recovery next(bench(), ui::pathToQString(root));
    onDialog(clicking(QMessageBox::Cancel));
    EXPECT_FALSE(next.offerLeftovers({}));
    onDialog(clicking(QMessageBox::Save));
    chooseFile(folder.path() / "back.ifc");
    EXPECT_TRUE(next.offerLeftovers(folder.path() / "work.ifc"));
    settle();
    EXPECT_EQ(bench().session.document().find(Id{1})["Name"].text(), "Unsaved");
    EXPECT_THAT(contentsOf(folder.path() / "work.ifc"), Not(HasSubstr("Unsaved")));
    EXPECT_TRUE(copies().isEmpty());
}

TEST_F(Shipping, AsksBeforeSavingOverSomeoneElsesChanges) {
    const std::string text = ifcText("#1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,$,$);");
    const auto file = folder.write("shared.ifc", text);
    open(file);
    bench().session.edit({}, [](ifc::Transaction& edit, const ifc::Document&) { edit.set(Id{1}, "Name", "Mine"); });
    folder.write("shared.ifc", text + "\n");
    onDialog(clicking(QMessageBox::Cancel));
    click("file.save");
    EXPECT_EQ(contentsOf(file), text + "\n");
    onDialog(clicking(QMessageBox::Yes));
    click("file.save");
    EXPECT_THAT(contentsOf(file), HasSubstr("'Mine'"));
    click("file.save");
}

TEST_F(Shipping, KeepsEditsThatAreMadeWhileAnotherModelIsRead) {
    const std::string text = ifcText("#1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,$,$);");
    open(folder.write("first.ifc", text));
    bench().session.open(folder.write("second.ifc", text));
    bench().session.edit({}, [](ifc::Transaction& edit, const ifc::Document&) { edit.set(Id{1}, "Name", "Mine"); });
    settle();
    EXPECT_EQ(bench().session.document().find(Id{1})["Name"].text(), "Mine");
    EXPECT_THAT(describeAll(bench().session.problems()), HasSubstr("meanwhile"));
}

TEST_F(Shipping, RemembersItsLayout) {
    open(testFile("damage/data/every-form.ifc"));
    find<QSplitter>("columns").setSizes({420, 600, 330});
    const QList<int> chosen = find<QSplitter>("columns").sizes();
    ui::saveLayout(*window);
    find<QSplitter>("columns").setSizes({300, 750, 300});
    ASSERT_NE(find<QSplitter>("columns").sizes(), chosen);
    ui::restoreLayout(*window);
    EXPECT_EQ(find<QSplitter>("columns").sizes(), chosen);
}

TEST_F(Shipping, ShowsAndReadsNumbersInTheUsersLocale) {
    QLocale::setDefault(QLocale::German);
    const auto restore = qScopeGuard([] { QLocale::setDefault(QLocale::c()); });
    EXPECT_EQ(ui::formatNumber(-1234.5).toStdString(), "-1234,5");
    const Text message = Text("%1 cannot be %2.").arg("1.5").arg(1.125);
    EXPECT_EQ(ui::toQString(message).toStdString(), "1.5 cannot be 1,125.");
    EXPECT_EQ(message.english(), "1.5 cannot be 1.125.");
    const auto typed = [](const char* text) {
        return ui::withUnit(text, {}, parametric::lengthDimension, 10, UnitSystem::Metric).value_or("refused");
    };
    EXPECT_EQ(typed("1,5"), "1.5 m");
    EXPECT_EQ(typed("2,5 mm"), "2.5 mm");
    EXPECT_EQ(typed("1.500 mm"), "refused");
    EXPECT_EQ(typed("max(L2/25; 2,5)"), "refused");
    EXPECT_EQ(typed("max(L2,5)"), "max(L2,5)");
    EXPECT_EQ(typed("L2 * 0.6"), "L2 * 0.6");
}

TEST_F(Shipping, RefusesAPicturePastTheLimitUnread) {
    folder.write("huge.pgm", "P5 30000 30000 255\n");
    const ifc::Document document = ifc::Document::open(folder.write("a.ifc", ifcText("")));
    EXPECT_THAT(refusalOf([&] { return render::readPhoto(document.storage(), "huge.pgm", 100); }),
                HasSubstr("megapixels"));
}

TEST_F(Shipping, ShowsWhatADocumentIsBeforeOpeningIt) {
    std::string text = contentsOf(testFile("damage/data/every-form.ifc"));
    for (std::size_t at = 0; (at = text.find("photos/rust.png")) != std::string::npos;)
        text.replace(at, 15, "report.pdf");
    folder.write("report.pdf", "%PDF");
    open(folder.write("a.ifc", text));
    click("workspace.inspect");
    bench().session.select({ifc::findElement(bench().session.document(), "Spall at the soffit").id()});
    settle();
    std::string asked;
    onDialog([&](QDialog& dialog) {
        asked = dynamic_cast<QMessageBox&>(dialog).text().toStdString();
        dialog.reject();
    });
    QTest::keyClick(&find<QListWidget>("gallery"), Qt::Key_Return);
    EXPECT_THAT(asked, HasSubstr(toUtf8(folder.path() / "report.pdf")));
}

} // namespace soffit::test
