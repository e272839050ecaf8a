#include "ui/report/studio.h"

#include "ui/common/icons.h"
#include "ui/inspect/defect_views.h"
#include "ui/inspect/spot_tool.h"
#include "ui/scene/part_building.h"
#include "ui/session/colouring.h"
#include "ui/session/display.h"

#include <QPainter>

#include <future>

namespace soffit::ui {
using Mode = render::Look::Mode;
namespace {

/// The nearest place above or around the foot that no other label has.
QPointF freePlaceNear(const QPointF& foot, const std::vector<QPointF>& taken, double radius, const QRectF& frame) {
    for (int ring = 2; ring < 8; ++ring) {
        for (const double degrees : {90, 60, 120, 270, 30, 150, 300, 240}) {
            const QPointF place = foot + QLineF::fromPolar(ring * 1.8 * radius, degrees).p2();
            const auto isNear = [&](const QPointF& other) { return QLineF(place, other).length() < 2.2 * radius; };
            if (frame.adjusted(radius, radius, -radius, -radius).contains(place) && std::ranges::none_of(taken, isNear))
                return place;
        }
    }
    return foot;
}

} // namespace

class Studio::Stage : public Viewport {
public:
    Stage(QWidget& window, ModelPointer model, Date date)
        : m_model(std::move(model)), m_date(date),
          m_views(*m_model, date,
                  {scene().model(), [this](render::PartId part) { return m_products[part]; },
                   [this](Id product) { return partsOf(product); }}) {
        setParent(&window, Qt::Window);
        setObjectName("studio");
        setAttribute(Qt::WA_DontShowOnScreen);
        setAttribute(Qt::WA_QuitOnClose, false);
        resize(1200, 720);
    }

    void fill(PartInbox::Contents contents) {
        show();
        for (std::size_t i = 0; i < contents.parts.size(); ++i) {
            m_partsOf.emplace(m_products.emplace_back(contents.keys[i].product()), i);
            contents.parts[i].id = i;
        }
        scene().model().add(std::move(contents.parts));
    }

    Picture portraitOf(const damage::Defect& defect) {
        const Box3 box = m_views.boxOf(defect);
        if (box.isEmpty()) return {};
        const bool standsForHost = box.isApprox(m_views.boxOfHost(defect));
        const std::vector<Id> own = m_model->withParts({defect.id});
        const std::vector<Id> host = m_model->withParts({defect.host != Id::None ? defect.host : defect.id});
        const auto dress = [&](Mode others) {
            setLooks([&](Id product) -> render::Look {
                const bool isHost = std::ranges::count(host, product) != 0;
                if (std::ranges::count(own, product) != 0 || (isHost && standsForHost))
                    return {.mode = Mode::Solid,
                            .colour = m_model->defects.isRepairedOn(defect, m_date) ? repairColour : damageColour};
                return {.mode = isHost ? Mode::Solid : others, .fallback = {0.74F, 0.72F, 0.70F}};
            });
            return m_views.viewOf(defect, camera());
        };
        DefectViews::View view = dress(Mode::Solid);
        if (!view.isClear) view = dress(Mode::Ghost);
        Picture picture = take(view.camera);
        strengthenLines(picture, own);
        return picture;
    }

    Picture overview(const std::vector<Id>& numbered, bool isPlan) {
        const Colouring colouring = colourByCondition(*m_model, m_date);
        setLooks([](Id) -> render::Look { return {.mode = Mode::Solid}; });
        const std::vector<Box3> boxes = scene().model().boxesWorthFitting();
        setLooks([&](Id product) -> render::Look {
            const auto colour = colouring.colours.find(product);
            if (colour != colouring.colours.end()) return {.mode = Mode::Solid, .colour = colour->second};
            // From above, a sound deck would hide all that matters.
            return {.mode = isPlan && !numbered.empty() ? Mode::Ghost : Mode::Solid, .colour = Colouring::withoutValue};
        });
        render::Camera view = camera();
        view.lookAlong(render::directionOf(isPlan ? render::StandardView::Top : render::StandardView::Iso));
        view.parallel = isPlan;
        view.fit(boxes);
        Picture picture = take(view);
        QPainter painter(&picture.image);
        painter.setRenderHint(QPainter::Antialiasing);
        const double radius = numbered.size() > 60 ? 11 : 17;
        std::vector<QPointF> labels;
        for (const Id id : numbered) {
            const damage::Defect& defect = *m_model->defects.find(id);
            const Box3 box = m_views.boxOf(defect);
            const std::optional<Vector2> foot =
                box.isEmpty() ? std::nullopt : picture.camera.project(m_views.pointOf(defect, box));
            labels.push_back(foot ? freePlaceNear(toPoint(*foot), labels, radius, rect()) : QPointF(-100, -100));
            painter.setPen(QPen(QColor(0x232A33), 2));
            if (foot) painter.drawLine(toPoint(*foot), labels.back());
            if (foot) painter.drawEllipse(toPoint(*foot), 2, 2);
        }
        for (std::size_t i = 0; i < labels.size(); ++i)
            paintNumber(painter, labels[i], static_cast<int>(i) + 1, 0x232A33, radius);
        painter.end();
        return picture;
    }

private:
    [[nodiscard]] std::vector<const render::Part*> partsOf(Id product) {
        std::vector<const render::Part*> parts;
        for (auto [part, end] = m_partsOf.equal_range(product); part != end; ++part)
            parts.push_back(&scene().model().parts()[part->second]);
        return parts;
    }

