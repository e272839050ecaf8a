#include "core/damage/bcf.h"
#include "core/ifc/global_id_form.h"

#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/damage/condition.h"
#include "core/damage/inspections.h"
#include "core/damage/locator.h"
#include "core/ifc/archive.h"
#include "core/ifc/objects.h"

#include <fmt/ranges.h>

#include <list>

namespace soffit::damage {
namespace {

constexpr std::string_view declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

std::string escaped(std::string_view text) {
    std::string xml;
    for (const char32_t character : charactersOf(text)) {
        const bool isForbidden = (character < ' ' && character != '\n' && character != '\t' && character != '\r') ||
                                 (character >= 0xD800 && character <= 0xDFFF) || character == 0xFFFE ||
                                 character == 0xFFFF;
        if (std::u32string_view(U"<>&\"").find(character) != std::u32string_view::npos)
            xml += fmt::format("&#{};", static_cast<unsigned>(character));
        else
            appendUtf8(xml, isForbidden ? U'\uFFFD' : character);
    }
    return xml;
}

std::string element(std::string_view name, std::string_view text) {
    return fmt::format("<{0}>{1}</{0}>\n", name, escaped(text));
}

std::string element(std::string_view name, const Vector3& vector) {
    return fmt::format("<{0}><X>{1:.12g}</X><Y>{2:.12g}</Y><Z>{3:.12g}</Z></{0}>\n", name, vector.x(), vector.y(),
                       vector.z());
}

/// The same for the same words, so that another program knows a topic again in the next export.
std::string uuidFrom(std::string_view words) {
    std::array<std::uint64_t, 2> halves{0xcbf29ce484222325, 0x9e3779b97f4a7c15};
    for (std::uint64_t& half : halves)
        for (const char byte : words)
            half = std::rotl((half ^ static_cast<unsigned char>(byte)) * 0x100000001b3, 5);
    const std::string hex = fmt::format("{:016x}{:016x}", halves[0], halves[1]);
    return fmt::format("{}-{}-4{}-8{}-{}", hex.substr(0, 8), hex.substr(8, 4), hex.substr(13, 3), hex.substr(17, 3),
                       hex.substr(20));
}

std::string timeOf(Date date) {
    return isoDate(date == undated ? today() : date) + "T12:00:00Z";
}

std::string authorOf(const Observation& observation) {
    return observation.inspector.value_or("").empty() ? "Soffit" : *observation.inspector;
}

std::string summaryOf(const Observation& observation) {
    std::vector<std::string> lines;
    lines.reserve(observation.measurements.size());
    for (const auto& [name, measure] : observation.measurements)
        lines.push_back(fmt::format("{}: {:g} {}", name, measure.value, measure.unit));
    if (observation.state > 0) lines.push_back(fmt::format("Condition state: {}", *observation.state));
    for (std::size_t i = 0; i < observation.marks.size(); ++i)
        if (observation.marks[i] >= 0) lines.push_back(fmt::format("DIN 1076 {}: {}", "SVD"[i], *observation.marks[i]));
    if (observation.repaired == true) lines.emplace_back("Repaired");
    if (!observation.action.value_or("").empty()) lines.push_back("Recommended action: " + *observation.action);
    if (!observation.note.value_or("").empty()) lines.push_back(*observation.note);
    return fmt::format("{}", fmt::join(lines, "\n"));
}

Viewpoint facing(const Locator::Location& location) {
    // A little from the side, so that a hollow shows its depth.
    const Vector3 normal = location.spot.normal;
    const Vector3 direction = -(normal + 0.3 * normal.unitOrthogonal()).normalized();
    const Vector3 right =
        direction.cross(Vector3::UnitZ()).norm() > 0.01 ? direction.cross(Vector3::UnitZ()) : Vector3::UnitX().eval();
    return {location.box.center() - (1 + 1.6 * location.box.diagonal().norm()) * direction, direction,
            right.cross(direction).normalized()};
}

class TopicWriter {
public:
    TopicWriter(const ifc::Document& document, const Defects& defects) : m_document(document), m_defects(defects) {
        std::set<std::string> used;
        for (const Defect& defect : defects.all()) {
            std::string words = ifc::globalIdOf(document.find(defect.id));
            while (!used.insert(words).second)
                words += '+';
            m_guids[defect.id] = uuidFrom(words);
        }
    }

    [[nodiscard]] const std::string& guidOf(const Defect& defect) const { return m_guids.at(defect.id); }

    [[nodiscard]] std::string markup(const Defect& defect, const std::optional<Viewpoint>& viewpoint) const {
        const std::vector<ifc::Instance> projects = m_document.instancesOf("IfcProject");
        const std::string project = projects.empty() ? "" : ifc::globalIdOf(projects.front());
        std::string xml = fmt::format("{}<Markup>\n<Header><File{}>{}</File></Header>\n", declaration,
                                      ifc::hasGlobalIdDigits(project) ? " IfcProject=\"" + project + '"' : "",
                                      element("Filename", toUtf8(m_document.storage().path().filename())));
        xml += topic(defect);
        for (const Observation& observation : defect.history.observations)
            xml += fmt::format(
                "<Comment Guid=\"{}\">\n{}{}{}</Comment>\n", uuidFrom(guidOf(defect) + isoDate(observation.date)),
                element("Date", timeOf(observation.date)), element("Author", authorOf(observation)),
                element("Comment", summaryOf(observation).empty() ? "Inspected" : summaryOf(observation)));
        if (viewpoint)
            xml += fmt::format("<Viewpoints Guid=\"{}\">\n{}{}</Viewpoints>\n", uuidFrom(guidOf(defect) + "view"),
                               element("Viewpoint", "viewpoint.bcfv"),
                               viewpoint->snapshot.empty() ? "" : element("Snapshot", "snapshot.png"));
        return xml + "</Markup>\n";
    }

