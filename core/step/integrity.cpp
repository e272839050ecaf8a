#include "core/step/integrity.h"

#include "core/base/parallel.h"
#include "core/step/repeated_problem.h"
#include "core/step/scanner.h"

#include <charconv>

namespace soffit::step {
namespace {

struct Dangling {
    Id referrer;
    std::string_view reference;
};

void findDangling(const Source& source, const Record& record, std::vector<Dangling>& found) {
    static constexpr CharacterSet structural("#'/");
    const std::string_view statement = source.text(record.span);
    const char* const end = statement.data() + statement.size();
    // Points make up most of a file, and memchr clears them faster than the loop below.
    const char* at = statement.data() + record.bracket + 1;
    if (std::memchr(at, '#', end - at) == nullptr) return;
    while ((at = structural.findIn(at, end)) < end) {
        if (*at != '#') {
            at = *at == '/' ? skipSlash(at, end) : skipString(at, end);
            continue;
        }
        std::uint32_t number = 0;
        const char* const hash = at;
        at = std::from_chars(hash + 1, end, number).ptr;
        if (source.find(Id{number}) == nullptr) found.push_back({record.id, {hash, at}});
    }
}

void reportDangling(const Store& store, Problems& problems, const Progress& progress) {
    constexpr std::size_t blockSize = 1 << 15;
    const std::span<const Record> records = store.source().records();
    std::vector<std::vector<Dangling>> blocks(records.size() / blockSize + 1);
    parallelFor(blocks.size(), [&](std::size_t block) {
        progress.throwIfCancelled();
        for (std::size_t i = block * blockSize; i < std::min((block + 1) * blockSize, records.size()); ++i)
            findDangling(store.source(), records[i], blocks[block]);
    });
    RepeatedProblem repeated(problems);
    for (const std::vector<Dangling>& block : blocks)
        for (const Dangling& dangling : block)
            if (repeated.count())
                problems.push_back({Severity::Error, store.placeOf(dangling.referrer),
                                    Text("This %1 refers to %2, which is not in the file.")
                                        .arg(store.find(dangling.referrer).typeName())
                                        .arg(dangling.reference),
                                    Text("Export the model again from its source.")});
    repeated.summarise(store.source().fileName(),
                       Text("%1 more references lead to instances that are not in the file."));
}

void reportUnknownTypes(const Store& store, Problems& problems) {
    RepeatedProblem repeated(problems);
    for (const Keyword& keyword : store.source().keywords()) {
        if (keyword.instances.empty() || store.schema().entity(keyword.name) != nullptr || !repeated.count()) continue;
        problems.push_back({Severity::Warning, store.placeOf(keyword.instances.front()),
                            Text("%1 has no entity '%2'. Its instances (%3) are kept in the file, but not shown.")
                                .arg(store.schema().name())
                                .arg(keyword.name)
                                .arg(keyword.instances.size()),
                            Text("Check its spelling, and the schema that the file's header names.")});
    }
    repeated.summarise(store.source().fileName(), Text("%1 more entity names are unknown."));
}

} // namespace

void findIntegrityProblems(const Store& store, Problems& problems, const Progress& progress) {
    reportUnknownTypes(store, problems);
    reportDangling(store, problems, progress);
}

} // namespace soffit::step
