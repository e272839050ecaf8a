// The loads of an analysis model, and the cases and combinations that they belong to.
#pragma once

#include "core/frame/idealised/analysis_model.h"

namespace soffit::frame {

/// An IfcStructuralAction, along the model's axes.
struct Action {
    struct PointLoad {
        Vector3 position;
        /// Its joint is set once there is one.
        JointLoad load;
    };

    ifc::Instance instance;
    /// Empty if it acts on a connection.
    std::optional<std::size_t> piece;
    std::vector<PointLoad> points;
    std::vector<LineLoad> lines;
    std::vector<AreaLoad> areas;
};

/// Those on the model's pieces and connections. What STAAD's input cannot take is reported.
[[nodiscard]] std::vector<Action> readActions(const ifc::Document& document, const AnalysisModel& model,
                                              Report& report);

/// Adds the cases and combinations. If none has the self-weight, it gets a case of its own.
void addLoadCases(Frame& frame, const AnalysisModel& model, const std::vector<Action>& actions, Report& report);

} // namespace soffit::frame
