#include "core/ifc/schema_check.h"
#include "core/ifc/global_id_form.h"

#include "core/base/encoding.h"
#include "core/base/parallel.h"
#include "core/ifc/value_rules.h"

#include <algorithm>

namespace soffit::ifc {
namespace {

enum class Fault { Unknown, Abstract, Count, Missing, NotDerived, Derived, Type, Dangling, BadGlobalId, SameGlobalId };

/// Faults of one kind in one attribute of one entity count as the same fault.
struct Topic {
    std::string_view entity;
    std::size_t attribute;
    Fault fault;

    auto operator<=>(const Topic&) const = default;
};

class Findings {
public:
    /// `describeIt` is called only for those that are listed.
    void add(const Instance& instance, std::size_t attribute, Fault fault, const auto& describeIt) {
        Tally& tally = m_tallies[{instance.typeName(), attribute, fault}];
        if (++tally.count <= listed) tally.first.emplace_back(instance.id(), describeIt());
    }

    void append(const Findings& later) {
        for (const auto& [topic, more] : later.m_tallies) {
            Tally& tally = m_tallies[topic];
            tally.count += more.count;
            for (const auto& finding : more.first)
                if (tally.first.size() < listed) tally.first.push_back(finding);
        }
    }

    void reportTo(Problems& problems, const step::Store& store) const {
        const Text remedy = Text("Correct it, or export the model again from its source.");
        for (const auto& [topic, tally] : m_tallies) {
            for (const auto& [id, what] : tally.first)
                problems.push_back({Severity::Error, store.placeOf(id), what, remedy,
                                    store.find(id).isA("IfcProduct") ? id : Id::None});
            if (tally.count <= listed) continue;
            problems.push_back({Severity::Error,
                                {store.source().fileName()},
                                Text("%1 more instances of %2 have the same fault as #%3.")
                                    .arg(tally.count - listed)
                                    .arg(topic.entity)
                                    .arg(numberOf(tally.first.back().first)),
                                remedy});
        }
    }

private:
    static constexpr std::size_t listed = 5;
    struct Tally {
        std::size_t count = 0;
        std::vector<std::pair<Id, Text>> first;
    };
    std::map<Topic, Tally> m_tallies;
};

Text shown(const Value& value) {
    constexpr std::size_t shownBytes = 40;
    if (value.kind() == Value::Kind::Reference)
        return Text("%1, an %2,").arg(value.written()).arg(value.findInstance().typeName());
    const std::string_view written = value.written();
    return Text::verbatim(decodeText(written.substr(0, shownBytes)) + (written.size() > shownBytes ? "…" : ""));
}

class InstanceChecker {
public:
    explicit InstanceChecker(const step::Store& store) : m_store(store), m_rules(store.schema()) {
        for (const step::Keyword& keyword : store.source().keywords())
            prepare(store.schema().entity(keyword.name));
        for (const Id id : store.edits().ids())
            prepare(store.edits().find(id)->entity);
    }

    void check(const Instance& instance, Findings& findings) const {
        const schema::Entity* const entity = instance.entity();
        if (entity == nullptr)
            return findings.add(instance, 0, Fault::Unknown, [&] {
                return Text("%1 has no entity '%2'.").arg(m_store.schema().name()).arg(instance.typeName());
            });
        if (entity->abstract)
            findings.add(instance, 0, Fault::Abstract, [&] {
                return Text("%1 is abstract: only its subtypes may stand in a file.").arg(entity->name);
            });
        const step::Items values = instance.arguments().items();
        // With a wrong count, nobody knows which value belongs to which attribute.
        if (values.size() != entity->attributes.size())
            return findings.add(instance, 0, Fault::Count, [&] {
                return Text("This %1 has %2 attributes, but %3 gives it %4.")
                    .arg(entity->name)
                    .arg(values.size())
                    .arg(m_store.schema().name())
                    .arg(entity->attributes.size());
            });
        const std::vector<const ValueRule*>& rules = m_rulesOf.at(entity);
        for (std::size_t index = 0; const Value value : values) {
            checkAttribute(instance, index, value, *rules[index], findings);
            ++index;
        }
    }

private:
    void prepare(const schema::Entity* entity) {
        if (entity == nullptr || m_rulesOf.contains(entity)) return;
        std::vector<const ValueRule*>& rules = m_rulesOf[entity];
        for (const schema::Attribute& attribute : entity->attributes)
            rules.push_back(m_rules.ruleFor(attribute.type));
    }

