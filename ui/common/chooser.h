// Asks the user to choose from a list that may be long.
#pragma once

#include <QStringList>

#include <optional>

class QWidget;

namespace soffit::ui {

/// The index of the choice. Empty if the user cancels.
[[nodiscard]] std::optional<int> chooseFrom(QWidget& parent, const QString& title, const QStringList& choices);

} // namespace soffit::ui
