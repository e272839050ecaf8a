// A small steel bridge as an exporter hands it over, and ways to look at it.
#pragma once

#include "core/ifc/dialects.h"
#include "tests/support/support.h"

namespace soffit::test {

/// In millimetres: a site, a building and a storey with the proxies "Web" (6000 × 16 × 1200, upright), "Flange"
/// (6000 × 400 × 20, turned in plan), "Weld 1" and "Pier" (800 × 600 × 5000). All but the pier are of S355 and share
/// a type, a set "Shop" and a quantity.
[[nodiscard]] ifc::Document proxyBridge(const std::string& schema = "IFC4", const std::string& more = {});

constexpr Id project{1};
constexpr Id building{3};
constexpr Id storey{4};
constexpr Id web{100};
constexpr Id flange{200};
constexpr Id weld{300};
constexpr Id pier{400};

/// Written and read again. Expects no departure from its schema.
[[nodiscard]] ifc::Document reopened(const ifc::Document& document);
[[nodiscard]] ifc::Document converted(const ifc::Document& document, ifc::Dialect dialect);
/// All that the model says, whatever its instances' numbers and however they are shared.
[[nodiscard]] std::vector<std::string> meaningOf(const ifc::Document& document);
/// As text, in SI. "absent" if it has no such property.
[[nodiscard]] std::string propertyOf(const ifc::Document& document, Id object, std::string_view set,
                                     std::string_view name);

} // namespace soffit::test
