#include "core/analysis/deck/deck_text.h"

#include "core/analysis/deck/constraints.h"

#include <fmt/format.h>

#include <utility>

namespace soffit::analysis::deck {
namespace {

/// CalculiX reads 20 characters of a number. It tells a spring's stiffness from an axis by the decimal point.
std::string real(double number) {
    std::string text = fmt::format("{:.12g}", std::abs(number) < 1e-99 ? 0.0 : number);
    if (text.find('.') == std::string::npos) text.insert(std::min(text.find('e'), text.size()), ".");
    return text;
}

/// Without the specks that turning leaves in place of zeros.
std::string reals(const Vector3& vector, int count = 3) {
    std::string text;
    for (int axis = 0; axis < count; ++axis)
        text += (axis > 0 ? ", " : "") + real(std::abs(vector[axis]) < 1e-13 ? 0 : vector[axis]);
    return text;
}

class DeckWriter {
public:
    DeckWriter(const ElementModel& model, const Progress& progress)
        : m_model(model), m_progress(progress), m_constraints(constraintsOf(model)), m_axes(model.isSolid() ? 3 : 2) {}

    std::string write() {
        writeHeading();
        writeNodes();
        writeElements();
        for (std::size_t body = 0; body < m_model.materials.size(); ++body)
            writeMaterial(body);
        writeSprings();
        writeEquations();
        writeProbes();
        writeStep();
        return std::move(m_text);
    }

private:
    template <typename... Values>
    void line(fmt::format_string<Values...> format, Values&&... values) {
        m_progress.throwIfCancelled();
        m_text += fmt::format(format, std::forward<Values>(values)...);
        m_text += '\n';
    }

    /// Neither a line break nor a line too long for the programs may let the rest pass for a keyword.
    void comment(std::string words) {
        constexpr std::size_t longest = 110;
        std::ranges::replace_if(
            words, [](unsigned char letter) { return letter < ' ' || letter == 0x7f; }, ' ');
        for (std::string_view rest = words; !rest.empty();) {
            std::size_t end = rest.size() <= longest ? rest.size() : rest.rfind(' ', longest) + 1;
            if (end == 0) end = longest;
            // Not within a letter of several bytes.
            for (int back = 0; back < 3 && end > 1 && end < rest.size() && (rest[end] & 0xc0) == 0x80; ++back)
                --end;
            line("** {}", rest.substr(0, end));
            rest.remove_prefix(end);
        }
    }

    void writeHeading() {
        line("*HEADING\nA case from Soffit, in m, N, Pa and kg");
        comment("The point (x, y, z) of this deck is O + x X + y Y + z Z in the IFC world frame:");
        comment("O = " + reals(m_model.origin));
        for (int axis = 0; axis < 3; ++axis)
            comment(fmt::format("{} = {}", "XYZ"[axis], reals(m_model.axes.col(axis))));
        for (const Problem& problem : m_model.warnings)
            comment(describe(problem));
    }

    void writeNodes() {
        int number = 0;
        line("*NODE");
        for (const Vector3& node : m_model.nodes)
            line("{}, {}", ++number, reals(node, m_axes));
        if (m_constraints.helperNodes.empty()) return;
        comment("Each of these moves along x by what an equation measures, such as the mean displacement of a hinge.");
        line("*NODE");
        for (const Vector3& node : m_constraints.helperNodes)
            line("{}, {}", ++number, reals(node, m_axes));
    }

    void writeElements() {
        const char* type = m_model.isSolid() ? "C3D10" : m_model.kind == Kind::PlaneStress ? "CPS6" : "CPE6";
        int part = 0;
        for (const auto& [group, elements] : m_model.elements) {
            line("*ELEMENT, TYPE={}, ELSET=PART{}", type, ++part);
            for (Element element : elements) {
                for (int& node : element)
                    ++node;
                line("{}, {}", ++m_elementCount, fmt::join(element, ", "));
            }
            line("*SOLID SECTION, ELSET=PART{}, MATERIAL=BODY{}", part, group.body + 1);
            if (!m_model.isSolid()) line("{}", real(group.thickness));
        }
        line("*ELSET, ELSET=BODIES, GENERATE\n1, {}, 1", m_elementCount);
    }

