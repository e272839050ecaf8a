#include "ui/report/case_report.h"

#include "ui/analyse/case_wording.h"
#include "ui/analyse/result_view.h"
#include "ui/analyse/review_data.h"
#include "ui/analyse/symbols.h"
#include "ui/common/wording.h"
#include "ui/report/html.h"

#include <QCoreApplication>

namespace soffit::ui {
using analysis::StoredCase;
namespace {

/// Runs in the window's thread.
QImage pictureOf(const ColouredResult& shown, const std::vector<Symbol>& symbols,
                 const std::optional<std::array<Vector3, 2>>& line, UnitSystem system, QWidget& parent) {
    Viewport viewport;
    viewport.setParent(&parent, Qt::Window);
    viewport.setAttribute(Qt::WA_DontShowOnScreen);
    viewport.setAttribute(Qt::WA_QuitOnClose, false);
    viewport.resize(1000, 400);
    viewport.show();
    ResultView view(viewport);
    view.show(shown, {.style = Presentation::Style::Contour}, {system});
    SymbolLayer layer;
    layer.symbols = symbols;
    layer.showsExtents = false;
    layer.line = line;
    viewport.addOverlay(layer, Viewport::Depth::Marks);
    frameResult(viewport, *shown.result, view.legend().room());
    viewport.drawNow();
    return viewport.grab().toImage();
}

class CasePages {
    Q_DECLARE_TR_FUNCTIONS(CaseReport)
public:
    CasePages(const Model& model, UnitSystem system, Studio& studio, ReportFile& file)
        : m_document(model.document), m_system(system), m_studio(studio), m_file(file),
          m_cases(analysis::storedCases(model.document, m_problems)) {}

    Problems add(const Progress& progress) {
        for (std::size_t i = 0; i < m_cases.size(); ++i) {
            const auto count = static_cast<double>(m_cases.size());
            const Progress part = progress.part(static_cast<double>(i) / count, static_cast<double>(i + 1) / count);
            try {
                if (!isTwin(m_cases[i])) addCase(m_cases[i], part);
            } catch (const Refusal& refusal) {
                std::ranges::copy(refusal.problems(), std::back_inserter(m_problems));
                m_file.addSection(
                    tag("p", tr("The result of \"%1\" cannot be shown. %2")
                                 .arg(toQString(m_cases[i].name), messageOf(refusal.problems().front()))));
            }
        }
        return m_problems;
    }

private:
    /// A twin stands on the pages of its original.
    [[nodiscard]] bool isTwin(const StoredCase& stored) const {
        return stored.review.comparedWith == Id::None && std::ranges::any_of(m_cases, [&](const StoredCase& other) {
                   return !other.resultStamp.empty() && isTwinOf(stored, other) && !isTwin(other);
               });
    }

    void addComparison(const StoredCase& stored, const Solved& own, const StoredCase& second, const Solved& other,
                       const Progress& progress) {
        const analysis::Samples samples = atNodesOf(*own.result, *other.sampler, progress);
        QString rows;
        for (const QStringList& cells : comparisonOf(own, other, samples, resultFields().front(), m_system))
            rows += row({cells.begin(), cells.end()});
        const QStringList titles = comparisonTitles(own, other);
        m_file.addSection(table({titles.begin(), titles.end()}, rows) + outOfDate(other) +
                          tag("p style='color: #C62828'", cautionsOn(own, other, samples, m_system).join(' ')) +
                          tag("p class='quiet'", describeDifferences(stored.setup, second.setup)) + warningsOf(other));
    }

    [[nodiscard]] QString setUpOf(const analysis::Case& setup) const {
        QStringList bodies;
        for (const Id body : bodiesOf(m_document, setup))
            bodies << namesOf(m_document, {body}) + ": " + describe(materialOf(m_document, setup, body), m_system);
        const auto listed = [&](const auto& items) {
            QStringList lines;
            for (const auto& item : items)
                lines << tr("%1, on %2").arg(describe(item, m_system), describe(item.place, m_system));
            return lines;
        };
        QStringList loads = listed(setup.loads);
        if (!setup.gravity.isZero(0)) loads << describeGravity(setup.gravity);
        return fact(tr("Kind"), nameOf(setup.kind) + ", " + shapeOf(setup) + ", " + nameOf(setup.method)) +
               fact(tr("Bodies"), bodies.join('\n')) + fact(tr("Supports"), listed(setup.supports).join('\n')) +
               fact(tr("Loads"), loads.join('\n'));
    }

