// Keeps all of a toolbar's buttons in sight in a narrow window, or in a language with long words.
#pragma once

class QToolBar;

namespace soffit::ui {

/// From now on, its buttons give up their labels from the right, for as long as there is no room.
void dropLabelsToFit(QToolBar& bar);

} // namespace soffit::ui
