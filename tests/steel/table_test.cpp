// The table of properties, out and in.
#include "core/base/encoding.h"
#include "core/ifc/objects.h"
#include "core/steel/schedule.h"
#include "core/steel/tables/inventory.h"
#include "core/steel/tables/table_import.h"
#include "tests/steel/models.h"

#include <regex>

namespace soffit::test {
using steel::designSet;
using steel::fabricationSet;
using steel::identitySet;
namespace {

class Tables : public ::testing::Test {
protected:
    /// WEB, FLANGE and PIER stand for their GlobalIds.
    ifc::Changes import(std::string table) {
        for (const auto& [word, id] : {std::pair("WEB", web), {"FLANGE", flange}, {"PIER", pier}})
            table = std::regex_replace(table, std::regex(word), ifc::globalIdOf(document.find(id)));
        return importBytes(table);
    }
    ifc::Changes importBytes(const std::string& bytes) {
        ifc::Changes changes = steel::changesInTable(document, folder.write("table.csv", bytes));
        document.edit({}, [&](ifc::Transaction& edit) { ifc::applyChanges(edit, changes); });
        return changes;
    }
    std::string refusal(const std::string& table) {
        const std::string before = document.text();
        std::string message = refusalOf([&] { import(table); });
        EXPECT_EQ(document.text(), before);
        return message;
    }
    [[nodiscard]] std::string value(Id object, std::string_view set, std::string_view name) const {
        return propertyOf(document, object, set, name);
    }

