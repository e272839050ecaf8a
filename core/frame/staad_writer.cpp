#include "core/frame/staad_writer.h"

#include "core/base/version.h"
#include "core/frame/material_completion.h"
#include "core/frame/staad_text.h"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

namespace soffit::frame {
namespace {

constexpr double kilo = 1000;
constexpr double gravity = 9.80665;
constexpr std::size_t highestNumber = 999'999;

/// The numbers of the members, plates or joints that share a text.
using Lists = std::map<std::string, std::vector<std::size_t>>;

/// STAAD's Y points up.
Vector3 yUp(const Vector3& vector) {
    return {vector.x(), vector.z(), -vector.y()};
}

Vector3 rounded(const Vector3& position) {
    // The bias keeps two equal lengths that fall on a half from being rounded apart.
    return (position.array() * 1e5 + 0.013).round() / 1e5 + 0.0;
}

std::string lengthsOf(const Vector3& lengths) {
    std::vector<std::string> words;
    for (const double length : rounded(lengths)) {
        std::string& word = words.emplace_back(fmt::format("{:.5f}", length));
        word.erase(word.find_last_not_of('0') + 1);
        if (word.ends_with('.')) word.pop_back();
    }
    return fmt::format("{}", fmt::join(words, " "));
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

std::string wideFlangeRow(const Section& s) {
    return fmt::format("{:.5G} {:.5G} {:.5G} {:.5G} {:.5G}|{:.5G} {:.5G} {:.5G} {:.5G} {:.5G}", s.area, s.depth, s.web,
                       s.topWidth, s.topFlange, s.iz, s.iy, s.torsion, s.depth * s.web,
                       4 * s.topWidth * s.topFlange / 3);
}

const char* nameOf(Role role) {
    return std::array{"column", "beam", "brace", "slab", "wall"}.at(static_cast<std::size_t>(role));
}

class Writer {
public:
    explicit Writer(const Frame& frame)
        : m_frame(frame), m_origin(originFor(frame.joints)), m_numbersOf(frame.elements.size()) {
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
        const Lists sections = writeUserTable();
        writeThicknesses();
        writeMaterials();
        writeLists("MEMBER PROPERTY", sections);
        writeConstants();
        writeOffsets();
        Lists supports;
        for (const Support& support : m_frame.supports)
            supports[support.kind == Support::Kind::Fixed ? "FIXED" : "PINNED"].push_back(support.joint + 1);
        writeLists("SUPPORTS", supports);
        for (const char* line : {"LOAD 1 LOADTYPE Dead TITLE SELF WEIGHT", "SELFWEIGHT Y -1", "PERFORM ANALYSIS",
                                 "PRINT SUPPORT REACTION", "FINISH"})
            m_out.line(line);
        return m_out.text();
    }

private:
    /// As it is written, which is what STAAD takes its local axes from.
    [[nodiscard]] Vector3 written(std::size_t joint, const Vector3& offset = Vector3::Zero()) const {
        return rounded(yUp(m_frame.joints[joint] - m_origin + offset));
    }

    void writeLists(const char* heading, const Lists& lists) {
        if (!lists.empty()) m_out.line(heading);
        for (auto [text, numbers] : lists) {
            std::ranges::sort(numbers);
            m_out.list("", numbers, text);
        }
    }

    void writeHead() {
        m_out.line("STAAD SPACE");
        m_out.comment(fmt::format("Written by Soffit {} from {}", programVersion(), m_frame.modelName));
        m_out.comment("All connections are rigid, and the only load is the weight of the members and plates below. "
                      "X, Y, Z are the model's x, z, -y, measured from this point of it:");
        m_out.line("* ORIGIN " + lengthsOf(m_origin));
        for (const Problem& note : m_frame.notes)
            m_out.comment(fmt::format("{}: {} {}", note.severity == Severity::Note ? "Note" : "WARNING",
                                      note.what.english(), note.remedy.english()));
        m_out.line("INPUT WIDTH 79");
        m_out.line("UNIT METER KN");
    }

    void writeGeometry() {
        const auto block = [&](const char* heading, const std::vector<std::string>& records) {
            if (!records.empty()) m_out.line(heading);
            m_out.records(records);
        };
        std::vector<std::string> joints;
        for (std::size_t joint = 0; joint < m_frame.joints.size(); ++joint)
            joints.push_back(fmt::format("{} {}", joint + 1, lengthsOf(written(joint))));
        block("JOINT COORDINATES", joints);
        std::vector<std::string> members;
        members.reserve(m_frame.members.size());
        for (const Member& member : m_frame.members)
            members.push_back(fmt::format("{} {} {}", members.size() + 1, member.start + 1, member.end + 1));
        block("MEMBER INCIDENCES", members);
        std::vector<std::string> plates;
        for (const Plate& plate : m_frame.plates) {
            plates.push_back(std::to_string(members.size() + plates.size() + 1));
            for (const std::size_t joint : plate.joints)
                plates.back() += fmt::format(" {}", joint + 1);
        }
        block("ELEMENT INCIDENCES SHELL", plates);
    }

    void writeElementMap() {
        m_out.comment("The model's elements: member or plate numbers, GlobalId, role and name");
        for (std::size_t i = 0; i < m_frame.elements.size(); ++i) {
            const Element& element = m_frame.elements[i];
            const std::vector<std::size_t>& numbers = m_numbersOf[i];
            if (numbers.empty()) continue;
            m_out.comment(fmt::format("{}{} {} {} {}{}", numbers.front(),
                                      numbers.size() > 1 ? fmt::format(" TO {}", numbers.back()) : "", element.globalId,
                                      nameOf(element.role), element.name,
                                      element.damageIgnored ? " (DAMAGED, but its section is the intact one)" : ""));
        }
    }

    /// Writes the sections that need the table, and returns the property of every member.
    Lists writeUserTable() {
        std::map<std::string, std::string> namesByRow;
        Lists properties;
        for (std::size_t i = 0; i < m_frame.members.size(); ++i) {
            const Section& section = m_frame.members[i].section;
            if (section.shape != Section::Shape::I || !section.hasEqualFlanges()) {
                properties[propertyOf(section)].push_back(i + 1);
                continue;
            }
            const std::string name =
                fmt::format("I{:.0f}X{:.0f}N{}", section.depth * kilo, section.width * kilo, namesByRow.size() + 1);
            properties["UPTABLE 1 " + namesByRow.emplace(wideFlangeRow(section), name).first->second].push_back(i + 1);
        }
        if (namesByRow.empty()) return properties;
        for (const char* line : {"START USER TABLE", "TABLE 1", "WIDE FLANGE"})
            m_out.line(line);
        for (const auto& [row, name] : namesByRow) {
            m_out.line(name);
            m_out.continued({row.substr(0, row.find('|')), row.substr(row.find('|') + 1)});
        }
        m_out.line("END");
        return properties;
    }

    static std::string propertyOf(const Section& s) {
        switch (s.shape) {
        case Section::Shape::Rectangle: return fmt::format("PRIS YD {:.5G} ZD {:.5G}", s.depth, s.width);
        case Section::Shape::Circle: return fmt::format("PRIS YD {:.5G}", s.depth);
        case Section::Shape::Pipe:
            return fmt::format("TABLE ST PIPE OD {:.5G} ID {:.5G}", s.depth, s.depth - 2 * s.web);
        case Section::Shape::I:
            return fmt::format("TAPERED {0:.4G} {1:.4G} {0:.4G} {2:.4G} {3:.4G} {4:.4G} {5:.4G}", s.depth, s.web,
                               s.topWidth, s.topFlange, s.bottomWidth, s.bottomFlange);
        case Section::Shape::General: break;
        }
        return fmt::format("PRIS AX {:.5G} IX {:.5G} IY {:.5G} IZ {:.5G} YD {:.5G} ZD {:.5G}", s.area, s.torsion, s.iy,
                           s.iz, s.depth, s.width);
    }

    void writeThicknesses() {
        Lists thicknesses;
        for (std::size_t i = 0; i < m_frame.plates.size(); ++i)
            thicknesses[fmt::format("THICKNESS {:.5G}", m_frame.plates[i].thickness)].push_back(m_frame.members.size() +
                                                                                                i + 1);
        writeLists("ELEMENT PROPERTY", thicknesses);
    }

    void writeMaterials() {
        for (std::size_t i = 0; i < m_frame.materials.size(); ++i) {
            const Material& material = m_frame.materials[i];
            m_out.comment(
                fmt::format("{} is {}{}", staadName(material.name, i + 1), material.name,
                            material.assumed ? ", with values ASSUMED from " + material.suggestion->name : ""));
        }
        m_out.line("DEFINE MATERIAL START");
        for (std::size_t i = 0; i < m_frame.materials.size(); ++i) {
            m_out.line("ISOTROPIC " + staadName(m_frame.materials[i].name, i + 1));
            writeValues(m_frame.materials[i].values, m_frame.materials[i].kind);
        }
        m_out.line("END DEFINE MATERIAL");
    }

    void writeValues(const ifc::MaterialValues& values, ifc::MaterialKind kind) {
        const auto value = [&](const char* keyword, double number) {
            m_out.line(fmt::format("{} {:.6G}", keyword, number));
        };
        value("E", *values.youngsModulus / kilo);
        value("POISSON", *values.poissonsRatio);
        value("DENSITY", *values.density * gravity / kilo);
        value("ALPHA", *values.thermalExpansion);
        value("G", values.shearModulus.value_or(*values.youngsModulus / (2 + 2 * *values.poissonsRatio)) / kilo);
        if (kind == ifc::MaterialKind::Unknown && values.compressiveStrength) kind = ifc::MaterialKind::Concrete;
        if (kind == ifc::MaterialKind::Unknown && values.yieldStrength && values.ultimateStrength)
            kind = ifc::MaterialKind::Steel;
        if (kind == ifc::MaterialKind::Timber) m_out.line("TYPE TIMBER");
        if (kind == ifc::MaterialKind::Concrete) {
            m_out.line("TYPE CONCRETE");
            value("STRENGTH FCU", *values.compressiveStrength / kilo);
        }
        if (kind == ifc::MaterialKind::Steel) {
            m_out.line("TYPE STEEL");
            m_out.line(fmt::format("STRENGTH FY {:.6G} FU {:.6G} RY 1.5 RT 1.2", *values.yieldStrength / kilo,
                                   *values.ultimateStrength / kilo));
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
            const bool isSymmetric =
                shape == Section::Shape::Rectangle || (shape == Section::Shape::I && member.section.hasEqualFlanges());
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
                 {std::tuple("START ", member.start, member.startOffset), {"END ", member.end, member.endOffset}})
                if (const Vector3 arm = written(joint, offset) - written(joint); arm.norm() > 5e-6)
                    offsets[end + lengthsOf(arm)].push_back(i + 1);
        }
        writeLists("MEMBER OFFSET", offsets);
    }

    const Frame& m_frame;
    Vector3 m_origin;
    /// By element. Members and plates share one series of numbers.
    std::vector<std::vector<std::size_t>> m_numbersOf;
    StaadText m_out;
};

} // namespace

std::string writeStaad(const Frame& frame) {
    requireCompleteMaterials(frame);
    if (std::max(frame.joints.size(), frame.members.size() + frame.plates.size()) > highestNumber)
        throw Refusal({frame.modelName},
                      Text("The frame has more than the %1 joints, or members and plates, that STAAD can number.")
                          .arg(highestNumber),
                      Text("Export the structure in parts."));
    return Writer(frame).write();
}

} // namespace soffit::frame
