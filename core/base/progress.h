// Tells the user how far long work has come, and tells the work when the user has cancelled.
#pragma once

#include "core/base/text.h"

#include <exception>
#include <memory>

namespace soffit {

/// Thrown out of the work by Progress once the user has cancelled.
struct Cancelled : std::exception {
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// A cheap handle: copies and parts share one state, and any thread may use them. The watcher polls.
class Progress {
public:
    Progress();

    /// The handle for a step that takes this share of the whole.
    [[nodiscard]] Progress part(double from, double to) const;
    /// These three throw Cancelled.
    void beginStage(Text stage) const;
    void report(double fractionDone) const;
    void throwIfCancelled() const;

    void cancel() const;
    [[nodiscard]] bool isCancelled() const;
    /// Of the whole work, from 0 to 1. It never goes back.
    [[nodiscard]] double fraction() const;
    [[nodiscard]] Text stage() const;

private:
    struct State;
    std::shared_ptr<State> m_state;
    double m_from = 0;
    double m_span = 1;
};

} // namespace soffit
