// The parts of the window that every panel and command may use.
#pragma once

class QWidget;

namespace soffit::ui {

class Display;
class SceneFeeder;
class Session;
class Viewport;

struct Workbench {
    QWidget& window;
    Session& session;
    Display& display;
    Viewport& viewport;
    SceneFeeder& feeder;
};

} // namespace soffit::ui
