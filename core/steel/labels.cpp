#include "core/steel/labels.h"

#include "core/base/parallel.h"
#include "core/base/table_cells.h"
#include "core/ifc/objects.h"
#include "core/steel/components.h"
#include "core/steel/property_sets.h"

#include <qrcodegen.hpp>

#include <algorithm>

namespace soffit::steel {
namespace {

constexpr std::array codeProperties{"QRCode", "UniqueCoding", "FabricationCode", "SerialNumber", "PieceMark"};
/// So many of those may stand on a label.
constexpr std::size_t labelCodes = 3;
/// A longer one makes a symbol whose modules are too fine to scan.
constexpr std::size_t longestCode = 200;

struct Coded {
    Id component = Id::None;
    std::array<std::string, codeProperties.size()> codes;
};

std::vector<Coded> codesIn(const ifc::Document& document, const Progress& progress) {
    const std::vector<Id> components = componentsAmong(document);
    std::vector<Coded> all(components.size());
    parallelFor(all.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        all[i].component = components[i];
        if (!hasSteelSet(document.find(components[i]))) return;
        const ifc::ObjectFields fields(document, components[i]);
        for (std::size_t k = 0; k < codeProperties.size(); ++k)
            all[i].codes[k] = asReadBack(textIn(fields, definitionOf(codeProperties[k])));
    });
    return all;
}

} // namespace

std::vector<Label> labelsOf(const ifc::Document& document, const std::vector<Id>& objects, Problems& problems,
                            const Progress& progress) {
    const std::vector<Coded> all = codesIn(document, progress);
    std::unordered_map<std::u32string, std::set<Id>> users;
    for (const Coded& one : all)
        for (const std::string& code : one.codes | std::views::take(labelCodes))
            if (!code.empty()) users[foldedCase(code)].insert(one.component);
    const std::set<Id> chosen(objects.begin(), objects.end());
    std::vector<Label> labels;
    for (const Coded& one : all) {
        if (!chosen.empty() && !chosen.contains(one.component)) continue;
        progress.throwIfCancelled();
        const ifc::ObjectFields fields(document, one.component);
        Label label{one.component, ifc::globalIdOf(fields.object()), ifc::labelOf(fields.object())};
        for (const std::string& code : one.codes | std::views::take(labelCodes)) {
            if (code.empty()) continue;
            if (users.at(foldedCase(code)).size() == 1 && code.size() <= longestCode &&
                code.find('\n') == std::string::npos) {
                label.code = code;
                break;
            }
            problems.push_back(
                {Severity::Warning, fields.object().place(),
                 Text("The label of '%1' does not carry the code '%2', which is not its alone or is too long.")
                     .arg(label.name)
                     .arg(code),
                 Text("Give it a code of its own, of at most %1 letters in one line.").arg(longestCode),
                 one.component});
        }
        for (const char* name : {"PieceMark", "Material", "LocationNumber", "ProductionLotId"})
            if (std::string text = textIn(fields, definitionOf(name)); !text.empty())
                label.facts.emplace_back(definitionOf(name).title, std::move(text));
        labels.push_back(std::move(label));
    }
    return labels;
}

std::vector<std::vector<bool>> symbolOf(const std::string& code) {
    using qrcodegen::QrCode;
    using qrcodegen::QrSegment;
    std::vector<QrSegment> segments = QrSegment::makeSegments(code.substr(0, 2 * longestCode).c_str());
    // Without this mark, readers take the bytes for Latin-1 or Shift JIS.
    constexpr long utf8 = 26;
    if (std::ranges::any_of(code, [](char byte) { return static_cast<unsigned char>(byte) > 127; }))
        segments.insert(segments.begin(), QrSegment::makeEci(utf8));
    const QrCode symbol = QrCode::encodeSegments(segments, QrCode::Ecc::QUARTILE);
    std::vector<std::vector<bool>> rows(symbol.getSize());
    for (int y = 0; y < symbol.getSize(); ++y)
        for (int x = 0; x < symbol.getSize(); ++x)
            rows[y].push_back(symbol.getModule(x, y));
    return rows;
}

std::vector<Id> findByCode(const ifc::Document& document, std::string_view code, const Progress& progress) {
    const std::string wanted = asReadBack(code);
    std::vector<Id> found;
    if (wanted.empty()) return found;
    for (const ifc::Instance& product : document.instancesOf("IfcProduct"))
        if (ifc::globalIdOf(product) == wanted) found.push_back(product.id());
    if (!found.empty()) return found;
    const std::u32string folded = foldedCase(wanted);
    const std::vector<Coded> all = codesIn(document, progress);
    for (const std::size_t searched : {labelCodes, labelCodes + 1, codeProperties.size()}) {
        for (const Coded& one : all)
            if (std::ranges::any_of(one.codes | std::views::take(searched),
                                    [&](const std::string& own) { return foldedCase(own) == folded; }))
                found.push_back(one.component);
        if (!found.empty()) break;
    }
    return found;
}

} // namespace soffit::steel
