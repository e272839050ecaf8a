#include "ui/frame/frame_tables.h"

#include "ui/common/icons.h"
#include "ui/common/row_table.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/frame/frame_wording.h"
#include "ui/session/session.h"

#include <QFontDatabase>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QVBoxLayout>

namespace soffit::ui {
namespace {

enum Column { ElementColumn, RoleColumn, NumberColumn, SectionColumn, AreaColumn, VolumeColumn, MaterialColumn };

/// By element: its section, or its thickness.
std::vector<QString> sectionsOf(const frame::Frame& frame, UnitSystem system) {
    std::vector<QString> texts(frame.elements.size());
    std::vector<frame::Interval> areas(frame.elements.size());
    std::vector<frame::Interval> thicknesses(frame.elements.size());
    for (const frame::Member& member : frame.members) {
        if (member.isReduced) continue;
        if (texts[member.element].isEmpty()) texts[member.element] = describe(member.section, system);
        areas[member.element].include(member.section.area);
    }
    for (const frame::Plate& plate : frame.plates)
        thicknesses[plate.element].include(plate.thickness);
    const auto length = [&](double metres) { return formatMeasure({metres, "m"}, system, 4); };
    for (std::size_t i = 0; i < texts.size(); ++i) {
        if (!thicknesses[i].empty())
            texts[i] =
                thicknesses[i].size() == 0
                    ? FrameTables::tr("%1 thick").arg(length(thicknesses[i].low))
                    : FrameTables::tr("%1 to %2 thick").arg(length(thicknesses[i].low), length(thicknesses[i].high));
        if (areas[i].size() > 0.01 * areas[i].high) texts[i] = FrameTables::tr("Varies, from %1").arg(texts[i]);
    }
    return texts;
}

std::vector<TableRow> rowsOf(const FrameDraft& draft, UnitSystem system) {
    const frame::Frame& frame = draft.frame;
    const std::vector<QString> sections = sectionsOf(frame, system);
    const std::vector<double> volumes = frame::volumesOf(frame);
    std::vector<std::optional<double>> left(frame.elements.size());
    for (const frame::Member& member : frame.members)
        if (member.isReduced)
            left[member.element] = std::min(left[member.element].value_or(HUGE_VAL), member.section.area);
    std::vector<TableRow> rows;
    for (std::size_t i = 0; i < frame.elements.size(); ++i) {
        const frame::Element& element = frame.elements[i];
        const auto [first, last] = draft.numbers[i];
        rows.push_back({element.id,
                        {{labelOf(draft.model->document.find(element.id))},
                         {toQString(nameOf(element.role)), {}, toQColor(colourOf(element.role))},
                         {first == last ? QString::number(first) : QString("%1–%2").arg(first).arg(last),
                          static_cast<double>(first)},
                         {sections[i]},
                         {left[i] ? formatMeasure({*left[i], "m²"}, system, 4) : QString(), left[i]},
                         {formatMeasure({volumes[i], "m³"}, system, 4), volumes[i]},
                         {toQString(frame.materials[element.material].name)}}});
    }
    return rows;
}

} // namespace

FrameTables::FrameTables(const Workbench& bench, FrameReview& review)
    : m_bench(bench), m_review(review),
      m_elements(new RowTable(bench.session, {tr("Element"), tr("Role"), tr("No."), tr("Section"),
                                              tr("Least area left"), tr("Volume"), tr("Material")})),
      m_text(new QPlainTextEdit),
      m_caveat(
          plainLabel(tr("The model lacks material values. This preview has the library's; the export asks you."))) {
    setObjectName("frameTables");
    setDocumentMode(true);
    m_elements->setObjectName("frameElements");
    showWhenEmpty(*m_elements, tr("The frame has no members or plates. Select an element to give it a role."));
    m_text->setObjectName("staadText");
    m_text->setReadOnly(true);
    m_text->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    auto* preview = new QWidget;
    auto* layout = new QVBoxLayout(preview);
    layout->setContentsMargins({});
    layout->addWidget(m_caveat);
    layout->addWidget(m_text, 1);
    addTab(m_elements, tr("Members and plates"));
    addTab(preview, tr("STAAD text"));
    connect(&review, &FrameReview::changed, this, &FrameTables::refresh);
    connect(this, &QTabWidget::currentChanged, this, &FrameTables::refresh);
}

void FrameTables::resizeEvent(QResizeEvent* event) {
    QTabWidget::resizeEvent(event);
    fitColumns();
}

/// Names give way before numbers do; their tool tips have them whole.
void FrameTables::fitColumns() {
    QHeaderView& header = *m_elements->horizontalHeader();
    header.setStretchLastSection(false);
    m_elements->resizeColumnsToContents();
    const int room = width() - 2 * m_elements->frameWidth() - m_elements->verticalScrollBar()->sizeHint().width();
    for (const auto& [column, letters] : {std::pair(MaterialColumn, 9), {ElementColumn, 12}, {SectionColumn, 20}}) {
        const int size = header.sectionSize(column);
        const int least = std::min(size, letters * fontMetrics().averageCharWidth());
        header.resizeSection(column, std::clamp(size + room - header.length(), least, size));
    }
    header.setStretchLastSection(true);
}

void FrameTables::refresh() {
    const FrameDraft* draft = m_review.isActive() ? m_review.draft() : nullptr;
    if (currentWidget() == m_elements) {
        m_elements->setColumnHidden(
            AreaColumn, draft == nullptr || std::ranges::none_of(draft->frame.members, &frame::Member::isReduced));
        m_elements->setRows(draft != nullptr ? rowsOf(*draft, m_bench.session.unitSystem()) : std::vector<TableRow>());
        return fitColumns();
    }
    const int scrolled = m_text->verticalScrollBar()->value();
    m_text->setPlainText(draft != nullptr ? draft->text : QString());
    m_text->verticalScrollBar()->setValue(scrolled);
    m_caveat->setVisible(draft != nullptr && draft->lacksValues);
}

} // namespace soffit::ui
