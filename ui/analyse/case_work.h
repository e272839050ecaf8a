// The slow work on the current case: solving, comparing, and editing its particles. It all runs in the background.
#pragma once

#include "core/analysis/editing/particle_edits.h"
#include "core/analysis/set_up.h"
#include "ui/analyse/study.h"
#include "ui/session/model.h"

#include <deque>

namespace soffit::ui {

class CaseWork : public QObject {
    Q_OBJECT

public:
    /// What a case is compared with. Each is a stored case of its own, which Solve keeps in step.
    enum class Twin { OtherShape, LastInspection, OtherMethod };
    using ParticleEdit = std::function<analysis::Particles(const analysis::ParticleEditor&)>;

    struct Convergence {
        /// Of the case, as it was then.
        Id id = Id::None;
        std::string fingerprint;
        std::vector<analysis::Density> densities;
    };

    CaseWork(const Workbench& bench, Study& study);

    /// Elements that have no case yet get one under their own weight.
    void solve();
    void compareWith(Twin twin);
    /// Empty if the case has no such twin.
    [[nodiscard]] std::optional<analysis::StoredCase> twinOf(const analysis::StoredCase& stored, Twin twin) const;
    void studyConvergence();

    /// They take their turns, and each is one undo step.
    void editParticles(const Text& step, ParticleEdit edit);
    void importCloud(const analysis::CloudFile& file);
    /// These three look at the bodies' shapes first.
    void supportBy(analysis::Preset preset);
    void changeKind(analysis::Kind kind);
    void changePlane(analysis::Aspect aspect);

Q_SIGNALS:
    void solved();
    void converged(const soffit::ui::CaseWork::Convergence& study);

private:
    /// Asks for the values that are missing. False if the user cancels.
    bool completeMaterials();
    /// With `twin`, which it is then compared with, and with each twin that it has.
    void start(std::optional<Twin> twin, bool keepsCurrentResult);
    void startNextParticleEdit();
    /// Stores what `work` finds, on the model as it is by then. It is dropped if the case has changed meanwhile.
    using Storing = std::function<void(ifc::Transaction&, const ifc::Document&, const Progress&)>;
    Progress workAndStore(const Text& step, const std::function<Storing(const ifc::Document&, const Progress&)>& work,
                          const std::function<void()>& then, bool storesOnlyParticles = false);
    struct Pending {
        Text step;
        Storing storing;
        std::function<void()> then;
        /// The case and the model from which it was found.
        analysis::StoredCase source;
        ModelPointer basis;
        bool storesOnlyParticles;
    };
    /// Runs in the background, and returns what is left for the window's thread.
    std::function<void()> store(const Pending& pending, const ModelPointer& model, const Progress& progress);

    Workbench m_bench;
    Study& m_study;
    Progress m_solving;
    std::deque<std::pair<Text, ParticleEdit>> m_particleEdits;
    /// The running edit of particles holds it, however that ends.
    std::weak_ptr<void> m_editing;
};

} // namespace soffit::ui
