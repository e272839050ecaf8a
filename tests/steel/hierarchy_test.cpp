// Building and rearranging the hierarchy, and recording the load path.
#include "core/damage/views.h"
#include "core/ifc/classes.h"
#include "core/ifc/connections.h"
#include "core/ifc/hierarchy.h"
#include "core/ifc/objects.h"
#include "tests/steel/models.h"

#include <random>

namespace soffit::test {
using ifc::Joining;
using ifc::Transaction;
namespace {

std::vector<double> placesIn(const ifc::Document& document) {
    const geometry::ShapeBuilder builder(document);
    std::vector<double> numbers;
    for (const geometry::ShapeRequest& request : damage::ViewPlanner(document, {}).requests()) {
        const geometry::Measures measures = geometry::measure(builder.build(request));
        numbers.insert(numbers.end(), {measures.box.min().x(), measures.box.max().y(), measures.box.max().z(),
                                       measures.volume.value_or(0)});
    }
    return numbers;
}

std::string lineOf(const ifc::Document& document, Id object) {
    std::string line;
    for (ifc::Instance at = document.find(object); at; at = ifc::holderOf(at))
        line += ifc::nameOf(at) + '/';
    return line;
}

} // namespace

TEST(Hierarchy, IsBuiltFromBridgeToPart) {
    for (const char* schema : {"IFC2X3", "IFC4X3_RC1", "IFC4X3_ADD2"}) {
        ifc::Document document = proxyBridge(schema);
        Id segment{};
        document.edit({}, [&](Transaction& edit) {
            const Id bridge = ifc::addWhole(edit, "IfcSteelBridge", "Q7", web);
            const Id span =
                ifc::addWhole(edit, "IfcBridgeSpan", "Span 1", ifc::addWhole(edit, "IfcBridgePart", "Top", bridge));
            segment = ifc::groupInto(edit, {web, flange, weld}, "IfcBridgeGirderSegment", "S1");
            ifc::moveInto(edit, {ifc::groupInto(edit, {segment, web}, "IfcBridgeElementAssembly", "Girder")}, span);
        });
        document = reopened(document);
        EXPECT_EQ(lineOf(document, weld), "Weld 1/S1/Girder/Span 1/Top/Q7/Site/Project/");
        EXPECT_FALSE(ifc::containerOf(document.find(weld)));
        document.edit({}, [&](Transaction& edit) { ifc::dissolve(edit, {segment}); });
        EXPECT_EQ(lineOf(reopened(document), weld), "Weld 1/Girder/Span 1/Top/Q7/Site/Project/");
        EXPECT_FALSE(document.find(segment));
    }
}

TEST(Hierarchy, RandomEditsMoveNothingAndUndoToTheByte) {
    std::mt19937 random(5);
    ifc::Document document = proxyBridge("IFC2X3");
    const ifc::Document original = document;
    int done = 0;
    for (int step = 0; step < 150; ++step) {
        const std::vector<ifc::Instance> products = document.instancesOf("IfcProduct");
        const auto any = [&] { return products[random() % products.size()].id(); };
        const Id one = any();
        const Id other = any();
        const std::string name = ifc::builtInClasses()[random() % 30].name;
        done += refusalOf([&] {
                    document.edit({}, [&](Transaction& edit) {
                        switch (step % 4) {
                        case 0: ifc::groupInto(edit, {one, other}, name, "Group"); break;
                        case 1: ifc::dissolve(edit, {one}); break;
                        default: ifc::moveInto(edit, {one}, other);
                        }
                    });
                }) == "not refused"
                    ? 1
                    : 0;
        ASSERT_EQ(placesIn(reopened(document)), placesIn(original));
        for (const ifc::Instance& product : document.instancesOf("IfcProduct"))
            ASSERT_THAT(lineOf(document, product.id()), ::testing::EndsWith("Project/")) << step;
    }
    EXPECT_GT(done, 50);
    while (document.undo()) {
    }
    EXPECT_EQ(document.text(), original.text());
}

TEST(Hierarchy, RefusesCirclesAndMovesThatWouldChangeAShape) {
    ifc::Document document =
        proxyBridge("IFC4", R"(#50=IFCELEMENTASSEMBLY('0000000000000000000050',$,'Holed',$,$,$,$,$,$,$);
#51=IFCOPENINGELEMENT('0000000000000000000051',$,$,$,$,#401,#402,$,$);
#52=IFCRELVOIDSELEMENT('0000000000000000000052',$,$,$,#50,#51);)");
    const auto refusal = [&](Id object, Id holder) {
        return refusalOf([&] { document.edit({}, [&](Transaction& edit) { ifc::moveInto(edit, {object}, holder); }); });
    };
    EXPECT_THAT(refusal(building, storey), HasSubstr("'Building' holds 'Storey'"));
    EXPECT_THAT(refusal(web, project), HasSubstr("cannot be a part"));
    EXPECT_THAT(refusal(web, Id{50}), HasSubstr("would change its shape"));
    EXPECT_FALSE(document.isModified());
}

TEST(LoadPath, LeadsDownThroughWholesAndConnections) {
    ifc::Document document = proxyBridge();
    Id segment{};
    document.edit({}, [&](Transaction& edit) {
        segment = ifc::groupInto(edit, {web}, "IfcBridgeGirderSegment", "S1");
        ifc::connectElements(edit, {weld}, Joining::ConnectsTo, web);
        ifc::connectElements(edit, {segment}, Joining::RestsOn, flange);
        ifc::connectElements(edit, {flange}, Joining::ConnectsTo, pier);
        ifc::connectElements(edit, {flange}, Joining::RestsOn, pier);
    });
    document = reopened(document);
    EXPECT_EQ(ifc::connectionsIn(document.store()).size(), 3);
    std::vector<std::pair<Id, int>> steps;
    for (const ifc::LoadStep& step : ifc::loadPathFrom(document.store(), {weld}))
        steps.emplace_back(step.to, step.level);
    EXPECT_THAT(steps, ElementsAre(std::pair(web, 1), std::pair(flange, 2), std::pair(pier, 3)));
    EXPECT_EQ(ifc::loadPathFrom(document.store(), {}).size(), 3);
    EXPECT_THAT(refusalOf([&] {
                    document.edit(
                        {}, [&](Transaction& edit) { ifc::connectElements(edit, {pier}, Joining::RestsOn, segment); });
                }),
                HasSubstr("'Pier' carries 'S1'"));
}

} // namespace soffit::test
