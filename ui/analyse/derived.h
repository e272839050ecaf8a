// What the window needs of a case beyond its set-up. It is read and computed in the background.
#pragma once

#include "core/analysis/editing/workpiece.h"
#include "core/analysis/review/comparison.h"
#include "core/analysis/stored/stored_cases.h"

#include <QString>

namespace soffit::ui {

/// A stored result, or one from another program.
struct Solved {
    QString name;
    std::shared_ptr<const analysis::Result> result;
    std::shared_ptr<const analysis::Sampler> sampler;
    std::string stamp;
    std::optional<Text> whyOutOfDate;
};

/// Takes the result from `known` if that is still the stored one. It has none if the case has none.
[[nodiscard]] Solved readSolved(const ifc::Document& document, const analysis::StoredCase& stored, const Solved* known,
                                const Progress& progress);

/// The case as it is solved: with its kept particles.
[[nodiscard]] analysis::Case withParticles(const ifc::Document& document, const analysis::StoredCase& stored,
                                           const Progress& progress);
/// Those that the model has, in the case's order. Id::None for any other.
[[nodiscard]] std::vector<Id> bodiesOf(const ifc::Document& document, const analysis::Case& setup);
/// It changes whenever anything but the particles does on which a result of the case depends.
[[nodiscard]] std::string stateOf(const ifc::Document& document, const analysis::Case& setup);
/// Whether particles that suit the one would suit the other, given the same damage.
[[nodiscard]] bool haveSameLayout(const analysis::Case& one, const analysis::Case& other);

/// Whether Compare has made it of `original`, and it still differs from that only in its damage or its method.
[[nodiscard]] bool isTwinOf(const analysis::StoredCase& twin, const analysis::StoredCase& original);

struct Derived {
    /// From which the rest was derived.
    analysis::StoredCase source;
    std::size_t shapeEdits = 0;

    /// Null if it was refused, which `problems` then says.
    std::shared_ptr<const analysis::Workpiece> workpiece;
    Problems problems;
    /// Those that a solve would take. Null unless they are wanted.
    std::shared_ptr<const analysis::Particles> particles;
    Problems particleProblems;
    std::map<Id, Solved> results;
    /// `sampledResult` at the nodes of the case's own.
    std::shared_ptr<const analysis::Samples> samples;
    std::array<std::shared_ptr<const analysis::Result>, 2> sampledPair;
};

struct DerivingTask {
    ifc::Document document;
    analysis::StoredCase source;
    std::size_t shapeEdits = 0;
    bool wantsParticles = false;
    /// The other cases whose results are wanted.
    std::vector<analysis::StoredCase> others;
    /// It goes before the case that `source` is compared with.
    std::optional<Solved> foreign;
};

/// Keeps of `known` whatever still holds.
[[nodiscard]] Derived derive(const DerivingTask& task, const Derived& known, const Progress& progress);

} // namespace soffit::ui
