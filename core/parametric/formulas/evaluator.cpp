#include "core/parametric/formulas/evaluator.h"

#include "core/base/strings.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace soffit::parametric {
namespace {

enum BuiltIn : std::size_t { S, Station, Span, IntoSpan, SpanLength, ToPier, Reach, Pi };
constexpr std::array<std::string_view, 8> builtInNames{"s",      "station", "span",  "s_span",
                                                       "L_span", "to_pier", "reach", "pi"};

Text whereAt(const Position* position) {
    return position != nullptr ? Text("at station %1 m").arg(position->station) : Text("at every station");
}

/// The letters that must be added, dropped, changed or swapped to get from one word to the other.
std::size_t slipsBetween(std::string_view a, std::string_view b) {
    std::vector<std::vector<std::size_t>> slips(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
    for (std::size_t i = 0; i <= a.size(); ++i)
        for (std::size_t j = 0; j <= b.size(); ++j) {
            std::size_t& least = slips[i][j] = std::max(i, j);
            if (i == 0 || j == 0) continue;
            least = std::min(
                {slips[i - 1][j] + 1, slips[i][j - 1] + 1, slips[i - 1][j - 1] + std::size_t{a[i - 1] != b[j - 1]}});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                least = std::min(least, slips[i - 2][j - 2] + 1);
        }
    return slips.back().back();
}

} // namespace

bool isBuiltInName(std::string_view name) {
    return std::ranges::count(builtInNames, name) != 0;
}

std::string likelyMeant(std::string_view word, const std::vector<std::string>& names) {
    const std::string lower = lowerCase(word);
    for (const std::string& name : names)
        if (name != word && lowerCase(name) == lower) return name;
    for (const std::string& name : names)
        if (name != word && word.size() > 3 && word.size() <= name.size() + 1 &&
            slipsBetween(lower, lowerCase(name)) == 1)
            return name;
    return {};
}

/// One formula at one place. With no place, it takes only what does not vary.
class Evaluator::Run {
public:
    Run(const Text& label, const Position* position, Sample& sample)
        : m_label(label), m_position(position), m_sample(sample) {}

    double valueOf(const Node& node) {
        using enum Operator;
        if (node.op == Constant) return node.number;
        if (node.op == Name) return node.isBuiltIn ? builtIn(node.index) : m_sample.values[node.index];
        const double first = valueOf(node.operands.front());
        const auto second = [&] { return valueOf(node.operands[1]); };
        // What a condition rules out is not worked out, so that it can guard a division.
        if (node.op == If) return branch(first != 0) ? second() : valueOf(node.operands[2]);
        if (node.op == And) return branch(first != 0) && branch(second() != 0) ? 1 : 0;
        if (node.op == Or) return branch(first != 0) || branch(second() != 0) ? 1 : 0;
        double result = node.operands.size() == 1 ? ofOne(node.op, first) : first;
        for (const Node& operand : node.operands | std::views::drop(1))
            result = ofTwo(node.op, result, valueOf(operand));
        if (!std::isfinite(result))
            throw Refusal({},
                          Text("%1 has no value %2: '%3' has no result for %4.")
                              .arg(m_label)
                              .arg(whereAt(m_position))
                              .arg(formOf(node.op).symbol)
                              .arg(first),
                          Text("Change the formula, or guard it with if(), min() or max()."));
        return result;
    }

private:
    bool branch(bool isTaken) {
        note(isTaken ? 1 : 2);
        return isTaken;
    }

    double note(double choice) {
        m_sample.branches = (m_sample.branches ^ std::hash<double>()(choice)) * 0x100000001B3;
        return choice;
    }

