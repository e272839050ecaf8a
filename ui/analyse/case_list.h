// The cases on offer: the case files that lie beside the model or were opened, and ready-made ones for the selection.
#pragma once

#include "core/analysis/presets.h"
#include "ui/scene/workbench.h"

#include <QListWidget>

namespace soffit::ui {

struct CaseChoice {
    QString title;
    /// Empty for a ready-made case.
    std::filesystem::path file;
    analysis::Preset preset = analysis::Preset::Automatic;
    /// Those that the file names, or else the selected ones.
    std::vector<Id> elements;
};

/// It follows the selection: to the case file that names just those elements, or else to a ready-made case.
class CaseList : public QListWidget {
    Q_OBJECT

public:
    explicit CaseList(const Workbench& bench);

    [[nodiscard]] CaseChoice choice() const;
    /// Adds it to the list and chooses it. False if it is refused, which has then been reported.
    bool addFile(const std::filesystem::path& file);

Q_SIGNALS:
    void choiceChanged();

private:
    void listForModel();
    void add(CaseChoice choice);
    void followSelection();
    [[nodiscard]] std::vector<Id> selectedBodies() const;

    Workbench m_bench;
    std::vector<CaseChoice> m_choices;
};

} // namespace soffit::ui
