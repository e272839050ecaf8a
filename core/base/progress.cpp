#include "core/base/progress.h"

#include <algorithm>
#include <atomic>
#include <mutex>

namespace soffit {

struct Progress::State {
    std::atomic<bool> cancelled = false;
    std::atomic<double> fraction = 0;
    std::mutex stageMutex;
    Text stage;
};

Progress::Progress() : m_state(std::make_shared<State>()) {}

Progress Progress::part(double from, double to) const {
    Progress step = *this;
    step.m_from = m_from + from * m_span;
    step.m_span = (to - from) * m_span;
    return step;
}

void Progress::beginStage(Text stage) const {
    report(0);
    const std::scoped_lock lock(m_state->stageMutex);
    m_state->stage = std::move(stage);
}

void Progress::report(double fractionDone) const {
    throwIfCancelled();
    const double whole = m_from + std::clamp(fractionDone, 0.0, 1.0) * m_span;
    double known = m_state->fraction;
    while (known < whole && !m_state->fraction.compare_exchange_weak(known, whole)) {
    }
}

void Progress::throwIfCancelled() const {
    if (isCancelled()) throw Cancelled();
}

void Progress::cancel() const {
    m_state->cancelled = true;
}

bool Progress::isCancelled() const {
    return m_state->cancelled;
}

double Progress::fraction() const {
    return m_state->fraction;
}

Text Progress::stage() const {
    const std::scoped_lock lock(m_state->stageMutex);
    return m_state->stage;
}

} // namespace soffit
