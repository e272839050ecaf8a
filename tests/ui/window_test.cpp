#include "tests/ui/window_test.h"

#include "core/ifc/objects.h"
#include "ui/common/wording.h"
#include "ui/window/start_up.h"

#include <QApplication>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QPushButton>
#include <QSettings>
#include <QTest>
#include <QToolButton>

namespace soffit::test {
namespace {

/// Clicks its way through the menu and its submenus. False if the action is in none of them.
template <class Menu>
bool clickInMenu(Menu& menu, QAction& wanted, bool dryRun) {
    for (QAction* entry : menu.actions()) {
        if (entry != &wanted && (entry->menu() == nullptr || !clickInMenu(*entry->menu(), wanted, true))) continue;
        if (dryRun) return true;
        QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(entry).center());
        if (entry == &wanted) return true;
        // A submenu opens after a delay.
        return QTest::qWaitFor([&] { return entry->menu()->isVisible(); }) &&
               (QTest::qWaitForWindowExposed(entry->menu()) && clickInMenu(*entry->menu(), wanted, false));
    }
    return false;
}

void appendRows(const QAbstractItemModel& model, const QModelIndex& parent, const std::string& indent,
                std::string& text) {
    for (int row = 0; row < model.rowCount(parent); ++row) {
        QStringList cells;
        for (QModelIndex cell = model.index(row, 0, parent); cell.isValid();
             cell = cell.siblingAtColumn(cell.column() + 1))
            cells << cell.data().toString();
        text.append(indent).append(cells.join('\t').toStdString()).append("\n");
        appendRows(model, model.index(row, 0, parent), indent + ' ', text);
    }
}

} // namespace

void WindowTest::SetUpTestSuite() {
    if (qApp != nullptr) return;
    static std::string program = "soffit";
    static int count = 1;
    static std::array<char*, 2> words{program.data(), nullptr};
    ui::prepareQt();
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    // It lives until the process ends, since Qt cannot be shut down from a static destructor.
    new QApplication(count, words.data());
    QLocale::setDefault(QLocale::c());
    ui::setUpApplication("en");
}

void WindowTest::SetUp() {
    QSettings::setDefaultFormat(QSettings::IniFormat);
    for (const QSettings::Format format : {QSettings::IniFormat, QSettings::NativeFormat})
        QSettings::setPath(format, QSettings::UserScope, ui::pathToQString(folder.path()));
    window = std::make_unique<ui::MainWindow>();
    window->show();
    ASSERT_TRUE(QTest::qWaitForWindowExposed(window.get()));
    m_dialogWatch = std::make_unique<QTimer>();
    QObject::connect(m_dialogWatch.get(), &QTimer::timeout, [this] { answerDialog(); });
    m_dialogWatch->start(50);
}

void WindowTest::TearDown() {
    EXPECT_TRUE(m_answers.empty()) << "A dialog did not open.";
}

void WindowTest::answerDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr) return;
    if (!m_answers.empty()) {
        m_answers.front()(*dialog);
        m_answers.pop_front();
    }
    if (!dialog->isVisible()) return;
    ADD_FAILURE() << "A dialog was left open: " << dialog->windowTitle().toStdString();
    dialog->reject();
}

void WindowTest::chooseFile(const std::filesystem::path& file) {
    onDialog([file](QDialog& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        ASSERT_NE(name, nullptr) << dialog.windowTitle().toStdString();
        name->setText(ui::pathToQString(file));
        QTest::keyClick(name, Qt::Key_Return);
    });
}

void WindowTest::settle() {
    constexpr int patience = 250'000;
    QTest::qWait(20);
    // One job may lead to the next by way of the event loop.
    do {
        ASSERT_TRUE(QTest::qWaitFor([&] { return bench().session.jobs().isIdle(); }, patience));
        QTest::qWait(20);
    } while (!bench().session.jobs().isIdle());
}

void WindowTest::open(const std::filesystem::path& file) {
    chooseFile(file);
    click("file.open");
}

void WindowTest::click(const char* action) {
    auto& wanted = find<QAction>(action);
    ASSERT_TRUE(wanted.isEnabled()) << wanted.toolTip().toStdString();
    const QList<QToolButton*> buttons = window->findChildren<QToolButton*>();
    const auto button = std::ranges::find_if(
        buttons, [&](QToolButton* one) { return one->defaultAction() == &wanted && one->isVisible(); });
    if (button != buttons.end())
        QTest::mouseClick(*button, Qt::LeftButton);
    else
        ASSERT_TRUE(clickInMenu(*window->menuBar(), wanted, false)) << action << " cannot be reached.";
    settle();
}

void WindowTest::click(QAbstractItemView& view, const QString& text) {
    const QModelIndexList rows = view.model()->match(view.model()->index(0, 0), Qt::DisplayRole, text, 1,
                                                     Qt::MatchRecursive | Qt::MatchContains);
    ASSERT_FALSE(rows.isEmpty()) << text.toStdString() << " is not in\n" << textOf(view);
    view.scrollTo(rows.front());
    const QRect cell = view.visualRect(rows.front());
    // Near its left end, where a check box would be.
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, {cell.left() + 10, cell.center().y()});
    settle();
}

void WindowTest::clickAt(const Vector3& point, Qt::KeyboardModifiers modifiers) {
    QTest::mouseClick(&bench().viewport, Qt::LeftButton, modifiers, pixelOf(point));
    settle();
}

void WindowTest::type(QLineEdit& field, const QString& text) {
    ASSERT_TRUE(field.isVisible()) << field.objectName().toStdString();
    QApplication::setActiveWindow(window.get());
    QTest::mouseClick(&field, Qt::LeftButton);
    field.selectAll();
    QTest::keyClicks(&field, text);
    QTest::keyClick(&field, Qt::Key_Tab);
    settle();
}

void WindowTest::confirm(QDialog& dialog) {
    QTest::mouseClick(dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok), Qt::LeftButton);
}

void WindowTest::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    // There is no window manager to give the window the keyboard.
    QApplication::setActiveWindow(window.get());
    bench().viewport.setFocus();
    QTest::keyClick(&bench().viewport, key, modifiers);
    settle();
}

QPoint WindowTest::pixelOf(const Vector3& point) const {
    return ui::toPoint(bench().viewport.camera().project(point).value()).toPoint();
}

QColor WindowTest::colourAt(const Vector3& point) {
    bench().viewport.drawNow();
    return bench().viewport.grabFramebuffer().pixelColor(pixelOf(point) * bench().viewport.devicePixelRatioF());
}

std::vector<std::string> WindowTest::selectedNames() const {
    std::vector<std::string> names;
    for (const Id object : bench().session.selection())
        names.push_back(ifc::nameOf(bench().session.document().find(object)));
    return names;
}

std::string WindowTest::textOf(const QAbstractItemView& view) {
    std::string text;
    appendRows(*view.model(), {}, "", text);
    return text;
}

std::string WindowTest::notice() const {
    const auto& label = find<QLabel>("notice");
    return label.isVisible() ? label.text().toStdString() : "";
}

} // namespace soffit::test
