// How the user has chosen to see the model: the view, what is hidden or ghosted, and the colours.
#pragma once

#include "core/damage/views.h"
#include "render/part.h"
#include "ui/session/colouring.h"

#include <QObject>

#include <unordered_set>

namespace soffit::ui {

class Session;

class Display : public QObject {
    Q_OBJECT

public:
    struct Visibility {
        std::unordered_set<Id> hidden;
        /// Unless it is empty, all else is hidden or ghosted.
        std::unordered_set<Id> focus;
        bool ghostsOthers = false;
    };

    explicit Display(Session& session);

    [[nodiscard]] const damage::ViewSettings& viewSettings() const { return m_settings; }
    /// The date stays as it is.
    void setViewSettings(damage::ViewSettings settings);
    void setDate(Date date);
    /// Intact in the intact view, and damaged in all others: what is solved and exported.
    [[nodiscard]] damage::View solidView() const {
        return m_settings.view == damage::View::Intact ? damage::View::Intact : damage::View::Damaged;
    }

    [[nodiscard]] const Visibility& visibility() const { return m_visibility; }
    void setVisibility(Visibility visibility);
    /// These act on the objects and on all below them in the tree.
    void hide(const std::vector<Id>& objects);
    void unhide(const std::vector<Id>& objects);
    void focusOn(const std::vector<Id>& objects, bool ghostOthers);
    /// How the model stands behind a result. Photos stay solid unless it is hidden.
    struct Backdrop {
        render::Look::Mode mode = render::Look::Mode::Ghost;
        /// The result stands for these, so they are never solid.
        std::vector<Id> bodies;
        bool showsTheirDefects = false;

        bool operator==(const Backdrop&) const = default;
    };
    void setBackdrop(std::optional<Backdrop> backdrop);
    [[nodiscard]] bool isHidden(Id product) const;

    [[nodiscard]] const ColourBy& colourBy() const { return m_colourBy; }
    void setColourBy(ColourBy by);
    /// Null while elements have their own colours, or are a backdrop.
    [[nodiscard]] const Colouring* colouring() const { return m_backdrop ? nullptr : m_colouring.get(); }
    /// The products to colour.
    [[nodiscard]] const std::vector<Id>& drawnProducts() const { return m_drawnProducts; }
    void setDrawnProducts(std::vector<Id> products);

    /// A cavity is what a cut-out leaves in its host.
    [[nodiscard]] render::Look lookOf(Id product, bool isCavity) const;
    [[nodiscard]] render::Look lookOfReference() const;

Q_SIGNALS:
    void viewChanged();
    void looksChanged();
    void visibilityChanged();
    void colouringChanged();

private:
    [[nodiscard]] render::Look::Mode backdropModeOf(Id product) const;
    void recolour();
    void setColouring(std::shared_ptr<const Colouring> colouring);

    Session& m_session;
    damage::ViewSettings m_settings;
    Visibility m_visibility;
    std::unordered_set<Id> m_highlighted;
    std::optional<Backdrop> m_backdrop;
    ColourBy m_colourBy;
    std::vector<Id> m_drawnProducts;
    std::shared_ptr<const Colouring> m_colouring;
    Progress m_colouringJob;
};

constexpr ifc::Colour repairColour{0.16F, 0.60F, 0.36F};
constexpr ifc::Colour damageColour{0.86F, 0.20F, 0.16F};

} // namespace soffit::ui
