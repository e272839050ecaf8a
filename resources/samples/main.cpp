// make-samples FOLDER: writes the sample models, with their photos and analysis cases.
#include "core/base/files.h"
#include "resources/samples/cases.h"
#include "resources/samples/damage.h"
#include "resources/samples/examples.h"
#include "resources/samples/photos.h"

#include <fmt/core.h>

namespace soffit::samples {
namespace {

constexpr const char* emptyModel = R"(ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('ViewDefinition [DesignTransferView]'),'2;1');
FILE_NAME('{}','2026-01-01T00:00:00',(''),(''),'Soffit','Soffit sample generator','');
FILE_SCHEMA(('IFC4'));
ENDSEC;
DATA;
ENDSEC;
END-ISO-10303-21;
)";

void writeModel(const std::filesystem::path& file, const std::function<void(ifc::Document&)>& fill) {
    ifc::Document document = ifc::Document::fromText(fmt::format(emptyModel, toUtf8(file.filename())));
    fill(document);
    document.write(file);
}

void writeSamples(const std::filesystem::path& folder) {
    writePhotos(folder);
    writeModel(folder / "steel-inclusion.ifc", addInclusion);
    writeModel(folder / "box-girder-diaphragm.ifc", addDiaphragm);
    writeModel(folder / "three-span-bridge.ifc", [](ifc::Document& document) {
        document.edit({}, [&](ifc::Transaction& edit) {
            Author author(edit, "An invented bridge, with invented damage");
            addDamage(author, addBridge(author, edit, document));
        });
        addBridgeCases(document);
    });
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
