// The background half of filling the scene: decides which parts a view needs, and builds those that are new.
#pragma once

#include "core/damage/views.h"
#include "render/part.h"

namespace soffit::ui {

/// All that decides a part's geometry. A part is built once for its key, and serves every view that needs it.
struct PartKey {
    geometry::ShapeRequest request;
    /// If it has representations, the part is the cavity that this defect leaves in the requested host.
    geometry::Represented cutOut;

    bool operator==(const PartKey&) const = default;
    [[nodiscard]] bool isCavity() const { return !cutOut.representations.empty(); }
    [[nodiscard]] Id product() const { return isCavity() ? cutOut.product : request.body.product; }
    /// A view shows at most one part for each.
    [[nodiscard]] std::pair<Id, bool> role() const { return {product(), isCavity()}; }
};

struct ViewPlan {
    std::vector<PartKey> parts;
    std::set<Id> activeContexts;
    /// Whatever the view.
    Problems warnings;
};

/// Carries finished work from the builders to the window.
class PartInbox {
public:
    struct Contents {
        std::optional<ViewPlan> plan;
        std::vector<PartKey> keys;
        std::vector<render::PreparedPart> parts;
    };

    void post(ViewPlan plan);
    void post(PartKey key, render::PreparedPart part);
    [[nodiscard]] Contents take();

private:
    std::mutex m_mutex;
    Contents m_contents;
};

/// Posts the plan first, then each part that is not among `built`, as soon as it is done.
void buildParts(const ifc::Document& document, const damage::ViewSettings& settings, const std::vector<PartKey>& built,
                PartInbox& inbox, const Progress& progress);

} // namespace soffit::ui
