// What the readers and writers of stored cases share.
#pragma once

#include "core/analysis/stored/anatomy.h"
#include "core/ifc/objects.h"

namespace soffit::analysis {

/// Gives the case its load case and its body, if it lacks them.
Anatomy completed(ifc::Transaction& edit, Id model);
/// Gives the case a result group, if it lacks one.
void addResultGroup(ifc::Transaction& edit, Anatomy& anatomy);

/// Runs `read`, and sets the cause of a refusal into `what`, after the case's name.
auto withContext(const ifc::Instance& model, const Text& what, const Text& remedy, const auto& read) {
    try {
        return read();
    } catch (const Refusal& refusal) {
        const Problem& cause = refusal.problems().front();
        throw Refusal(cause.where.instance != Id::None ? cause.where : model.place(),
                      what.arg(ifc::labelOf(model)).arg(cause.what), remedy);
    }
}

} // namespace soffit::analysis
