// Small widgets that many panels use.
#pragma once

#include <QLabel>

#include <functional>

class QAbstractItemView;
class QComboBox;
class QToolButton;

namespace soffit::ui {

enum class Icon : char16_t;

/// It wraps, and never reads its text as HTML.
[[nodiscard]] QLabel* plainLabel(const QString& text = {});
[[nodiscard]] QLabel* heading(const QString& text, double scale = 1);
[[nodiscard]] QLabel* quietLabel(const QString& text = {});
/// In red.
[[nodiscard]] QLabel* complaintLabel();
/// It may be narrower than its longest entry.
[[nodiscard]] QComboBox* narrowBox(const char* name, int leastLetters);
[[nodiscard]] QToolButton* iconButton(Icon icon, const QString& toolTip, const std::function<void()>& run);

/// Shows `hint` in the view whenever it has no rows.
QLabel* showWhenEmpty(QAbstractItemView& view, const QString& hint);

} // namespace soffit::ui