    void checkAttribute(const Instance& instance, std::size_t index, const Value& value, const ValueRule& rule,
                        Findings& findings) const {
        const schema::Attribute& attribute = instance.entity()->attributes[index];
        const auto about = [&](const Text& text) { return text.arg(attribute.name).arg(instance.typeName()); };
        const auto add = [&](Fault fault, const Text& text) {
            findings.add(instance, index, fault, [&] { return about(text); });
        };
        const Value::Kind kind = value.kind();
        if (attribute.derived) {
            if (kind != Value::Kind::Derived)
                add(Fault::NotDerived, Text("%1 of this %2 is derived, and should be *."));
        } else if (kind == Value::Kind::Derived) {
            add(Fault::Derived, Text("%1 of this %2 is *, but is not derived."));
        } else if (kind == Value::Kind::Unset) {
            if (!attribute.optional) add(Fault::Missing, Text("%1 of this %2 is missing, but is not optional."));
        } else if (const std::optional<Mismatch> mismatch = findMismatch(value, rule)) {
            const Value& wrong = mismatch->value;
            if (wrong.kind() != Value::Kind::Reference || wrong.findInstance())
                findings.add(instance, index, Fault::Type, [&] {
                    return about(Text("%1 of this %2 has %3 where it should have %4."))
                        .arg(shown(wrong))
                        .arg(describe(*mismatch->rule));
                });
            else if (!wasDanglingWhenOpened(instance.id(), wrong.reference()))
                add(Fault::Dangling, Text("%1 of this %2 refers to an instance that is not in the file."));
        }
    }

    [[nodiscard]] bool wasDanglingWhenOpened(Id referrer, Id target) const {
        return !m_store.edits().find(referrer) && m_store.source().find(target) == nullptr;
    }

    const step::Store& m_store;
    ValueRules m_rules;
    std::unordered_map<const schema::Entity*, std::vector<const ValueRule*>> m_rulesOf;
};

void checkGlobalIds(const Document& document, Findings& findings) {
    std::unordered_map<std::string, Id> owners;
    std::vector<Instance> objects = document.instancesOf("IfcRoot");
    std::ranges::copy(document.store().bulkOf("IfcRoot"), std::back_inserter(objects));
    for (const Instance& object : objects) {
        const Value value = object["GlobalId"];
        if (value.kind() != Value::Kind::String) continue;
        const std::string globalId = value.text();
        if (!hasGlobalIdDigits(globalId) || globalId[0] < '0' || globalId[0] > '3')
            findings.add(object, 0, Fault::BadGlobalId, [&] {
                return Text("The GlobalId %1 of this %2 is not 22 letters, digits, _ or $ that begin with 0 to 3.")
                    .arg(shown(value))
                    .arg(object.typeName());
            });
        const Id owner = owners.emplace(globalId, object.id()).first->second;
        if (owner != object.id())
            findings.add(object, 0, Fault::SameGlobalId, [&] {
                return Text("This %1 has the GlobalId %2, which #%3 has too.")
                    .arg(object.typeName())
                    .arg(shown(value))
                    .arg(numberOf(owner));
            });
    }
}

} // namespace

Problems checkSchema(const Document& document, const Progress& progress) {
    constexpr std::size_t blockSize = 1 << 14;
    progress.beginStage(Text("Checking the model"));
    const step::Store& store = document.store();
    const InstanceChecker checker(store);
    const std::vector<Id> ids = store.allIds();
    std::vector<Findings> blocks(ids.size() / blockSize + 1);
    std::atomic<std::size_t> done = 0;
    parallelFor(blocks.size(), [&](std::size_t block) {
        for (std::size_t i = block * blockSize; i < std::min((block + 1) * blockSize, ids.size()); ++i)
            checker.check(store.find(ids[i]), blocks[block]);
        progress.report(static_cast<double>(++done) / static_cast<double>(blocks.size()));
    });
    Findings findings;
    for (const Findings& block : blocks)
        findings.append(block);
    checkGlobalIds(document, findings);

    Problems problems = document.problems();
    std::erase_if(problems, [](const Problem& problem) { return problem.severity != Severity::Error; });
    findings.reportTo(problems, store);
    return problems;
}

} // namespace soffit::ifc
