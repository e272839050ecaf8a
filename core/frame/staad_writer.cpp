#include "core/frame/staad_writer.h"
#include "core/base/unit_sizes.h"

#include "core/base/version.h"
#include "core/frame/material_completion.h"
#include "core/frame/staad/staad_loads.h"
#include "core/frame/staad/staad_sections.h"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>
#include <utility>

namespace soffit::frame {
namespace {

constexpr std::size_t highestNumber = 999'999;

/// To five decimals. The bias keeps two equal lengths that fall on a half from being rounded apart.
Vector3 rounded(const Vector3& position) {
    return (position.array() * 1e5 + 0.013).round() / 1e5 + 0.0;
}

/// Each after a blank.
void appendLengths(std::string& text, const Vector3& lengths) {
    for (const double length : lengths) {
        const long long steps = std::llround(std::abs(length) * 1e5);
        text.append(length < 0 && steps > 0 ? " -" : " ").append(fmt::format_int(steps / 100'000).c_str());
        if (steps % 100'000 == 0) continue;
        const std::size_t point = text.size();
        text.append(fmt::format_int(100'000 + steps % 100'000).c_str())[point] = '.';
        text.erase(text.find_last_not_of('0') + 1);
    }
}

/// STAAD saves six digits, which map coordinates would use up.
Vector3 originFor(const std::vector<Vector3>& joints) {
    constexpr double farOff = 500;
    Box3 bounds;
    for (const Vector3& joint : joints)
        bounds.extend(joint);
    return (bounds.center().array().abs() > farOff).select(bounds.min().array().floor(), 0);
}

/// The angle from STAAD's own local y axis to the section's depth, in degrees.
double betaOf(const Vector3& x, const Vector3& depth) {
    const bool isVertical = std::hypot(x.x(), x.z()) < 1e-9;
    const Vector3 z = isVertical ? Vector3::UnitZ() : x.cross(Vector3::UnitY()).normalized();
    const double degrees = std::atan2(depth.dot(z), depth.dot(z.cross(x))) * 180 / std::numbers::pi;
    return std::fmod(std::round(degrees * 100) + 36000, 36000) / 100;
}

/// What is free, and then the springs, which STAAD takes per degree.
std::string freedomsOf(const Restraint& restraint, const StaadUnits& units) {
    constexpr std::array names{"FX", "FY", "FZ", "MX", "MY", "MZ"};
    std::string free;
    std::string springs;
    for (std::size_t i = 0; i < names.size(); ++i) {
        const double stiffness = restraint.stiffness.at(i);
        const double scale = (i < 3 ? units.length : std::numbers::pi / 180 / units.length) / units.force;
        if (stiffness == 0)
            free += fmt::format(" {}", names.at(i));
        else if (stiffness != Restraint::rigid)
            springs += fmt::format(" K{} {:.4G}", names.at(i), stiffness * scale);
    }
    return free + springs;
}

class Writer {
public:
    Writer(const Frame& frame, UnitSystem system)
        : m_frame(frame), m_units(system), m_origin(originFor(frame.joints)), m_numbersOf(frame.elements.size()) {
        std::size_t number = 0;
        for (const Member& member : frame.members)
            m_numbersOf[member.element].push_back(++number);
        for (const Plate& plate : frame.plates)
            m_numbersOf[plate.element].push_back(++number);
    }

    std::string write() {
        writeHead();
        writeGeometry();
        writeElementMap();
        writeGroups();
        if (m_units.detail != m_units.length) m_out.line("UNIT INCHES KIP");
        const Lists sections = writeUserTables(m_frame, m_units, m_out);
        writeThicknesses();
        writeMaterials();
        m_out.lists("MEMBER PROPERTY", sections);
        writeConstants();
        if (m_units.detail != m_units.length) m_out.line(m_units.command);
        writeOffsets();
        writeReleases();
        writeSupports();
        writeLoads(m_frame, m_numbersOf, m_units, m_out);
        for (const char* line : {"PERFORM ANALYSIS", "PRINT SUPPORT REACTION", "FINISH"})
            m_out.line(line);
        return m_out.text();
    }

private:
    /// As it is written, which is what STAAD takes its local axes from.
    [[nodiscard]] Vector3 written(std::size_t joint, const Vector3& offset = Vector3::Zero()) const {
        return rounded(yUp(m_frame.joints[joint] - m_origin + offset) / m_units.length);
    }

    void writeHead() {
        m_out.line("STAAD SPACE");
        m_out.comment(fmt::format("Written by Soffit {} from {}", programVersion(), m_frame.modelName));
        m_out.comment("X, Y, Z are the model's x, z, -y, measured from this point of it, in metres:");
        std::string origin = "* ORIGIN";
        appendLengths(origin, m_origin);
        m_out.line(origin);
        for (const Problem& note : m_frame.notes)
            m_out.comment(fmt::format("{}: {} {}", note.severity == Severity::Note ? "Note" : "WARNING",
                                      note.what.english(), note.remedy.english()));
        m_out.line("INPUT WIDTH 79");
        m_out.line(m_units.command);
    }

    void writeGeometry() {
        std::vector<std::string> records;
        const auto block = [&](const char* heading) {
            if (!records.empty()) m_out.line(heading);
            m_out.records(std::exchange(records, {}));
        };
        for (std::size_t joint = 0; joint < m_frame.joints.size(); ++joint)
            appendLengths(records.emplace_back(std::to_string(joint + 1)), written(joint));
        block("JOINT COORDINATES");
        std::size_t number = 0;
        const auto addIncidence = [&](std::span<const std::size_t> joints) {
            std::string& record = records.emplace_back(std::to_string(++number));
            for (const std::size_t joint : joints)
                record.append(1, ' ').append(fmt::format_int(joint + 1).c_str());
        };
        for (const Member& member : m_frame.members)
            addIncidence(std::array{member.start, member.end});
        block("MEMBER INCIDENCES");
        for (const Plate& plate : m_frame.plates)
            addIncidence(plate.joints);
        block("ELEMENT INCIDENCES SHELL");
    }

    void writeElementMap() {
        m_out.comment("The model's elements: member or plate numbers, GlobalId, role and name");
        std::string text;
        for (std::size_t i = 0; i < m_frame.elements.size(); ++i) {
            const Element& element = m_frame.elements[i];
            const std::vector<std::size_t>& numbers = m_numbersOf[i];
            if (numbers.empty()) continue;
            text = std::to_string(numbers.front());
            if (numbers.size() > 1) text.append(" TO ").append(std::to_string(numbers.back()));
            text.append(" ")
                .append(element.globalId)
                .append(" ")
                .append(keyOf(element.role))
                .append(" ")
                .append(element.name);
            if (element.damageIgnored) text += " (DAMAGED, and not all of that is reflected)";
            m_out.comment(text);
        }
    }

    void writeGroups() {
        std::array<std::vector<std::size_t>, 8> members;
        std::array<std::vector<std::size_t>, 6> plates;
        const auto placeOf = [&](std::size_t element) {
            return static_cast<std::size_t>(m_frame.elements[element].role);
        };
        std::size_t number = 0;
        for (const Member& member : m_frame.members) {
            members.at(placeOf(member.element)).push_back(++number);
            if (member.isReduced) members.back().push_back(number);
        }
        for (const Plate& plate : m_frame.plates)
            plates.at(placeOf(plate.element)).push_back(++number);
        m_out.line("START GROUP DEFINITION");
        if (!m_frame.members.empty()) m_out.line("MEMBER");
        for (std::size_t i = 0;
             const char* name : {"_COLUMNS", "_BEAMS", "_BRACES", "", "", "", "_BEARINGS", "_DAMAGED"})
            m_out.group(name, members.at(i++));
        if (!m_frame.plates.empty()) m_out.line("ELEMENT");
        for (std::size_t i = 0; const char* name : {"_PIERS", "", "", "_SLABS", "_WALLS"})
            m_out.group(name, plates.at(i++));
        m_out.line("END GROUP DEFINITION");
    }

    void writeThicknesses() {
        Lists thicknesses;
        for (std::size_t number = m_frame.members.size(); const Plate& plate : m_frame.plates)
            thicknesses[fmt::format("THICKNESS {:.5G}", plate.thickness / m_units.detail)].push_back(++number);
        m_out.lists("ELEMENT PROPERTY", std::move(thicknesses));
    }

    void writeMaterials() {
        for (std::size_t i = 0; i < m_frame.materials.size(); ++i) {
            const Material& material = m_frame.materials[i];
            m_out.comment(
                fmt::format("{} is {}{}", staadName(material.name, i + 1), material.name,
                            material.assumed ? ", with values ASSUMED from " + material.suggestion->name : ""));
        }
        m_out.comment("ALPHA is per degree Celsius.");
        m_out.line("DEFINE MATERIAL START");
        for (std::size_t i = 0; i < m_frame.materials.size(); ++i) {
            m_out.line("ISOTROPIC " + staadName(m_frame.materials[i].name, i + 1));
            writeValues(m_frame.materials[i].values, m_frame.materials[i].kind);
        }
        m_out.line("END DEFINE MATERIAL");
    }

    void writeValues(const ifc::MaterialValues& values, ifc::MaterialKind kind) {
        const double stress = m_units.force / (m_units.detail * m_units.detail);
        const auto value = [&](const char* keyword, double number) {
            m_out.line(fmt::format("{} {:.6G}", keyword, number));
        };
        value("E", *values.youngsModulus / stress);
        value("POISSON", *values.poissonsRatio);
        value("DENSITY", *values.density * standardGravity * m_units.detail / stress);
        value("ALPHA", *values.thermalExpansion);
        value("G", values.shearModulus.value_or(*values.youngsModulus / (2 + 2 * *values.poissonsRatio)) / stress);
        if (kind == ifc::MaterialKind::Unknown && values.compressiveStrength) kind = ifc::MaterialKind::Concrete;
        if (kind == ifc::MaterialKind::Unknown && values.yieldStrength && values.ultimateStrength)
            kind = ifc::MaterialKind::Steel;
        if (kind == ifc::MaterialKind::Timber) m_out.line("TYPE TIMBER");
        if (kind == ifc::MaterialKind::Concrete) {
            m_out.line("TYPE CONCRETE");
            value("STRENGTH FCU", *values.compressiveStrength / stress);
        }
        if (kind == ifc::MaterialKind::Steel) {
            m_out.line("TYPE STEEL");
            m_out.line(fmt::format("STRENGTH FY {:.6G} FU {:.6G} RY 1.5 RT 1.2", *values.yieldStrength / stress,
                                   *values.ultimateStrength / stress));
        }
    }

    void writeConstants() {
        std::map<double, std::vector<std::size_t>> betas;
        for (std::size_t i = 0; i < m_frame.members.size(); ++i) {
            const Member& member = m_frame.members[i];
            const Section::Shape shape = member.section.shape;
            if (shape == Section::Shape::Circle || shape == Section::Shape::Pipe) continue;
            const Vector3 x =
                (written(member.end, member.endOffset) - written(member.start, member.startOffset)).normalized();
            const bool isSymmetric = shape == Section::Shape::Rectangle || shape == Section::Shape::Tube ||
                                     (shape == Section::Shape::I && member.section.hasEqualFlanges());
            if (const double beta = std::fmod(betaOf(x, yUp(member.depthDirection)), isSymmetric ? 180 : 360);
                beta != 0)
                betas[beta].push_back(i + 1);
        }
        m_out.line("CONSTANTS");
        for (const auto& [beta, numbers] : betas)
            m_out.list(fmt::format("BETA {:.5G} MEMB", beta), numbers, "");
        std::vector<std::vector<std::size_t>> madeOf(m_frame.materials.size());
        for (std::size_t i = 0; i < m_frame.elements.size(); ++i)
            std::ranges::copy(m_numbersOf[i], std::back_inserter(madeOf[m_frame.elements[i].material]));
        for (std::size_t i = 0; i < madeOf.size(); ++i)
            m_out.list(fmt::format("MATERIAL {} MEMB", staadName(m_frame.materials[i].name, i + 1)), madeOf[i], "");
    }

    void writeOffsets() {
        Lists offsets;
        for (std::size_t i = 0; i < m_frame.members.size(); ++i) {
            const Member& member = m_frame.members[i];
            for (const auto& [end, joint, offset] :
                 {std::tuple("START", member.start, member.startOffset), {"END", member.end, member.endOffset}}) {
                const Vector3 arm = written(joint, offset) - written(joint);
                if (arm.norm() < 5e-6) continue;
                std::string text = end;
                appendLengths(text, arm);
                offsets[text].push_back(i + 1);
            }
        }
        m_out.lists("MEMBER OFFSET", std::move(offsets));
    }

    void writeReleases() {
        Lists releases;
        Lists trusses;
        for (std::size_t i = 0; i < m_frame.members.size(); ++i) {
            const Member& member = m_frame.members[i];
            if (member.isTruss) trusses[""].push_back(i + 1);
            if (member.atStart != Restraint::fixed())
                releases["START" + freedomsOf(member.atStart, m_units)].push_back(i + 1);
            if (member.atEnd != Restraint::fixed())
                releases["END" + freedomsOf(member.atEnd, m_units)].push_back(i + 1);
        }
        m_out.lists("MEMBER RELEASE", std::move(releases));
        m_out.lists("MEMBER TRUSS", std::move(trusses));
    }

    void writeSupports() {
        Lists supports;
        for (const Support& support : m_frame.supports) {
            const auto& [x, y, z, aboutX, aboutY, aboutZ] = support.restraint.stiffness;
            supports[support.restraint == Restraint::fixed() ? "FIXED"
                     : support.restraint == Restraint::pinned()
                         ? "PINNED"
                         : "FIXED BUT" + freedomsOf({{x, z, y, aboutX, aboutZ, aboutY}}, m_units)]
                .push_back(support.joint + 1);
        }
        m_out.lists("SUPPORTS", std::move(supports));
    }

    const Frame& m_frame;
    StaadUnits m_units;
    Vector3 m_origin;
    /// By element. Members and plates share one series of numbers.
    std::vector<std::vector<std::size_t>> m_numbersOf;
    StaadText m_out;
};

} // namespace

std::string writeStaad(const Frame& frame, UnitSystem units) {
    requireStructure(frame);
    requireCompleteMaterials(frame);
    if (std::max(frame.joints.size(), frame.members.size() + frame.plates.size()) > highestNumber)
        throw Refusal({frame.modelName},
                      Text("The frame has more than the %1 joints, or members and plates, that STAAD can number.")
                          .arg(highestNumber),
                      Text("Export the structure in parts."));
    return Writer(frame, units).write();
}

} // namespace soffit::frame
