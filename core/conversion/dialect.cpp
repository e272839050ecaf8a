#include "core/conversion/dialect.h"

#include "core/analysis/stored/dialect.h"
#include "core/parametric/stored/record.h"

namespace soffit::conversion {

ifc::Document inDialect(const ifc::Document& document, ifc::Dialect dialect, const Progress& progress) {
    ifc::Document converted = document;
    converted.edit(Text("Change the dialect"), [&](ifc::Transaction& edit) {
        ifc::convertDialect(edit, converted, dialect, {analysis::meshfreeMapping(), parametric::parametricMapping()},
                            progress);
    });
    return converted;
}

} // namespace soffit::conversion
