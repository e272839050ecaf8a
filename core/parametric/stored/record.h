// The parametric girders of a model, as they are stored in either dialect.
#pragma once

#include "core/ifc/dialects.h"
#include "core/parametric/definition.h"

namespace soffit::parametric {

class Rewriter;

struct Record {
    Definition definition;
    /// The GlobalIds of the products that were made from it, by Part::key.
    std::map<std::string, std::string> products;
    /// False if the definition was changed, by hand or by another program, after they were made.
    bool isBuilt = true;
};

/// By instance number.
[[nodiscard]] std::vector<ifc::Instance> girdersOf(const ifc::Document& document);
/// With that name or GlobalId, or with none given the only one. Refuses a choice that is not clear.
[[nodiscard]] ifc::Instance findGirder(const ifc::Document& document, std::string_view name = {});

/// Refuses what cannot be read. The formulas are not worked out.
[[nodiscard]] Record readRecord(const ifc::Document& document, Id girder);
/// In the dialect of the edit.
void writeRecord(Rewriter& out, Id girder, const Record& record);
/// What the user should know about it before relying on its solids. Warnings.
[[nodiscard]] Problems doubtsAbout(const ifc::Instance& girder, const Record& record);

[[nodiscard]] ifc::DialectMapping parametricMapping();

} // namespace soffit::parametric
