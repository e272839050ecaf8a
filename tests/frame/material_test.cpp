#include "core/frame/material_completion.h"
#include "core/ifc/material_editing.h"
#include "tests/frame/sketch.h"

namespace soffit::frame::test {
namespace {

std::string nearest(std::string_view name, std::string_view category = {}) {
    const ifc::LibraryMaterial* match = ifc::nearestMaterial(name, category);
    return match != nullptr ? match->name : "none";
}

TEST(MaterialLibrary, FindsTheGradeInAName) {
    for (const auto& [name, wanted] : std::map<std::string, std::string>{{"CONCRETE/C40/50", "C40/50"},
                                                                         {"Stahlbeton", "C30/37"},
                                                                         {"Beton C25", "C25/30"},
                                                                         {"STEEL/S275J0", "S275"},
                                                                         {"S355", "S355"},
                                                                         {"Q345", "S355"},
                                                                         {"Metal - Steel - ASTM A992", "ASTM A992"},
                                                                         {"A709 Gr. 36", "ASTM A36"},
                                                                         {"Concrete, 4 ksi", "Concrete 4 ksi"},
                                                                         {"4 ksi", "Concrete 4 ksi"},
                                                                         {"5000Psi", "Concrete 5 ksi"},
                                                                         {"Holz C24", "Timber C24"},
                                                                         {"GL28h", "Glulam GL28h"},
                                                                         {"Asphalt concrete", "none"},
                                                                         {"Glass", "none"},
                                                                         {"", "none"}})
        EXPECT_EQ(nearest(name), wanted) << name;
    EXPECT_EQ(nearest("Default", "steel"), "S235");
}

TEST(MaterialLibrary, HoldsOnlyCompleteAndPlausibleValues) {
    for (const ifc::LibraryMaterial& entry : ifc::materialLibrary()) {
        EXPECT_EQ(nearest(entry.name), entry.name);
        EXPECT_NO_THROW(requireCompleteMaterials({.materials = {{.kind = entry.kind, .values = entry.values}}}))
            << entry.name;
    }
    EXPECT_NEAR(*ifc::nearestMaterial("Concrete 4 ksi")->values.youngsModulus, 24.856e9, 1e6);
}

TEST(MaterialEditing, StoresValuesInTheFilesUnitsAndSchema) {
    for (const std::string schema : {"IFC2X3", "IFC4"}) {
        ifc::Document document = ifc::Document::fromText(
            ifcText(std::string(schema == "IFC4" ? "#1=IFCMATERIAL('S',$,$);" : "#1=IFCMATERIAL('S');") +
                        "#2=IFCSIUNIT(*,.PRESSUREUNIT.,.MEGA.,.PASCAL.);#3=IFCUNITASSIGNMENT((#2));",
                    schema));
        const auto store = [&](const ifc::MaterialValues& values) {
            document.edit(Text("Store"),
                          [&](ifc::Transaction& edit) { ifc::storeMaterialValues(edit, document, Id{1}, values); });
        };
        store(ifc::nearestMaterial("S355")->values);
        store({.youngsModulus = 205e9});
        const ifc::MaterialValues values = ifc::valuesOf(document, document.find(Id{1}));
        EXPECT_EQ(values.youngsModulus, 205e9);
        EXPECT_EQ(values.yieldStrength, 355e6);
        EXPECT_EQ(values.density, 7850);
        EXPECT_THAT(document.text(),
                    HasSubstr(schema == "IFC4" ? "IFCMODULUSOFELASTICITYMEASURE(205000.)" : "(#1,$,205000.,"));
        EXPECT_THAT(document.text(), Not(HasSubstr("210000.")));
        EXPECT_THAT(ifc::Document::fromText(document.text()).problems(), IsEmpty());
    }
}

class MaterialsFile : public testing::Test {
protected:
    Problems supply(std::string_view text) { return supplyFromFile(frame, folder.write("materials.json", text)); }
    std::string refusal(std::string_view text) {
        return refusalOf([&] { supply(text); });
    }

    ScratchFolder folder;
    Frame frame{.materials = {{.name = "Béton", .kind = ifc::MaterialKind::Concrete, .values = {30e9, 0.2, 12.5e9}}}};
};

TEST_F(MaterialsFile, SuppliesValuesAndDropsAShearModulusThatNoLongerFits) {
    EXPECT_THAT(supply(R"({"Béton": {"E": 36e9, "density": 2400}})"), IsEmpty());
    EXPECT_EQ(frame.materials[0].values.youngsModulus, 36e9);
    EXPECT_FALSE(frame.materials[0].values.shearModulus);
    EXPECT_THAT(refusalOf([&] { requireCompleteMaterials(frame); }), HasSubstr("'Béton' lacks alpha, fc"));
}

TEST_F(MaterialsFile, SaysWhatIsWrong) {
    EXPECT_THAT(refusal(R"({"Béton": {"E": 33000}})"), AllOf(HasSubstr("E is 33000 Pa"), HasSubstr("in SI")));
    EXPECT_THAT(refusal(R"({"Béton": {"density": 25}})"), HasSubstr("density is 25"));
    EXPECT_THAT(refusal(R"({"Béton": {"E": "33 GPa"}})"), HasSubstr("E is not a number"));
    EXPECT_THAT(refusal(R"({"Béton": {"rho": 2400}})"), HasSubstr("'rho' is unknown"));
    EXPECT_THAT(refusal("[]"), HasSubstr("not a table"));
    EXPECT_THAT(describeAll(supply(R"({"Steel": {}})")), AllOf(HasSubstr("no material 'Steel'"), HasSubstr("'Béton'")));
}

} // namespace
} // namespace soffit::frame::test