    void writeMaterial(std::size_t body) {
        const auto& [modulus, nu, density] = m_model.materials[body];
        comment(m_model.labels.at(body));
        line("*MATERIAL, NAME=BODY{}", body + 1);
        if (m_model.kind == Kind::PlaneStress) {
            comment("CalculiX gives plane elements their real thickness. With no Poisson's ratio across the plane, "
                    "they are in plane stress however thick they are.");
            line("*ELASTIC, TYPE=ENGINEERING CONSTANTS\n{0}, {0}, {0}, {1}, 0., 0., {2}, {2}\n{2}", real(modulus),
                 real(nu), real(modulus / (2 * (1 + nu))));
        } else {
            line("*ELASTIC\n{}, {}", real(modulus), real(nu));
        }
        if (!m_model.gravity.isZero(0)) line("*DENSITY\n{}", real(density));
    }

    void writeSprings() {
        int number = 0;
        for (const auto& [freedom, stiffness] : m_constraints.springs) {
            line("*ELEMENT, TYPE=SPRING1, ELSET=SPRING{}\n{}, {}", ++number, ++m_elementCount, freedom.node + 1);
            line("*SPRING, ELSET=SPRING{}\n{}\n{}", number, freedom.axis + 1, real(stiffness));
        }
    }

    void writeEquations() {
        for (const auto& [first, factors] : m_constraints.equations) {
            line("*EQUATION\n{}\n{}, {}, {}", factors.size(), first.node + 1, first.axis + 1, real(factors.at(first)));
            for (const auto& [freedom, factor] : factors)
                if (freedom != first) line("{}, {}, {}", freedom.node + 1, freedom.axis + 1, real(factor));
        }
    }

    void writeProbes() {
        for (std::size_t i = 0; i < m_model.probes.size(); ++i) {
            const auto distance = [&](const Vector3& node) { return (node - m_model.probes[i]).head(m_axes).norm(); };
            const auto nearest = std::ranges::min_element(m_model.nodes, {}, distance);
            comment(fmt::format("The node nearest to probe {} is {:.4f} m from it.", i + 1, distance(*nearest)));
            line("*NSET, NSET=PROBE{}\n{}", i + 1, nearest - m_model.nodes.begin() + 1);
        }
    }

    void writeStep() {
        line("*STEP\n*STATIC");
        if (!m_constraints.held.empty()) line("*BOUNDARY");
        for (const auto& [freedom, value] : m_constraints.held)
            line("{0}, {1}, {1}, {2}", freedom.node + 1, freedom.axis + 1, real(value));
        bool isFirst = true;
        for (const auto& [node, force] : m_model.forces) {
            for (int axis = 0; axis < m_axes; ++axis) {
                if (std::abs(force[axis]) <= 1e-12 * force.norm()) continue;
                if (std::exchange(isFirst, false)) line("*CLOAD");
                line("{}, {}, {}", node + 1, axis + 1, real(force[axis]));
            }
        }
        if (!m_model.gravity.isZero(0))
            line("*DLOAD\nBODIES, GRAV, {}, {}", real(m_model.gravity.norm()), reals(m_model.gravity.normalized()));
        for (std::size_t i = 0; i < m_model.probes.size(); ++i)
            line("*NODE PRINT, NSET=PROBE{}\nU", i + 1);
        line("*NODE FILE\nU\n*EL FILE\nS\n*END STEP");
    }

    const ElementModel& m_model;
    const Progress& m_progress;
    Constraints m_constraints;
    int m_axes;
    int m_elementCount = 0;
    std::string m_text;
};

} // namespace

std::string textOf(const ElementModel& model, const Progress& progress) {
    return DeckWriter(model, progress).write();
}

} // namespace soffit::analysis::deck