    [[nodiscard]] std::string visualisation(const Defect& defect, const Viewpoint& viewpoint) const {
        std::string selection;
        for (const Id id : {defect.id, defect.host}) {
            const std::string globalId = ifc::globalIdOf(m_document.find(id));
            if (ifc::hasGlobalIdDigits(globalId))
                selection += fmt::format("<Component IfcGuid=\"{}\"/>\n", globalId);
            else if (id != Id::None)
                selection += fmt::format("<Component>{}</Component>\n", element("AuthoringToolId", globalId));
        }
        return fmt::format("{}<VisualizationInfo Guid=\"{}\">\n<Components>\n<Selection>\n{}</Selection>\n"
                           "<Visibility DefaultVisibility=\"true\"/>\n</Components>\n<PerspectiveCamera>\n{}{}{}"
                           "<FieldOfView>45</FieldOfView>\n</PerspectiveCamera>\n</VisualizationInfo>\n",
                           declaration, uuidFrom(guidOf(defect) + "view"), selection,
                           element("CameraViewPoint", viewpoint.eye), element("CameraDirection", viewpoint.direction),
                           element("CameraUpVector", viewpoint.up));
    }

private:
    [[nodiscard]] std::string topic(const Defect& defect) const {
        const ifc::Instance product = m_document.find(defect.id);
        const Rating rating = ratingOf(m_document, m_defects, defect);
        const Observation first =
            defect.history.observations.empty() ? Observation() : defect.history.observations.front();
        std::string xml = fmt::format("<Topic Guid=\"{}\" TopicType=\"Issue\" TopicStatus=\"{}\">\n", guidOf(defect),
                                      m_defects.isRepairedOn(defect, latestDate) ? "Closed" : "Open");
        xml += element("Title", ifc::labelOf(product)) + element("Priority", nameOf(rating.condition).english());
        if (!defect.type.empty()) xml += element("Labels", defect.type);
        xml += element("CreationDate", timeOf(first.date)) + element("CreationAuthor", authorOf(first));
        std::vector<std::string> lines{product["Description"].text(),
                                       defect.host != Id::None ? "On " + ifc::labelOf(m_document.find(defect.host))
                                                               : "",
                                       summaryOf(defect.history.asOf()), rating.reason.english()};
        std::erase(lines, "");
        xml += element("Description", fmt::format("{}", fmt::join(lines, "\n")));
        for (const DefectDocument& document : documentsOf(product))
            xml += fmt::format("<DocumentReference isExternal=\"true\">\n{}{}</DocumentReference>\n",
                               element("ReferencedDocument", document.address), element("Description", document.title));
        std::set<Id> related(defect.causedBy.begin(), defect.causedBy.end());
        related.insert(defect.parts.begin(), defect.parts.end());
        if (defect.partOf != Id::None) related.insert(defect.partOf);
        for (const Id other : related)
            xml += fmt::format("<RelatedTopic Guid=\"{}\"/>\n", m_guids.at(other));
        return xml + "</Topic>\n";
    }

    const ifc::Document& m_document;
    const Defects& m_defects;
    std::map<Id, std::string> m_guids;
};

} // namespace

void writeBcf(const ifc::Document& document, const std::filesystem::path& path, const Progress& progress,
              const std::function<std::optional<Viewpoint>(const Defect&)>& viewpointOf) {
    Locator locator(document, latestDate);
    const std::vector<Defect>& defects = locator.defects().all();
    const TopicWriter writer(document, locator.defects());
    std::list<std::string> contents;
    std::vector<ifc::Archive::NewEntry> entries;
    const auto add = [&](const std::string& name, std::string bytes) {
        entries.push_back({name, std::string_view(contents.emplace_back(std::move(bytes)))});
    };
    add("bcf.version",
        fmt::format("{}<Version VersionId=\"2.1\"><DetailedVersion>2.1</DetailedVersion></Version>\n", declaration));
    for (const Defect& defect : defects) {
        progress.report(0.9 * static_cast<double>(&defect - defects.data()) / static_cast<double>(defects.size()));
        std::optional<Viewpoint> viewpoint = viewpointOf ? viewpointOf(defect) : std::nullopt;
        if (const std::optional<Locator::Location> location = viewpoint ? std::nullopt : locator.locate(defect))
            viewpoint = facing(*location);
        const std::string folder = writer.guidOf(defect) + '/';
        add(folder, {});
        add(folder + "markup.bcf", writer.markup(defect, viewpoint));
        if (viewpoint) add(folder + "viewpoint.bcfv", writer.visualisation(defect, *viewpoint));
        if (viewpoint && !viewpoint->snapshot.empty()) add(folder + "snapshot.png", std::move(viewpoint->snapshot));
    }
    ifc::Archive::write(path, entries, progress.part(0.9, 1));
}

} // namespace soffit::damage
