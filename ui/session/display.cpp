#include "ui/session/display.h"

#include "ui/session/session.h"

namespace soffit::ui {
using damage::View;
using Mode = render::Look::Mode;

Display::Display(Session& session) : m_session(session) {
    connect(&session, &Session::opened, this, [this] {
        m_settings = {};
        m_colourBy = {};
        m_drawnProducts.clear();
        setColouring(nullptr);
        setVisibility({});
        Q_EMIT viewChanged();
    });
    connect(&session, &Session::selectionChanged, this, [this] {
        m_highlighted.clear();
        if (m_session.model())
            for (const Id part : m_session.model()->withParts(m_session.selection()))
                m_highlighted.insert(part);
        Q_EMIT looksChanged();
    });
    connect(&session, &Session::edited, this, [this](const step::Change& change) {
        // A defect that is drawn on an isolated component must not be hidden at once.
        Visibility visibility = m_visibility;
        for (const step::Change::Entry& entry : change.entries)
            if (const damage::Defect* defect = m_session.model()->defects.find(entry.id);
                defect != nullptr && visibility.focus.contains(defect->host))
                visibility.focus.insert(entry.id);
        if (visibility.focus.size() != m_visibility.focus.size()) setVisibility(std::move(visibility));
        recolour();
    });
    connect(&session, &Session::unitsChanged, this, &Display::recolour);
}

void Display::setViewSettings(damage::ViewSettings settings) {
    settings.date = m_settings.date;
    if (settings == m_settings) return;
    const bool changesColours = (settings.view == View::Condition) != (m_settings.view == View::Condition);
    m_settings = std::move(settings);
    if (changesColours) recolour();
    Q_EMIT viewChanged();
    Q_EMIT looksChanged();
}

void Display::setDate(Date date) {
    if (std::exchange(m_settings.date, date) == date) return;
    recolour();
    Q_EMIT viewChanged();
}

void Display::setVisibility(Visibility visibility) {
    m_visibility = std::move(visibility);
    Q_EMIT visibilityChanged();
    Q_EMIT looksChanged();
}

void Display::hide(const std::vector<Id>& objects) {
    Visibility visibility = m_visibility;
    for (const Id object : m_session.model()->withDescendants(objects))
        visibility.hidden.insert(object);
    setVisibility(std::move(visibility));
}

void Display::unhide(const std::vector<Id>& objects) {
    Visibility visibility = m_visibility;
    for (const Id object : m_session.model()->withDescendants(objects)) {
        visibility.hidden.erase(object);
        if (!visibility.focus.empty()) visibility.focus.insert(object);
    }
    setVisibility(std::move(visibility));
}

void Display::focusOn(const std::vector<Id>& objects, bool ghostOthers) {
    Visibility visibility{m_visibility.hidden, {}, ghostOthers};
    for (const Id object : m_session.model()->withDescendants(objects)) {
        visibility.hidden.erase(object);
        visibility.focus.insert(object);
    }
    setVisibility(std::move(visibility));
}

void Display::setBackdrop(std::optional<Backdrop> backdrop) {
    if (backdrop == m_backdrop) return;
    m_backdrop = std::move(backdrop);
    setColouring(m_colouring);
}

Mode Display::backdropModeOf(Id product) const {
    if (!m_backdrop) return Mode::Solid;
    const damage::Defect* const defect = m_session.model()->defects.find(product);
    const bool isOwn = std::ranges::count(m_backdrop->bodies, defect != nullptr ? defect->host : product) != 0;
    if (defect != nullptr && m_settings.view == View::Photos && (isOwn || m_backdrop->mode != Mode::Hidden))
        return Mode::Solid;
    if (defect != nullptr && isOwn && m_backdrop->showsTheirDefects) return Mode::Solid;
    return isOwn ? Mode::Ghost : m_backdrop->mode;
}

bool Display::isHidden(Id product) const {
    return m_visibility.hidden.contains(product) ||
           (!m_visibility.ghostsOthers && !m_visibility.focus.empty() && !m_visibility.focus.contains(product));
}

void Display::setColourBy(ColourBy by) {
    m_colourBy = std::move(by);
    if (m_settings.view == View::Condition && m_colourBy.kind != ColourBy::Kind::OwnColours)
        setViewSettings({View::Damaged, m_settings.contexts});
    else
        recolour();
}

void Display::setDrawnProducts(std::vector<Id> products) {
    std::erase_if(products, [&](Id product) { return m_session.model()->defects.find(product) != nullptr; });
    if (products == m_drawnProducts) return;
    m_drawnProducts = std::move(products);
    recolour();
}

void Display::recolour() {
    m_colouringJob.cancel();
    const bool byCondition = m_settings.view == View::Condition;
    if (!m_session.model() || (!byCondition && m_colourBy.kind == ColourBy::Kind::OwnColours))
        return setColouring(nullptr);
    const auto work = [this, byCondition, date = m_settings.date, model = m_session.model(), products = m_drawnProducts,
                       by = m_colourBy, system = m_session.unitSystem()](const Progress& progress) {
        const auto colouring = std::make_shared<const Colouring>(
            byCondition ? colourByCondition(*model, date) : colourProducts(*model, products, by, system, progress));
        return [this, colouring] { setColouring(colouring); };
    };
    m_colouringJob = m_session.jobs().start(Text("Colouring the elements"), work);
}

void Display::setColouring(std::shared_ptr<const Colouring> colouring) {
    m_colouring = std::move(colouring);
    Q_EMIT colouringChanged();
    Q_EMIT looksChanged();
}

render::Look Display::lookOf(Id product, bool isCavity) const {
    constexpr ifc::Colour brokenConcrete{0.56F, 0.45F, 0.38F};
    render::Look look{.selected = m_highlighted.contains(product)};
    // A cavity would cover the photo that lies in it.
    if (isHidden(product) || (isCavity && m_settings.view == View::Photos && !look.selected)) return look;
    const bool inFocus = m_visibility.focus.empty() || m_visibility.focus.contains(product);
    look.mode = std::min(inFocus ? Mode::Solid : Mode::Ghost, backdropModeOf(product));
    look.isSubject = m_backdrop && std::ranges::count(m_backdrop->bodies, product) != 0;
    // Blue would falsify the colours of a result.
    if (look.isSubject) look.selected = false;
    const damage::Defects& defects = m_session.model()->defects;
    if (const damage::Defect* defect = defects.find(product)) {
        look.fallback = isCavity ? brokenConcrete : damageColour;
        look.lineFallback = damageColour;
        if (m_settings.view == View::Defects)
            look.colour = defects.isRepairedOn(*defect, m_settings.date) ? repairColour : damageColour;
    } else if (m_colouring) {
        const auto colour = m_colouring->colours.find(product);
        look.colour = colour != m_colouring->colours.end() ? colour->second : Colouring::withoutValue;
    }
    return look;
}

render::Look Display::lookOfReference() const {
    constexpr ifc::Colour referenceColour{0.66F, 0.74F, 0.82F};
    const bool hasFocus = !m_visibility.focus.empty();
    if (hasFocus && !m_visibility.ghostsOthers) return {};
    return {.mode = std::min(hasFocus ? Mode::Ghost : Mode::Solid, m_backdrop ? m_backdrop->mode : Mode::Solid),
            .colour = referenceColour};
}

} // namespace soffit::ui
