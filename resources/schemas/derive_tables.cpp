// Derives one of the .tables files in this folder from an EXPRESS schema.
#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/schema/express_reader.h"
#include "core/schema/tables.h"

#include <cstdio>

int main(int count, char** arguments) try {
    using namespace soffit;
    if (count != 3) {
        std::fputs("Usage: derive-schema-tables SCHEMA.exp OUT.tables\n", stderr);
        return 2;
    }
    const std::string express = decodeText(readFile(arguments[1], 16 * megabyte));
    writeFileAtomically(arguments[2], "# Names and types of an IFC schema by buildingSMART International.\n"
                                      "# Written by derive-schema-tables; core/schema/tables.h gives the format.\n" +
                                          schema::writeTables(schema::readExpress(express, arguments[1])));
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
