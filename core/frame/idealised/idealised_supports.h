// The supports of an analysis model, at the joints of its frame.
#pragma once

#include "core/frame/idealised/analysis_model.h"
#include "core/frame/joining/joint_pool.h"

namespace soffit::frame {

/// The springs of an edge or a face are shared among its joints. The frame's elements are the model's pieces.
void addSupports(Frame& frame, const AnalysisModel& model, const ifc::Units& units, JointPool& joints, Report& report);

} // namespace soffit::frame
