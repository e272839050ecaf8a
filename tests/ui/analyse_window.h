// A window in the Analyse workspace, which tests drive with clicks and drags.
#pragma once

#include "tests/ui/window_test.h"
#include "ui/analyse/analyse_workspace.h"

namespace soffit::test {

class AnalyseWindow : public WindowTest {
protected:
    [[nodiscard]] ui::AnalyseWorkspace& analyse() const { return *window->findChild<ui::AnalyseWorkspace*>(); }
    [[nodiscard]] const ui::Study& study() const { return analyse().study(); }
    [[nodiscard]] const analysis::Case& setup() const { return study().current()->setup; }
    /// These two throw if there is none.
    [[nodiscard]] const analysis::Result& result() const;
    [[nodiscard]] const analysis::Particles& particles() const;

    /// Opens the drop-down list, and clicks the entry that has this text.
    void choose(const char* list, const QString& text);
    void tick(const char* box);
    void showPage(ui::Study::Page page);
    void hoverAt(const Vector3& point);
    void dragThrough(const std::vector<Vector3>& points);
    /// A model of the solver's tests, in the workspace, with the case of the same name if `withCase`.
    void openReference(const std::string& name, bool withCase);
    /// Compares the probes with those of the reference of that name.
    static void expectReference(const analysis::Result& found, const std::string& name);
};

} // namespace soffit::test
