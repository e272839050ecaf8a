#include "ui/analyse/case_list.h"

#include "core/ifc/objects.h"
#include "ui/common/icons.h"
#include "ui/common/wording.h"
#include "ui/scene/scene_feeder.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

#include <QDir>

namespace soffit::ui {
namespace {

constexpr int automaticRow = 0;
constexpr int firstFileRow = 3;

/// Throws Refusal.
CaseChoice choiceFor(const std::filesystem::path& file, const ifc::Document& document) {
    QString title = pathToQString(file.filename());
    const QString model = pathToQString(document.storage().path().stem()) + '.';
    for (const QLatin1String ending : {QLatin1String(".json"), QLatin1String(".case")})
        if (title.endsWith(ending, Qt::CaseInsensitive)) title.chop(ending.size());
    CaseChoice choice{title.startsWith(model) ? title.mid(model.size()) : title, file};
    for (const std::string& element : analysis::readCase(file).elements)
        choice.elements.push_back(ifc::findElement(document, element).id());
    std::ranges::sort(choice.elements);
    return choice;
}

} // namespace

CaseList::CaseList(const Workbench& bench) : m_bench(bench) {
    setObjectName("cases");
    setIconSize({16, 16});
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&bench.session, &Session::opened, this, &CaseList::listForModel);
    connect(&bench.session, &Session::selectionChanged, this, &CaseList::followSelection);
    connect(&bench.feeder, &SceneFeeder::planned, this, &CaseList::choiceChanged);
    connect(this, &QListWidget::currentRowChanged, this, &CaseList::choiceChanged);
}

void CaseList::add(CaseChoice choice) {
    auto* item = new QListWidgetItem(iconOf(choice.file.empty() ? Icon::Analyse : Icon::Document), choice.title);
    item->setToolTip(asToolTip(choice.file.empty()
                                   ? tr("The selected elements under their own weight. The automatic "
                                        "case holds an upright element at its base, and any other at both ends.")
                                   : pathToQString(choice.file)));
    m_choices.push_back(std::move(choice));
    addItem(item);
}

void CaseList::listForModel() {
    m_choices.clear();
    clear();
    if (!m_bench.session.model()) return;
    add({tr("Own weight, held at its ends or base"), {}, analysis::Preset::Automatic});
    add({tr("Own weight, simply supported"), {}, analysis::Preset::SimplySupported});
    add({tr("Own weight, cantilever"), {}, analysis::Preset::Cantilever});
    const QFileInfo model(pathToQString(m_bench.session.document().storage().path()));
    for (const QFileInfo& file : model.absoluteDir().entryInfoList({"*.case.json"}, QDir::Files, QDir::Name)) {
        if (!file.fileName().startsWith(model.completeBaseName() + '.')) continue;
        try {
            add(choiceFor(toPath(file.filePath()), m_bench.session.document()));
        } catch (const Refusal&) {
            // It is listed all the same, and Solve says what is wrong with it.
            add({file.fileName(), toPath(file.filePath())});
        }
    }
    setCurrentRow(count() > firstFileRow ? firstFileRow : automaticRow);
}

bool CaseList::addFile(const std::filesystem::path& file) {
    try {
        CaseChoice choice = choiceFor(file, m_bench.session.document());
        const auto row = static_cast<int>(std::ranges::find(m_choices, file, &CaseChoice::file) - m_choices.begin());
        if (row == count()) add(choice);
        m_choices[row] = choice;
        setCurrentRow(row);
        m_bench.session.select(choice.elements);
        return true;
    } catch (const Refusal& refusal) {
        m_bench.session.refuse(refusal.problems());
        return false;
    }
}

std::vector<Id> CaseList::selectedBodies() const {
    const Model& model = *m_bench.session.model();
    const std::vector<Id>& drawn = m_bench.display.drawnProducts();
    if (m_bench.session.selection().empty()) return drawn.size() == 1 ? drawn : std::vector<Id>();
    std::set<Id> bodies;
    for (Id selected : m_bench.session.selection()) {
        if (const damage::Defect* defect = model.defects.find(selected)) selected = defect->host;
        if (selected == Id::None) continue;
        // An assembly stands for its parts, but a beam does not bring its rebar along.
        for (const Id part :
             std::ranges::binary_search(drawn, selected) ? std::vector{selected} : model.withParts({selected}))
            if (std::ranges::binary_search(drawn, part)) bodies.insert(part);
    }
    return {bodies.begin(), bodies.end()};
}

void CaseList::followSelection() {
    if (currentRow() < 0) return;
    const std::vector<Id> bodies = m_bench.session.selection().empty() ? std::vector<Id>() : selectedBodies();
    if (!bodies.empty() && m_choices[currentRow()].elements != bodies) {
        const auto match = std::ranges::find(m_choices, bodies, &CaseChoice::elements);
        if (match != m_choices.end() || currentRow() >= firstFileRow)
            setCurrentRow(match != m_choices.end() ? static_cast<int>(match - m_choices.begin()) : automaticRow);
    }
    if (m_bench.session.selection().empty() && currentRow() < firstFileRow && count() > firstFileRow)
        setCurrentRow(firstFileRow);
    Q_EMIT choiceChanged();
}

CaseChoice CaseList::choice() const {
    if (currentRow() < 0 || m_choices.empty()) return {};
    CaseChoice choice = m_choices[currentRow()];
    if (choice.file.empty()) choice.elements = selectedBodies();
    return choice;
}

} // namespace soffit::ui
