#include "ui/session/session.h"

#include "ui/common/wording.h"

#include <QSettings>

namespace soffit::ui {
namespace {

constexpr auto unitsKey = "usUnits";

Problems editedMeanwhile() {
    return {
        {.what = Text("The model was edited or saved meanwhile, so this was not done."), .remedy = Text("Try again.")}};
}

} // namespace

Session::Session() : m_unitSystem(QSettings().value(unitsKey).toBool() ? UnitSystem::US : UnitSystem::Metric) {
    connect(&m_jobs, &Jobs::refused, this, &Session::refuse);
}

void Session::open(const std::filesystem::path& path, const std::function<void()>& then) {
    m_opening.cancel();
    m_opening = m_jobs.start(
        Text("Reading %1").arg(path.filename()), [this, path, then, before = m_model](const Progress& progress) {
            return [this, then, before, model = std::make_shared<const Model>(ifc::Document::open(path, progress))] {
                if (begin(before, model) && then) then();
            };
        });
}

bool Session::begin(const ModelPointer& before, ModelPointer model) {
    const bool wouldLoseEdits = m_model && m_model != before && document().isModified();
    wouldLoseEdits ? refuse(editedMeanwhile()) : adopt(std::move(model));
    return !wouldLoseEdits;
}

void Session::close() {
    adopt(nullptr);
}

void Session::adopt(ModelPointer model) {
    m_jobs.cancelAll();
    m_model = std::move(model);
    m_selection.clear();
    m_problems.clear();
    Q_EMIT opened();
    Q_EMIT selectionChanged();
    setProblems(Source::File, m_model ? document().problems() : Problems());
}

void Session::save(const std::filesystem::path& path, const std::function<void()>& then) {
    const auto ended = std::make_shared<std::promise<void>>();
    const auto work = [this, path, then, ended, written = m_model,
                       former = std::exchange(m_saving, ended->get_future())](const Progress& progress) {
        // Otherwise an older save could replace a newer.
        if (former.valid()) former.wait();
        ended->set_value_at_thread_exit();
        return [this, path, then, written, problems = written->document.write(path, progress)] {
            if (!m_model || &document().store().source() != &written->document.store().source()) return;
            ifc::Document current = document();
            current.markSaved(written->document, path);
            m_model = std::make_shared<const Model>(std::move(current));
            Q_EMIT saved();
            if (!problems.empty()) setProblems(Source::Export, problems);
            if (then) document().isModified() ? refuse(editedMeanwhile()) : then();
        };
    };
    m_jobs.start(Text("Saving %1").arg(path.filename()), work, Jobs::Kind::Essential);
}

bool Session::change(const std::function<ifc::Document::ChangePointer(ifc::Document&)>& apply) {
    ifc::Document changed = document();
    const bool hasBorrowed = !m_borrowed.empty();
    for (const auto& [name, file] : std::exchange(m_borrowed, {}))
        changed.borrow(name, file);
    ifc::Document::ChangePointer step;
    try {
        step = apply(changed);
    } catch (const Refusal& refusal) {
        refuse(refusal.problems());
        return false;
    }
    if (step || hasBorrowed) announce(std::make_shared<const Model>(std::move(changed)), step ? *step : step::Change());
    return true;
}

void Session::announce(ModelPointer model, const step::Change& change) {
    const bool areOnlyParticles = model->sharesViewsWith(*m_model);
    m_model = std::move(model);
    // An edit that works outdates the refusal of the last.
    if (m_problems.erase(Source::Command) != 0) Q_EMIT problemsChanged();
    if (areOnlyParticles) return particlesEdited();
    const bool lostSelection = std::erase_if(m_selection, [&](Id id) { return !document().find(id); }) != 0;
    Q_EMIT edited(change);
    if (lostSelection) Q_EMIT selectionChanged();
}

bool Session::edit(const Text& name, const EditWork& work) {
    return change(
        [&](ifc::Document& target) { return target.edit(name, [&](ifc::Transaction& edit) { work(edit, target); }); });
}

bool Session::takeEdit(const ModelPointer& before, const ModelPointer& after) {
    const bool isCurrent = m_model == before;
    if (isCurrent)
        announce(after, *after->document.nextUndo());
    else
        refuse(editedMeanwhile());
    return isCurrent;
}

void Session::undo() {
    change(&ifc::Document::undo);
}

void Session::redo() {
    change(&ifc::Document::redo);
}

void Session::select(std::vector<Id> objects) {
    if (objects == m_selection) return;
    m_selection = std::move(objects);
    Q_EMIT selectionChanged();
}

void Session::toggleSelected(Id object) {
    std::vector<Id> objects = m_selection;
    if (std::erase(objects, object) == 0) objects.push_back(object);
    select(std::move(objects));
}

Problems Session::problems() const {
    Problems all;
    for (const auto& [source, problems] : m_problems)
        all.insert(all.end(), problems.begin(), problems.end());
    return all;
}

void Session::setProblems(Source source, Problems problems) {
    // A new attempt outdates the refusal of the last.
    if (m_model && (source == Source::Analysis || source == Source::Frame || source == Source::Export))
        m_problems.erase(Source::Command);
    m_problems[source] = std::move(problems);
    Q_EMIT problemsChanged();
}

void Session::refuse(const Problems& problems) {
    setProblems(Source::Command, problems);
    const QString place = placeOf(problems.front());
    QString message = (place.isEmpty() ? place : place + ": ") + messageOf(problems.front());
    if (problems.size() > 1)
        message += ' ' + tr("The list of problems has %n more.", nullptr, static_cast<int>(problems.size() - 1));
    Q_EMIT notice(Severity::Error, message);
}

void Session::setUnitSystem(UnitSystem system) {
    m_unitSystem = system;
    QSettings().setValue(unitsKey, system == UnitSystem::US);
    Q_EMIT unitsChanged();
}

} // namespace soffit::ui