    /// Pins and hairline cracks would vanish in print.
    void strengthenLines(Picture& picture, const std::vector<Id>& products) {
        QPainter painter(&picture.image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(toQColor(damageColour), 5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        const auto paint = [&](const geometry::Piece& piece) {
            for (const std::vector<Vector3>& line : piece.mesh->lines) {
                QPolygonF path;
                for (const Vector3& point : line)
                    if (const auto pixel = picture.camera.project(piece.toWorld * point)) path << toPoint(*pixel);
                path.size() == 1 ? painter.drawEllipse(path.front(), 22, 22) : painter.drawPolyline(path);
            }
        };
        for (const Id product : products)
            for (const render::Part* part : partsOf(product))
                std::ranges::for_each(part->shape.pieces, paint);
    }

    void setLooks(const std::function<render::Look(Id)>& lookOf) {
        makeCurrent();
        scene().model().setLooks([&](render::PartId part) { return lookOf(m_products[part]); });
    }

    Picture take(render::Camera view) {
        const bool isParallel = std::exchange(view.parallel, false);
        const render::Camera usual = view;
        view.parallel = isParallel;
        setCamera(view);
        drawNow();
        Picture picture{grabFramebuffer().convertToFormat(QImage::Format_RGB32), camera()};
        setCamera(usual);
        return picture;
    }

    ModelPointer m_model;
    Date m_date;
    /// By PartId.
    std::vector<Id> m_products;
    std::multimap<Id, render::PartId> m_partsOf;
    DefectViews m_views;
};

Studio::Studio(QWidget& window, ModelPointer model, Date date)
    : m_model(std::move(model)), m_date(date),
      m_stage(new Stage(window, m_model, date), [](Stage* stage) { stage->deleteLater(); }) {}

Studio::Picture Studio::onStage(const std::function<Picture(Stage&)>& work, const Progress& progress) {
    const auto task =
        std::make_shared<std::packaged_task<Picture()>>([work, stage = m_stage.get()] { return work(*stage); });
    std::future<Picture> result = task->get_future();
    QMetaObject::invokeMethod(
        m_stage.get(), [task] { (*task)(); }, Qt::QueuedConnection);
    // The window's thread may be waiting for this one, if it is closing.
    while (result.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready)
        progress.throwIfCancelled();
    return result.get();
}

Problems Studio::prepare(const Progress& progress) {
    const auto inbox = std::make_shared<PartInbox>();
    buildParts(m_model->document, {.view = damage::View::Defects, .date = m_date}, {}, *inbox, progress);
    const auto contents = std::make_shared<PartInbox::Contents>(inbox->take());
    Problems problems;
    for (const render::PreparedPart& prepared : contents->parts)
        std::ranges::copy_if(prepared.part.shape.problems, std::back_inserter(problems),
                             [](const Problem& problem) { return problem.severity == Severity::Error; });
    onStage(
        [contents](Stage& stage) {
            stage.fill(std::move(*contents));
            return Picture();
        },
        progress);
    return problems;
}

Studio::Picture Studio::portraitOf(Id defect, const Progress& progress) {
    return onStage([model = m_model, defect](Stage& stage) { return stage.portraitOf(*model->defects.find(defect)); },
                   progress);
}

QImage Studio::inWindow(const std::function<QImage(QWidget&)>& draw, const Progress& progress) {
    return onStage([draw](Stage& stage) { return Picture{draw(stage)}; }, progress).image;
}

QImage Studio::overview(const std::vector<Id>& numbered, bool isPlan, const Progress& progress) {
    return onStage([numbered, isPlan](Stage& stage) { return stage.overview(numbered, isPlan); }, progress).image;
}

} // namespace soffit::ui