    ScratchFolder folder;
    ifc::Document document = proxyBridge();
};

constexpr const char* allValues =
    "GlobalId,Class,UniqueCoding,Pset_BridgeElementIdentificationCommon.Name,TypeDesignator,ProductionLotId,"
    "ProductionDate,SerialNumber,PieceMark,LocationNumbe,Installer,InstallationData,Material,Intensity [MPa],"
    "Density [kg/m3],ElasticModulus,PoissonRatio,Pset_BridgeElementIdentificationCommon.Description,Type,SectionForm,"
    "Length [mm],Width (cm),Height [in],Thickness [mm],DesignDeflection [mm],Camber [m],FatigueClass,FabricationCode,"
    "WorkshopID,ProcessingDate,NCProgram,WeldingMethod,HoleConfiguration,CuttingMethod,SurfaceTreatment,CoatingType,"
    "QRCode\n"
    "WEB,IfcSteelBoxGirder,B-1,Box,A,L7,20220801,007,M1,Span2,Firm,25.08.2022,Q370qE,370,7850,\"206,000 "
    "MPa\",0.3,'=1+1,"
    "Main,Box,12500,250,10,16,L/600,-0.08,90 MPa,F-1,W3,16.07.2024,nc://f.nc,SAW,Φ22@100 "
    "mm,Plasma,Sa2.5,Epoxy,qr://b1\n";

} // namespace

TEST_F(Tables, CarryAllThirtyFiveValuesInEachSchemaAndDialect) {
    ASSERT_EQ(steel::definitions().size(), 35);
    for (const char* schema : {"IFC2X3", "IFC4", "IFC4X3_ADD2"}) {
        document = proxyBridge(schema);
        const std::string before = document.text();
        EXPECT_EQ(import(allValues).assignments.size(), 35);
        document.undo();
        EXPECT_EQ(document.text(), before);
        document.redo();
        document = reopened(document);
        EXPECT_THAT(document.text(),
                    AllOf(HasSubstr("IFCLENGTHMEASURE(12500.)"), HasSubstr("IFCPRESSUREMEASURE(370000.)")));
        EXPECT_EQ(value(web, identitySet, "SerialNumber"), "007");
        EXPECT_EQ(value(web, identitySet, "ProductionDate"), "20220801");
        EXPECT_EQ(value(web, identitySet, "InstallationDate"), "2022-08-25");
        EXPECT_EQ(value(web, identitySet, "LocationNumber"), "Span2");
        EXPECT_EQ(value(web, identitySet, "ElasticModulus"), "2.06e+11Pa");
        EXPECT_EQ(value(web, identitySet, "Description"), "=1+1");
        EXPECT_EQ(value(web, designSet, "Height"), "0.254m");
        EXPECT_EQ(value(web, designSet, "DesignDeflection"), "L/600");
        EXPECT_EQ(value(web, fabricationSet, "ProcessingDate"), "2024-07-16");
        EXPECT_EQ(value(web, fabricationSet, "HoleConfiguration"), "Φ22@100 mm");

        const std::string table = toCsv(steel::propertyTable(document));
        EXPECT_THAT(table, AllOf(HasSubstr("Pset_SteelBridgeComponentDesign.Length [m]"),
                                 HasSubstr(",IfcSteelBoxGirder,B-1,"), HasSubstr(",'=1+1,")));
        EXPECT_EQ(toCsv(steel::propertyTable(converted(document, ifc::Dialect::Extended))), table);
        for (const std::string& own :
             {table, toCsv(steel::scheduleTable(document, steel::scheduleOf(document))),
              toCsv(steel::scheduleTable(document, steel::scheduleOf(document), UnitSystem::US))}) {
            const ifc::Changes again = importBytes(own);
            EXPECT_TRUE(again.empty());
            EXPECT_THAT(describeAll(again.problems), IsEmpty());
        }
        document = proxyBridge(schema);
        importBytes(table);
        EXPECT_EQ(toCsv(steel::propertyTable(document)), table);
    }
}

TEST_F(Tables, ReadAlikeHoweverTheyWereSaved) {
    const std::string id = ifc::globalIdOf(document.find(web));
    const std::string clean =
        "GlobalId,Class,Length [m],ProcessingDate,Installer\n" + id + ",IfcStiffener,1.25,2024-03-25,Müller\n";
    importBytes(clean);
    const std::string expected = toCsv(steel::propertyTable(document));
    for (const std::string& saved :
         {"\xEF\xBB\xBF" + clean, utf8ToUtf16("\xEF\xBB\xBF" + clean, Encoding::Utf16LittleEndian),
          "Pieces of bridge.ifc;Rev. B\r\n\r\nGUID;CLASS;length [M];Processing Date;INSTALLER;\r\n;;\r\n" + id +
              ";ifcstiffener;1,25;25.03.2024;M\xFCller;\r\n",
          "GlobalId,Class,Length [m],ProcessingDate,Installer\n" + id +
              ",Ｓｔｉｆｆｅｎｅｒ,１．２５,2024/03/25,Müller" + '\0',
          "Installer\tGlobal Id\tpset_steelbridgecomponentdesign.length\tProcessingDate\tClass\nMüller\t " + id +
              " \t1250 mm\t3/25/2024\tStiffener"}) {
        document = proxyBridge();
        EXPECT_THAT(describeAll(importBytes(saved).problems),
                    AllOf(Not(HasSubstr("warning")), Not(HasSubstr("error"))));
        EXPECT_EQ(toCsv(steel::propertyTable(document)), expected) << saved;
    }
}

TEST_F(Tables, AreRefusedWholeWithRowAndColumn) {
    const std::string head =
        "GlobalId,Class,Length [mm],ProcessingDate,Shop.Coats,Finish.Painted\nPIER,IfcBridgePier,5,,,\n";
    EXPECT_THAT(refusal(head + "nope,,1,,,"),
                HasSubstr("table.csv:3: error: Row 3, column 1 ('GlobalId'): No element"));
    EXPECT_THAT(refusal(head + "WEB,IfcGirdr,,,,"), HasSubstr("Row 3, column 2 ('Class')"));
    EXPECT_THAT(refusal(head + "WEB,IfcBridge,,,,"), HasSubstr("Row 3, column 2 ('Class')"));
    for (const char* length : {"long", "5 kg", "5 furlongs", "-5", "\"1,250\"", "L/600", "1e999"})
        EXPECT_THAT(refusal(head + "WEB,," + length + ",,,"), HasSubstr("Row 3, column 3 ('Length [mm]')")) << length;
    EXPECT_THAT(refusal(head + "WEB,,,3/4/2024,,"), HasSubstr("ambiguous"));
    EXPECT_THAT(refusal(head + "WEB,,,soon,,"), HasSubstr("column 4"));
    EXPECT_THAT(refusal(head + "WEB,,,,2.5,"), HasSubstr("no whole number"));
    EXPECT_THAT(refusal(head + "WEB,,,,,perhaps"), HasSubstr("neither yes nor no"));
    EXPECT_THAT(refusal(head + "PIER,,6,,,"), HasSubstr("Row 2 is for the same element"));
    EXPECT_THAT(refusal("GlobalId,Length [kg]\nWEB,5"), HasSubstr("Row 1, column 2"));
    EXPECT_THAT(refusal("GlobalId,Own.Size [furlong]\nWEB,5"), HasSubstr("unit is unknown"));
    EXPECT_THAT(refusal("GlobalId,Length\nWEB,12500"), HasSubstr("has no unit"));
    EXPECT_THAT(refusal("GlobalId,Length [m],Length [mm]\nWEB,1,1000"), HasSubstr("Another column"));
    EXPECT_THAT(refusal("GlobalId,PoissonRatio\nWEB,30"), HasSubstr("up to 0.5"));
    EXPECT_THAT(refusal("Class,Length [m]\nIfcBeam,1"), HasSubstr("which element"));
}

TEST_F(Tables, ChangeOnlyTheirOwnElementOfASharedSet) {
    import(
        "GlobalId,Shop.Lot,Quantities.Cut [m],Finish.Painted,Own.Code,Own.Mass [t]\nWEB,B,5.9,no,012,1.5\nPIER,,2,,,");
    document = reopened(document);
    EXPECT_EQ(value(web, "Shop", "Lot") + value(web, "Shop", "Coats") + value(flange, "Shop", "Lot"), "B2A");
    EXPECT_EQ(value(web, "Quantities", "Cut") + value(flange, "Quantities", "Cut") + value(pier, "Quantities", "Cut"),
              "5.9m6m2m");
    EXPECT_EQ(value(web, "Finish", "Painted") + value(flange, "Finish", "Painted"), "noyes");
    EXPECT_EQ(value(web, "Own", "Code") + ' ' + value(web, "Own", "Mass"), "012 1500kg");
    EXPECT_THAT(document.text(), HasSubstr("('Lot','From the mill',IFCLABEL('B'),$)"));
    EXPECT_EQ(document.instancesOf("IfcElementQuantity").size(), 3);

    const std::size_t size = document.store().size();
    import("GlobalId,Shop.Lot,Own.Code\nWEB,C,013");
    EXPECT_EQ(document.store().size(), size);
}

TEST_F(Tables, WarnOfWhatIsLeftOutOrMangled) {
    import("GlobalId,SerialNumber,PieceMark\nWEB,007,123456789012345");
    const ifc::Changes changes = import("GlobalId,SerialNumber,PieceMark,Remark\nWEB,7,1.23457E+14,fine");
    EXPECT_TRUE(changes.empty());
    EXPECT_THAT(describeAll(changes.problems),
                AllOf(HasSubstr("'Remark', was not imported"), HasSubstr("makes of '007'"),
                      HasSubstr("makes of '123456789012345'")));
}

TEST_F(Tables, KeepTextsThatASpreadsheetSpoilt) {
    import("GlobalId,PieceMark,HoleConfiguration,Installer\nWEB,3-1,Φ22@100 mm,Płock");
    for (const char* row : {"WEB,01-Mar,?22@100 mm,P?ock", "WEB,03. Jan,\xA6\xB5"
                                                           "22@100 mm,P\xB3ock"}) {
        const ifc::Changes changes = import(std::string("GlobalId,PieceMark,HoleConfiguration,Installer\n") + row);
        EXPECT_TRUE(changes.empty()) << row;
        EXPECT_GE(changes.problems.size(), 3);
    }
    EXPECT_EQ(import("GlobalId,PieceMark,HoleConfiguration\nWEB,3-2,Ø22@100 mm").assignments.size(), 2);
    EXPECT_THAT(refusal("GlobalId,PieceMark\nWEB,#N/A"), HasSubstr("spreadsheet's error"));
    for (const char* day : {"31.02.2024", "45376"})
        EXPECT_THAT(refusal(std::string("GlobalId,ProductionDate\nWEB,") + day), HasSubstr("is no date"));
}

TEST_F(Tables, SayHowADoubtfulNumberWasRead) {
    EXPECT_THAT(describeAll(import("GlobalId,Length [m],Camber [mm]\nWEB,12.500,\"20,5\"").problems),
                AllOf(HasSubstr("'12.500' was read as 12500"), HasSubstr("Length is now 12500 m, which is unusual")));
    EXPECT_THAT(describeAll(import("GlobalId;Density [kg/m3]\nWEB;7,850").problems),
                HasSubstr("'7,850' was read as 7.85"));
    EXPECT_THAT(describeAll(import("GlobalId,Length [m],Strength [kN/mm²]\nWEB,1.234,0.355").problems), IsEmpty());
    EXPECT_THAT(describeAll(import("GlobalId,Pset_SteelBridgeComponentDesing.Width [mm]\nWEB,5").problems),
                HasSubstr("adds a property set"));
}

TEST_F(Tables, AcceptThePapersSlipsInAModel) {
    document = proxyBridge("IFC4", R"(#50=IFCPROPERTYSINGLEVALUE('LocationNumbe',$,IFCLABLE('Span 1'),$);
#51=IFCPROPERTYSET('0000000000000000000051',$,'Pset_BridgeElementIdentificationCommon',$,(#50));
#52=IFCRELDEFINESBYPROPERTIES('0000000000000000000052',$,$,$,(#100),#51);)");
    EXPECT_THAT(toCsv(steel::propertyTable(document)), AllOf(HasSubstr("Span 1"), Not(HasSubstr("LocationNumbe,"))));
    import("GlobalId,LocationNumber\nWEB,Span 2");
    EXPECT_EQ(propertyOf(reopened(document), web, identitySet, "LocationNumber"), "Span 2");
    EXPECT_EQ(value(web, identitySet, "LocationNumbe"), "absent");
}

} // namespace soffit::test