    double builtIn(std::size_t name) {
        const Position& at = *m_position;
        const double into = at.station - at.spanStart;
        const bool hasPierBehind = at.span > 0;
        const bool hasPierAhead = at.span + 1 < at.spanCount;
        switch (name) {
        case Span: return static_cast<double>(at.span + 1);
        case IntoSpan: return into;
        case SpanLength: return at.spanLength;
        case Reach: return hasPierBehind && hasPierAhead ? at.spanLength / 2 : at.spanLength;
        case ToPier:
            if (hasPierBehind && (!hasPierAhead || branch(into < at.spanLength / 2))) return into;
            return hasPierAhead ? at.spanLength - into : at.spanLength;
        default: return at.station;
        }
    }

    double ofOne(Operator op, double x) {
        using enum Operator;
        switch (op) {
        case Negative: return -x;
        case Not: return branch(x == 0) ? 1 : 0;
        case Abs: return branch(x < 0) ? -x : x;
        // Rounding must not take the root of a zero away.
        case Sqrt: return std::sqrt(x < 0 && x > -1e-12 ? 0 : x);
        case Sin: return std::sin(x);
        case Cos: return std::cos(x);
        case Tan: return quotient(std::sin(x), std::cos(x));
        case Asin: return std::asin(x);
        case Acos: return std::acos(x);
        case Atan: return std::atan(x);
        case Exp: return std::exp(x);
        case Ln: return std::log(x);
        case Log10: return std::log10(x);
        case Floor: return note(std::floor(x));
        case Ceil: return note(std::ceil(x));
        default: return note(std::round(x));
        }
    }

    double ofTwo(Operator op, double a, double b) {
        using enum Operator;
        // 0.1 * 3 == 0.3
        const bool isSame = std::abs(a - b) <= 1e-12 * std::max(std::abs(a), std::abs(b));
        switch (op) {
        case Plus: return a + b;
        case Minus: return a - b;
        case Times: return a * b;
        case Division: return quotient(a, b);
        case Power:
            // An even power hides the sign of a divisor that passes through zero.
            branch(a < 0);
            return b < 0 ? std::pow(quotient(1, a), -b) : std::pow(a, b);
        case Mod: return a - b * note(std::floor(quotient(a, b)));
        case Min: return branch(a < b) ? a : b;
        case Max: return branch(a > b) ? a : b;
        case Atan2: return std::atan2(a, b);
        case Less: return branch(a < b && !isSame) ? 1 : 0;
        case LessOrEqual: return branch(a < b || isSame) ? 1 : 0;
        case Greater: return branch(a > b && !isSame) ? 1 : 0;
        case GreaterOrEqual: return branch(a > b || isSame) ? 1 : 0;
        case Equal: return branch(isSame) ? 1 : 0;
        default: return branch(!isSame) ? 1 : 0;
        }
    }

    double quotient(double dividend, double divisor) {
        if (std::abs(divisor) < 1e-13)
            throw Refusal({}, Text("%1 has a division by zero %2.").arg(m_label).arg(whereAt(m_position)),
                          Text("Change the divisor, or guard it with if()."));
        branch(divisor < 0);
        return dividend / divisor;
    }

