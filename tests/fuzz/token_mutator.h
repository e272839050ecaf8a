// Changes a text's numbers, references, words and lists but keeps its syntax, so that the change gets past the parser.
#pragma once

#include <string>

namespace soffit::test {

void mutateTokens(std::string& text, unsigned seed);

} // namespace soffit::test
