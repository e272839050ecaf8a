// The entry to the STEP module: makes the shapes, and has OpenCASCADE write them.
#include "core/base/parallel.h"
#include "core/exchange/cascade/conversions.h"
#include "core/exchange/cascade/exact.h"
#include "core/exchange/cascade/faceted.h"
#include "core/exchange/step_job.h"

#include <APIHeaderSection_MakeHeader.hxx>
#include <Interface_Static.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <Quantity_ColorRGBA.hxx>
#include <STEPCAFControl_Writer.hxx>
#include <StepData_Protocol.hxx>
#include <StepData_StepModel.hxx>
#include <StepData_StepWriter.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <TopExp_Explorer.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <atomic>
#include <mutex>
#include <sstream>

namespace soffit::exchange::cascade {
namespace {

using Shapes = std::vector<TopoDS_Shape>;
using ShapesByBody = std::map<const StepBody*, Shapes>;

/// The solids and shells of a body, out of whatever compounds hold them.
Shapes shapesOf(StepBody& body, const Progress& progress) {
    std::optional<TopoDS_Shape> shape = body.form ? exactShape(*body.form, body.mesh, progress) : std::nullopt;
    body.outcome = shape ? StepBody::Outcome::Exact : StepBody::Outcome::Faceted;
    try {
        if (!shape) {
            shape = facetedShape(body.mesh);
            if (body.mesh.closed && !isSound(*shape, body.mesh)) body.outcome = StepBody::Outcome::Faulty;
        }
    } catch (const Standard_Failure&) {
        body.outcome = StepBody::Outcome::Failed;
        return {};
    }
    Shapes parts;
    for (const auto& [kind, within] : {std::pair(TopAbs_SOLID, TopAbs_SHAPE), std::pair(TopAbs_SHELL, TopAbs_SOLID),
                                       std::pair(TopAbs_FACE, TopAbs_SHELL)})
        for (TopExp_Explorer part(*shape, kind, within); part.More(); part.Next())
            parts.push_back(part.Current());
    return parts;
}

/// Moves the shapes of another use of the same mapped item, if that keeps their surfaces as they are.
std::optional<Shapes> copyOf(const StepBody& original, const Shapes& shapes, StepBody& copy) {
    const Transform move = copy.form->placement * original.form->placement.inverse();
    if (!move.linear().isUnitary(1e-10) || move.linear().determinant() < 0 || move.matrix().isIdentity(0))
        return std::nullopt;
    Shapes moved;
    moved.reserve(shapes.size());
    for (const TopoDS_Shape& shape : shapes)
        moved.push_back(transformed(shape, move));
    copy.outcome = original.outcome;
    return moved;
}

ShapesByBody shapesOf(StepJob& job, const Progress& progress) {
    ShapesByBody shapes;
    std::vector<std::vector<StepBody*>> families;
    std::map<Id, std::size_t> familyOfItem;
    for (StepProduct& product : job.products)
        for (StepBody& body : product.bodies) {
            shapes[&body] = {};
            const Id item = body.form ? body.form->source : Id::None;
            if (item == Id::None || !familyOfItem.contains(item)) {
                familyOfItem[item] = families.size();
                families.emplace_back();
            }
            families[familyOfItem[item]].push_back(&body);
        }
    std::atomic<std::size_t> done = 0;
    parallelFor(families.size(), [&](std::size_t index) {
        const StepBody* const first = families[index].front();
        for (StepBody* body : families[index]) {
            const std::optional<Shapes> copy = body != first ? copyOf(*first, shapes.at(first), *body) : std::nullopt;
            shapes.at(body) = copy ? *copy : shapesOf(*body, progress);
            progress.report(static_cast<double>(++done) / static_cast<double>(shapes.size()));
        }
    });
    return shapes;
}

class Assembly {
public:
    explicit Assembly(const Vector3& origin) {
        if (origin.isZero()) return;
        m_root = m_shapes->NewShape();
        TDataStd_Name::Set(m_root, "IFC world frame");
        m_placement.SetTranslation(toVector(origin));
    }

    void add(const StepProduct& product, const ShapesByBody& shapes) {
        Shapes all;
        for (const StepBody& body : product.bodies)
            std::ranges::copy(shapes.at(&body), std::back_inserter(all));
        if (all.empty()) return;
        const TDF_Label label = m_shapes->AddShape(compoundOf(all), false);
        TDataStd_Name::Set(label, product.name.c_str());
        for (const StepBody& body : product.bodies)
            for (const TopoDS_Shape& part : shapes.at(&body))
                if (body.colour) paint(all.size() == 1 ? label : m_shapes->AddSubShape(label, part), *body.colour);
        if (!m_root.IsNull())
            TDataStd_Name::Set(m_shapes->AddComponent(m_root, label, m_placement), product.name.c_str());
    }

    std::string text() {
        m_shapes->UpdateAssemblies();
        STEPCAFControl_Writer writer;
        // Readers work out the curves on surfaces anyway, and they would triple the file.
        Interface_Static::SetIVal("write.surfacecurve.mode", 0);
        if (!writer.Transfer(m_document)) return {};
        const Handle(StepData_StepModel) model = writer.ChangeWriter().Model();
        APIHeaderSection_MakeHeader(model).SetOriginatingSystem(new TCollection_HAsciiString("Soffit"));
        StepData_StepWriter printer(model);
        printer.SendModel(Handle(StepData_Protocol)::DownCast(model->Protocol()));
        std::ostringstream stream;
        return printer.Print(stream) ? stream.str() : "";
    }

private:
    void paint(const TDF_Label& label, const ifc::Colour& colour) {
        const auto within = [](float share) { return std::clamp(share, 0.F, 1.F); };
        const Quantity_Color opaque(within(colour.red), within(colour.green), within(colour.blue), Quantity_TOC_sRGB);
        XCAFDoc_DocumentTool::ColorTool(m_document->Main())
            ->SetColor(label, Quantity_ColorRGBA(opaque, within(colour.opacity)), XCAFDoc_ColorSurf);
    }

    Handle(TDocStd_Document) m_document = new TDocStd_Document("BinXCAF");
    Handle(XCAFDoc_ShapeTool) m_shapes = XCAFDoc_DocumentTool::ShapeTool(m_document->Main());
    TDF_Label m_root;
    gp_Trsf m_placement;
};

std::string write(StepJob& job, const Progress& progress) {
    // The writer's settings are global, and it chatters on standard output.
    static std::mutex oneAtATime;
    const std::scoped_lock lock(oneAtATime);
    Message::DefaultMessenger()->ChangePrinters().Clear();

    const ShapesByBody shapes = shapesOf(job, progress.part(0, 0.5));
    try {
        Assembly assembly(job.origin);
        for (const StepProduct& product : job.products)
            assembly.add(product, shapes);
        return assembly.text();
    } catch (const Standard_Failure&) {
        return {};
    }
}

} // namespace
} // namespace soffit::exchange::cascade

extern "C" Standard_EXPORT void soffitWriteStep(soffit::exchange::StepJob& job, const soffit::Progress& progress) {
    job.text = soffit::exchange::cascade::write(job, progress);
}
