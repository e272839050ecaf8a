#include "core/analysis/deck/deck.h"

#include "core/analysis/deck/case_elements.h"
#include "core/analysis/deck/deck_text.h"
#include "core/analysis/solvable.h"
#include "core/analysis/stages.h"

namespace soffit::analysis {

std::string deckOf(const ifc::Document& document, const Case& analysisCase, const Progress& progress) {
    try {
        requireSolvable(analysisCase);
        const auto elementsFor = analysisCase.kind == Kind::Solid ? deck::solidElementsOf : deck::planeElementsOf;
        deck::ElementModel model = elementsFor(document, analysisCase, progress.part(0, 0.8));
        model.gravity = model.vectorOf(analysisCase.gravity);
        for (const Vector3& probe : analysisCase.probes)
            model.probes.push_back(model.pointOf(probe));
        return deck::textOf(model, stage(progress, 0.8, 1, Text("Writing the deck")));
    } catch (const Refusal& refusal) {
        throw Refusal(placedIn(analysisCase.file, refusal.problems()));
    }
}

} // namespace soffit::analysis
