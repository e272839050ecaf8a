// A window that tests drive as a user would: with clicks and keys.
#pragma once

#include "tests/support/support.h"
#include "ui/window/main_window.h"

#include <QAbstractItemView>
#include <QDialog>
#include <QLineEdit>

namespace soffit::test {

class WindowTest : public ::testing::Test {
protected:
    static void SetUpTestSuite();
    void SetUp() override;
    void TearDown() override;

    template <class Widget>
    [[nodiscard]] Widget& find(const char* name) const {
        auto* widget = window->findChild<Widget*>(name);
        if (widget == nullptr) throw std::runtime_error(std::string("The window has no ") + name);
        return *widget;
    }
    [[nodiscard]] const ui::Workbench& bench() const { return window->bench(); }

    /// All of these then wait until no work is left in the background.
    void open(const std::filesystem::path& file);
    /// On the action's toolbar button, or else through the menu bar.
    void click(const char* action);
    void click(QAbstractItemView& view, const QString& text);
    void clickAt(const Vector3& point, Qt::KeyboardModifiers modifiers = {});
    void type(QLineEdit& field, const QString& text);
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void settle();

    /// Says what to do with the next dialog that opens. It must close it.
    void onDialog(std::function<void(QDialog&)> answer) { m_answers.push_back(std::move(answer)); }
    void chooseFile(const std::filesystem::path& file);

    [[nodiscard]] QPoint pixelOf(const Vector3& point) const;
    [[nodiscard]] QColor colourAt(const Vector3& point);
    [[nodiscard]] std::vector<std::string> selectedNames() const;
    /// A line for each row, with tabs between the columns and a blank for each level.
    [[nodiscard]] static std::string textOf(const QAbstractItemView& view);
    [[nodiscard]] std::string notice() const;

    /// Clicks the dialog's OK.
    static void confirm(QDialog& dialog);

    ScratchFolder folder;
    std::unique_ptr<ui::MainWindow> window;

private:
    void answerDialog();

    std::list<std::function<void(QDialog&)>> m_answers;
    std::unique_ptr<QTimer> m_dialogWatch;
};

} // namespace soffit::test
