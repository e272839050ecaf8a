// Assigns classes by rules on name, classification code or present class.
#pragma once

#include "core/ifc/fields.h"

namespace soffit::steel {

struct ClassRule {
    enum class Subject { Name, Code, Class };

    Subject subject = Subject::Name;
    /// In any letter case. With * or ? it must fit the whole text. Without, it may stand anywhere in a name, begins a
    /// code, and is the whole of a class.
    std::string pattern;
    std::string className;
};

/// Those of its classification references, and of its type's.
[[nodiscard]] std::vector<std::string> classificationCodesOf(const ifc::Instance& object);

/// For `objects`, or for all products if there are none. The first rule that fits an object and whose class it can
/// take counts. A rule that fits nothing is warned of.
[[nodiscard]] ifc::Changes classifyByRules(const ifc::Document& document, const std::vector<Id>& objects,
                                           const std::vector<ClassRule>& rules, const Progress& progress = {});

} // namespace soffit::steel
