// Symbols for a case's supports, loads and probes. They lie over the 3D picture.
#pragma once

#include "core/base/quantities.h"
#include "ui/analyse/study.h"
#include "ui/viewport/viewport.h"

namespace soffit::ui {

struct Symbol {
    CaseItem item;
    /// Without its marks.
    analysis::Extent extent;
    std::vector<analysis::Mark> marks;
    QString label;
    /// Of a support: whether it turns, and whether it is free to move some way.
    bool turns = false;
    bool rolls = false;
    /// Of a load's arrows: 1 for the largest of its kind.
    double size = 1;
    /// Why it touches nothing, if so.
    QString fault;
};

[[nodiscard]] std::vector<Symbol> symbolsOf(const analysis::Case& setup, const analysis::Workpiece& workpiece,
                                            UnitSystem system);

void paintExtent(QPainter& painter, const render::Camera& camera, const analysis::Extent& extent, QColor colour);

class SymbolLayer : public Overlay {
public:
    std::vector<Symbol> symbols;
    std::optional<CaseItem> selected;
    /// A result is to be seen without tints.
    bool showsExtents = true;
    std::optional<std::array<Vector3, 2>> line;
    /// True if it has used the click, which may have been on no symbol.
    std::function<bool(const Vector2& pixel, const std::optional<CaseItem>& item)> onClick;

    void paint(QPainter& painter, const render::Camera& camera) override;
    bool click(const Vector2& pixel) override;

private:
    /// To where a probe's number covers least of what is painted.
    [[nodiscard]] QPointF freeOffsetFrom(const QPointF& at) const;
    void paintSymbol(QPainter& painter, const render::Camera& camera, const Symbol& symbol);

    /// Where each was last painted.
    std::vector<std::pair<QRectF, CaseItem>> m_painted;
};

} // namespace soffit::ui
