// What stands on a component's QR label, and the way back from a label to its component.
#pragma once

#include "core/ifc/document.h"

namespace soffit::steel {

struct Label {
    Id component = Id::None;
    /// Its QR code, unique code or fabrication code: the first that leads to it alone. Or else its GlobalId.
    std::string code;
    std::string name;
    /// Piece mark, material, location and the like.
    std::vector<std::pair<Text, std::string>> facts;
};

/// For the components among `objects`, or for all if there are none. Warns of codes that cannot be used.
[[nodiscard]] std::vector<Label> labelsOf(const ifc::Document& document, const std::vector<Id>& objects,
                                          Problems& problems, const Progress& progress = {});

/// The dark modules of a QR symbol, row by row, without the quiet margin.
[[nodiscard]] std::vector<std::vector<bool>> symbolOf(const std::string& code);

/// The components with this code, in any letter case. A serial number or a piece mark counts if no label has it.
[[nodiscard]] std::vector<Id> findByCode(const ifc::Document& document, std::string_view code,
                                         const Progress& progress = {});

} // namespace soffit::steel
