#include "ui/session/model.h"

namespace soffit::ui {

Model::Model(ifc::Document snapshot)
    : document(std::move(snapshot)), defects(document), tree(document, [this](Id product) {
          const damage::Defect* defect = defects.find(product);
          return defect == nullptr ? Id::None : defect->partOf != Id::None ? defect->partOf : defect->host;
      }) {}

std::vector<Id> Model::withParts(const std::vector<Id>& objects) const {
    std::vector<Id> found;
    for (const Id object : objects)
        for (const Id part : tree.descendantsOf(object))
            if (defects.find(object) != nullptr || defects.find(part) == nullptr) found.push_back(part);
    return found;
}

std::vector<Id> Model::withDescendants(const std::vector<Id>& objects) const {
    std::vector<Id> found;
    for (const Id object : objects)
        for (const Id descendant : tree.descendantsOf(object))
            found.push_back(descendant);
    return found;
}

} // namespace soffit::ui