    const Text& m_label;
    const Position* m_position;
    Sample& m_sample;
};

Evaluator::Evaluator(const std::vector<Entry>& entries)
    : m_dimensions(entries.size()), m_constants(entries.size()), m_slots(entries.size()), m_isResolved(entries.size()) {
    for (const Entry& entry : entries) {
        if (!entry.name.empty()) m_names.emplace(entry.name, m_labels.size());
        m_labels.push_back(entry.label);
    }
    std::vector<std::size_t> path;
    for (std::size_t entry = 0; entry < entries.size(); ++entry)
        resolve(entries, entry, path);
}

void Evaluator::resolve(const std::vector<Entry>& entries, std::size_t entry, std::vector<std::size_t>& path) {
    if (m_isResolved[entry]) return;
    if (auto link = std::ranges::find(path, entry); link != path.end()) {
        std::string loop;
        for (; link != path.end(); ++link)
            loop += entries[*link].name + " -> ";
        throw Refusal({}, Text("The formulas are circular, at every station: %1.").arg(loop + entries[entry].name),
                      Text("Give one of these parameters a value that does not depend on the others."));
    }
    std::set<std::string> names;
    collectNames(entries[entry].formula, names);
    path.push_back(entry);
    for (const std::string& name : names)
        if (const std::optional<std::size_t> needed = find(name)) resolve(entries, *needed, path);
    path.pop_back();

    Node node = compile(entries[entry].formula, entry);
    if (entries[entry].wanted) requireDimension(node.dimension, *entries[entry].wanted, m_labels[entry]);
    m_dimensions[entry] = entries[entry].wanted.value_or(node.dimension);
    m_isResolved[entry] = true;
    if (node.varies) {
        m_slots[entry] = m_varying.size();
        m_varying.emplace_back(entry, std::move(node));
    } else {
        Sample none;
        m_constants[entry] = Run(m_labels[entry], nullptr, none).valueOf(node);
    }
}

Evaluator::Node Evaluator::compileName(const std::string& name, std::size_t entry) const {
    if (const std::optional<std::size_t> other = find(name)) {
        if (!varies(*other)) return {.number = m_constants[*other], .dimension = m_dimensions[*other]};
        return {.op = Operator::Name, .index = *m_slots[*other], .varies = true, .dimension = m_dimensions[*other]};
    }
    const std::size_t index = std::ranges::find(builtInNames, name) - builtInNames.begin();
    if (index == Pi) return {.number = std::numbers::pi, .dimension = {.hasBareFactor = true}};
    if (index < Pi) return {Operator::Name, 0, index, true, true, index == Span ? pureNumber : lengthDimension};
    std::vector<std::string> known(builtInNames.begin(), builtInNames.end());
    std::ranges::copy(m_names | std::views::keys, std::back_inserter(known));
    const std::string meant = likelyMeant(name, known);
    throw Refusal({}, Text("%1 uses the unknown name '%2', at every station.").arg(m_labels[entry]).arg(name),
                  meant.empty() ? Text("Add a parameter of that name, or change the formula.")
                                : Text("Did you mean %1?").arg(meant));
}

Evaluator::Node Evaluator::compile(const Formula& formula, std::size_t entry) const {
    if (formula.op == Operator::Name) return compileName(formula.word, entry);
    if (formula.op == Operator::Constant)
        return {.number = formula.number * findFormulaUnit(formula.word)->scale,
                .dimension = dimensionOfConstant(formula)};
    Node node{formula.op};
    std::vector<Dimension> dimensions;
    for (const Formula& operand : formula.operands) {
        const Node& compiled = node.operands.emplace_back(compile(operand, entry));
        node.varies = node.varies || compiled.varies;
        dimensions.push_back(compiled.dimension);
    }
    std::optional<double> exponent;
    if (Sample none; node.op == Operator::Power && !dimensions[0].isPure() && !node.operands[1].varies)
        exponent = Run(m_labels[entry], nullptr, none).valueOf(node.operands[1]);
    node.dimension = parametric::dimensionOf(node.op, dimensions, exponent, m_labels[entry]);
    return node;
}

std::optional<std::size_t> Evaluator::find(std::string_view name) const {
    const auto found = m_names.find(name);
    return found == m_names.end() ? std::nullopt : std::optional(found->second);
}

Evaluator::Sample Evaluator::at(const Position& position) const {
    Sample sample{.station = position.station};
    sample.values.reserve(m_varying.size());
    for (const auto& [entry, node] : m_varying)
        sample.values.push_back(Run(m_labels[entry], &position, sample).valueOf(node));
    return sample;
}

double Evaluator::valueOf(std::size_t entry, const Sample& sample) const {
    return varies(entry) ? sample.values.at(*m_slots[entry]) : m_constants[entry];
}

Text Evaluator::whereOf(std::size_t entry, const Sample& sample) const {
    const Position position{sample.station};
    return whereAt(varies(entry) ? &position : nullptr);
}

} // namespace soffit::parametric
