#include "resources/samples/cases.h"

#include "core/analysis/case_text.h"
#include "core/analysis/stored/stored_cases.h"
#include "resources/samples/layout.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace soffit::samples {
namespace {

/// The girder alone, simply supported, under its own weight and 30 kN/m.
std::string girderCase() {
    return fmt::format(R"({{
  "elements": ["{name}"],
  "kind": "plane-stress",
  "plane": {{"origin": [{middle:g}, {y:g}, {axis:g}], "normal": [0, 1, 0]}},
  "view": "damaged",
  "particles": {{"count": 5000, "seed": 1}},
  "supports": [
    {{"face": [{start:g}, {y:g}, {axis:g}], "fix": "z"}},
    {{"face": [{end:g}, {y:g}, {axis:g}], "fix": "z"}},
    {{"point": [{start:g}, {y:g}, {axis:g}], "fix": "x"}}
  ],
  "loads": [
    {{"gravity": [0, 0, -9.81]}},
    {{"face": [{middle:g}, {y:g}, {top:g}], "intact": true, "traction": [0, 0, -60000]}}
  ],
  "probes": [[{middle:g}, {y:g}, {top:g}], [{middle:g}, {y:g}, {soffit:g}]]
}}
)",
                       fmt::arg("name", spalledGirderName), fmt::arg("start", supportLines[1]),
                       fmt::arg("middle", midSpan), fmt::arg("end", supportLines[2]), fmt::arg("y", girderLines[0]),
                       fmt::arg("soffit", girderSoffit), fmt::arg("axis", (girderSoffit + deckSoffit) / 2),
                       fmt::arg("top", deckSoffit));
}

/// The plate hangs between its girders, and carries 600 kN from the deck.
std::string diaphragmCase() {
    return fmt::format(R"({{
  "elements": ["{name}"],
  "kind": "plane-stress",
  "plane": {{"origin": [{x:g}, 0, {axis:g}], "normal": [1, 0, 0]}},
  "view": "damaged",
  "particles": {{"count": 4000, "seed": 1}},
  "supports": [
    {{"face": [{x:g}, -{side:g}, {axis:g}], "fix": "z"}},
    {{"face": [{x:g}, {side:g}, {axis:g}], "fix": "z"}},
    {{"point": [{x:g}, -{side:g}, {axis:g}], "fix": "y"}}
  ],
  "loads": [{{"face": [{x:g}, 0, {top:g}], "force": [0, 0, -600000]}}],
  "probes": [[{x:g}, 0, {top:g}], [{x:g}, 0, {bottom:g}]]
}}
)",
                       fmt::arg("name", diaphragmName), fmt::arg("x", midSpan), fmt::arg("side", diaphragmHalfWidth),
                       fmt::arg("bottom", diaphragmBottom), fmt::arg("axis", (diaphragmBottom + deckSoffit) / 2),
                       fmt::arg("top", deckSoffit));
}

} // namespace

void storeCase(ifc::Document& document, const std::string& name, const std::string& json) {
    const analysis::Case setup = caseFromJson(nlohmann::ordered_json::parse(json), {}, analysis::CaseForm::File);
    document.edit({}, [&](ifc::Transaction& edit) { addCase(edit, document, name, setup); });
}

void addBridgeCases(ifc::Document& document) {
    storeCase(document, "Spalled girder", girderCase());
    storeCase(document, "Steel diaphragm", diaphragmCase());
}

} // namespace soffit::samples