    [[nodiscard]] QString figuresOf(const analysis::Result& result) const {
        QString probes;
        for (std::size_t i = 0; i < result.probes.size(); ++i) {
            const analysis::PointResult& probe = result.probes[i];
            probes += row({QString::number(i + 1), formatPoint(probe.position, m_system),
                           formatVector(probe.displacement, "m", m_system),
                           formatVector(probe.principalStresses, "Pa", m_system, probe.vonMises),
                           formatMeasure({probe.vonMises, "Pa"}, m_system, 4)});
        }
        return table({},
                     fact(tr("Largest deflection"), formatMeasure({largestDisplacementOf(result), "m"}, m_system, 4)) +
                         fact(tr("Load x; y; z"), formatVector(result.applied, "N", m_system)) +
                         fact(tr("Reaction x; y; z"), formatVector(result.reaction, "N", m_system)) +
                         fact(tr("Error estimate"), tr("%1 % of the stresses, with %2 particles")
                                                        .arg(formatNumber(100 * result.errorEstimate, 2),
                                                             QString::number(result.particles.size())))) +
               (probes.isEmpty() ? QString()
                                 : "<p></p>" + table({tr("Probe"), tr("At"), tr("Displacement x; y; z"),
                                                      tr("Principal stresses"), tr("Von Mises")},
                                                     probes));
    }

    [[nodiscard]] static QString outOfDate(const Solved& solved) {
        if (!solved.whyOutOfDate) return {};
        return tag("p style='color: #C62828'",
                   tr("The result of \"%1\" is out of date, and need not match the model or the set-up above. %2")
                       .arg(solved.name, toQString(*solved.whyOutOfDate)));
    }

    [[nodiscard]] static QString warningsOf(const Solved& solved) {
        QString items;
        for (const Problem& warning : solved.result->warnings)
            items += tag("li", messageOf(warning));
        return items.isEmpty() ? items
                               : tag("p", tr("Warnings of \"%1\":").arg(solved.name)) + tag("ul", Html::raw(items));
    }

    QString figure(const std::function<QImage(QWidget&)>& draw, const QString& caption, const Progress& progress) {
        return tag("p",
                   Html::raw(m_file.picture(m_studio.inWindow(draw, progress), {ReportFile::width - 4, 300}, caption)));
    }

    void addCase(const StoredCase& stored, const Progress& progress) {
        const QString head =
            tag("h2", tr("Stress analysis: %1").arg(toQString(stored.name))) + table({}, setUpOf(stored.setup));
        const Solved own = readSolved(m_document, stored, nullptr, progress);
        if (!own.result) return m_file.addSection(head + tag("p", tr("It has not been solved.")));
        const auto second = std::ranges::find(m_cases, stored.review.comparedWith, &StoredCase::id);
        const Solved other = second != m_cases.end() ? readSolved(m_document, *second, nullptr, progress) : Solved();
        std::vector<Symbol> symbols;
        if (!own.whyOutOfDate)
            symbols =
                symbolsOf(stored.setup, *analysis::Workpiece::prepare(m_document, stored.setup, progress), m_system);
        QString pictures;
        for (const ColouredResult& shown : colourResults(own, other.result ? &other : nullptr, nullptr, {})) {
            pictures += figure([shown, symbols, line = stored.review.line, system = m_system](
                                   QWidget& parent) { return pictureOf(shown, symbols, line, system, parent); },
                               shown.caption, progress);
            symbols.clear();
        }
        m_file.addSection(head + outOfDate(own) + outOfDate(other) + pictures);
        m_file.addSection(figuresOf(*own.result));
        if (other.result) addComparison(stored, own, *second, other, progress);
        for (const StoredCase& twin : m_cases)
            if (twin.id != stored.review.comparedWith && !twin.resultStamp.empty() && isTwinOf(twin, stored))
                addComparison(stored, own, twin, readSolved(m_document, twin, nullptr, progress), progress);
        if (stored.review.line) {
            const Plot plot =
                plotAlong(*stored.review.line, other.result ? std::vector{&own, &other} : std::vector{&own},
                          resultFields().front());
            const QString caption = tr("Along the line from %1 to %2.")
                                        .arg(formatPoint(stored.review.line->front(), m_system),
                                             formatPoint(stored.review.line->back(), m_system));
            m_file.addSection(
                figure([plot, system = m_system](QWidget&) { return SeriesChart::pictureOf(plot, system); }, caption,
                       progress) +
                tag("p class='quiet'", caption));
        }
        m_file.addSection(warningsOf(own) +
                          tag("p class='quiet'", tr("The analysis is linear elastic, with no cracking and no "
                                                    "reinforcement bond. It is no design check.")));
    }

    const ifc::Document& m_document;
    UnitSystem m_system;
    Studio& m_studio;
    ReportFile& m_file;
    Problems m_problems;
    std::vector<StoredCase> m_cases;
};

} // namespace

Problems addCases(const Model& model, UnitSystem system, Studio& studio, ReportFile& file, const Progress& progress) {
    return CasePages(model, system, studio, file).add(progress);
}

} // namespace soffit::ui
