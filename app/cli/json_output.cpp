#include "app/cli/json_output.h"

#include <fmt/core.h>

namespace soffit::cli {

Json toJson(const Problems& problems) {
    Json list = Json::array();
    for (const Problem& problem : problems)
        list.push_back(
            {{"severity", keyOf(problem.severity)},
             {"file", problem.where.file},
             {"line", problem.where.line != 0 ? Json(problem.where.line) : Json()},
             {"instance", problem.where.instance != Id::None ? Json(numberOf(problem.where.instance)) : Json()},
             {"what", problem.what.english()},
             {"remedy", problem.remedy.english()}});
    return list;
}

void printJson(const Json& json) {
    fmt::print("{}\n", json.dump(2, ' ', false, Json::error_handler_t::replace));
}

} // namespace soffit::cli
