// make-samples FOLDER: writes the sample bridge with its photos and analysis cases. Every run gives the same bytes.
#include "core/base/files.h"
#include "resources/samples/damage.h"
#include "resources/samples/layout.h"
#include "resources/samples/photos.h"

#include <fmt/core.h>

namespace soffit::samples {
namespace {

constexpr const char* emptyModel = R"(ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('ViewDefinition [DesignTransferView]'),'2;1');
FILE_NAME('three-span-bridge.ifc','2026-01-01T00:00:00',(''),(''),'Soffit','Soffit sample generator','');
FILE_SCHEMA(('IFC4'));
ENDSEC;
DATA;
ENDSEC;
END-ISO-10303-21;
)";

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
    {{"face": [{middle:g}, {y:g}, {top:g}], "traction": [0, 0, -60000]}}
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

void writeSamples(const std::filesystem::path& folder) {
    ifc::Document document = ifc::Document::fromText(emptyModel);
    document.edit(Text::verbatim("Build the sample"), [&](ifc::Transaction& edit) {
        Author author(edit);
        addDamage(author, addBridge(author, edit, document));
    });
    writePhotos(folder);
    writeFileAtomically(folder / "three-span-bridge.spalled-girder.case.json", girderCase());
    writeFileAtomically(folder / "three-span-bridge.steel-diaphragm.case.json", diaphragmCase());
    document.write(folder / "three-span-bridge.ifc");
}

} // namespace
} // namespace soffit::samples

int main(int count, char** words) {
    if (count != 2) {
        std::fputs("Usage: make-samples FOLDER\n", stderr);
        return 2;
    }
    try {
        soffit::samples::writeSamples(soffit::pathFromUtf8(words[1]));
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
