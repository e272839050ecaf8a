#include "ui/analyse/item_form.h"

#include "core/analysis/set_up.h"
#include "core/ifc/material_library.h"
#include "core/ifc/objects.h"
#include "ui/analyse/case_wording.h"
#include "ui/common/wording.h"
#include "ui/inspect/defect_wording.h"
#include "ui/materials/material_dialog.h"
#include "ui/session/session.h"

#include <QCheckBox>
#include <QComboBox>
#include <QScopedValueRollback>

namespace soffit::ui {
using analysis::Case;
namespace {

constexpr Form::Unit coordinate{"m", 2};
constexpr Form::Unit plain{"", 1};

/// The key under which the case has values for the element, or would have them.
std::string materialKeyOf(const Case& setup, const ifc::Instance& element, std::size_t index) {
    for (const std::string& key : {ifc::globalIdOf(element), ifc::nameOf(element)})
        if (setup.materials.contains(key)) return key;
    return setup.elements[index];
}

bool haveSameElasticity(const ifc::MaterialValues& one, const ifc::MaterialValues& other) {
    return one.youngsModulus == other.youngsModulus && one.poissonsRatio == other.poissonsRatio &&
           one.density == other.density;
}

} // namespace

ItemForm::ItemForm(const Workbench& bench, Study& study, CaseWork& work)
    : m_bench(bench), m_study(study), m_work(work) {
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&study, &Study::itemChanged, this, &ItemForm::rebuildSoon);
    connect(&study, &Study::casesChanged, this, &ItemForm::rebuildSoon);
    connect(&bench.session, &Session::unitsChanged, this, &ItemForm::rebuildSoon);
    rebuild();
}

void ItemForm::rebuildSoon() {
    if (m_isTyping || std::exchange(m_isStale, true)) return;
    QMetaObject::invokeMethod(
        this,
        [this] {
            if (m_isStale) rebuild();
        },
        Qt::QueuedConnection);
}

void ItemForm::focusField(const char* name) {
    if (m_isStale) rebuild();
    if (auto* field = findChild<QLineEdit*>(name)) {
        field->setFocus();
        field->selectAll();
    }
}

void ItemForm::type(const Text& step, const std::function<void(Case&)>& alter) {
    // A stale field loses the focus when it goes, and its item may be gone.
    if (m_isStale) return;
    const QScopedValueRollback typing(m_isTyping, true);
    m_study.change(step, alter);
}

void ItemForm::choose(const Text& step, const std::function<void(Case&)>& alter) {
    type(step, alter);
    rebuildSoon();
}

void ItemForm::rebuild() {
    auto* form = new Form(m_bench.session);
    const analysis::StoredCase* const stored = m_study.current();
    const auto [kind, index] = m_study.item();
    using enum CaseItem::Kind;
    if (stored == nullptr) {
        form->addNote(tr("Select an element, or a defect on it, to analyse it."));
    } else if (kind == Settings) {
        fillSettings(*form, *stored);
    } else if (kind == Body) {
        fillBody(*form, stored->setup, index);
    } else if (kind == Support) {
        fillSupport(*form, stored->setup.supports.at(index), index);
    } else if (kind == Load) {
        fillLoad(*form, stored->setup.loads.at(index), index);
    } else if (kind == Gravity) {
        form->addHeading(tr("Gravity"));
        form->addVector("gravity", {"m/s²", 10}, stored->setup.gravity, [this](int axis, double value) {
            type(Text("Change gravity"), [&](Case& setup) { setup.gravity[axis] = value; });
        });
    } else {
        form->addHeading(tr("Probe %1").arg(index + 1));
        form->addVector("probe", coordinate, stored->setup.probes.at(index), [this, i = index](int axis, double value) {
            type(Text("Move probe"), [&](Case& setup) { setup.probes.at(i)[axis] = value; });
        });
    }
    setWidget(form);
    m_isStale = false;
}

void ItemForm::fillSettings(Form& form, const analysis::StoredCase& stored) {
    const Case& setup = stored.setup;
    form.addHeading(tr("Case"));
    form.addText("caseName", tr("Name"), toQString(stored.name), [this](const QString& name) {
        const QScopedValueRollback typing(m_isTyping, true);
        return !m_isStale &&
               m_study.edit(Text("Rename case"), [&](ifc::Transaction& edit, const ifc::Document& document, Id id) {
                   const std::string wanted = name.trimmed().toStdString();
                   analysis::renameCase(edit, document, id, wanted);
                   for (const analysis::StoredCase& other : m_study.cases())
                       if (isTwinOf(other, *m_study.current()))
                           analysis::renameCase(edit, document, other.id,
                                                wanted + other.name.substr(m_study.current()->name.size()));
               });
    });
    using enum analysis::Kind;
    form.addChoice("kind", tr("Kind"), {nameOf(PlaneStress), nameOf(PlaneStrain), nameOf(Solid)},
                   static_cast<int>(setup.kind),
                   [this](int kind) { m_work.changeKind(static_cast<analysis::Kind>(kind)); });
    form.addNote(
        setup.kind == Solid
            ? tr("A solid shows twisting, and damage on one side. A plane case is quicker.")
            : tr("A plane case suits what is loaded in its plane. Its stresses are means through the thickness."));
    if (setup.kind != Solid)
        form.addChoice("method", tr("Method"), {tr("Subdomain"), tr("Point, for smooth bodies")},
                       static_cast<int>(setup.method), [this](int method) {
                           choose(Text("Change method"),
                                  [&](Case& own) { own.method = static_cast<analysis::Method>(method); });
                       });
    fillShapeAndPlane(form, setup);
}

void ItemForm::fillShapeAndPlane(Form& form, const Case& setup) {
    std::set<Date, std::greater<>> known{latestDate, setup.date};
    for (const damage::Inspection& inspection : m_bench.session.model()->inspections)
        if (inspection.date != undated) known.insert(inspection.date);
    const std::vector<Date> dates(known.begin(), known.end());
    QStringList shapes{tr("Intact")};
    for (const Date date : dates)
        shapes << (date == latestDate ? tr("With all damage") : tr("As of %1").arg(formatDate(date)));
    const auto chosen =
        setup.view == damage::View::Intact ? 0 : 1 + std::ranges::find(dates, setup.date) - dates.begin();
    form.addChoice("shape", tr("Shape"), shapes, static_cast<int>(chosen), [this, dates](int row) {
        choose(Text("Change shape"), [&](Case& own) {
            own.view = row == 0 ? damage::View::Intact : damage::View::Damaged;
            own.date = row == 0 ? latestDate : dates[row - 1];
        });
    });
    if (setup.kind == analysis::Kind::Solid) return;
    form.addChoice(
        "plane", tr("Plane"),
        {tr("As below"), tr("Middle of the extrusion"), tr("Cross-section"), tr("Side view"), tr("Plan view")},
        setup.plane ? 0 : 1, [this](int row) {
            if (row >= 2) return m_work.changePlane(static_cast<analysis::Aspect>(row - 2));
            const auto& workpiece = m_study.derived().workpiece;
            const analysis::Plane present = (workpiece ? workpiece->plane() : std::nullopt).value_or(analysis::Plane());
            choose(Text("Change plane"), [&](Case& own) {
                own.plane = row == 0 ? std::optional(own.plane.value_or(present)) : std::nullopt;
            });
        });
    if (!setup.plane) return;
    form.addVector("origin", coordinate, setup.plane->origin, [this](int axis, double value) {
        type(Text("Change plane"), [&](Case& own) { own.plane->origin[axis] = value; });
    });
    form.addNote(tr("Its normal:"));
    form.addVector("normal", plain, setup.plane->normal, [this](int axis, double value) {
        type(Text("Change plane"), [&](Case& own) { own.plane->normal[axis] = value; });
    });
}

void ItemForm::fillBody(Form& form, const Case& setup, std::size_t index) {
    const ifc::Document& document = m_bench.session.document();
    const ifc::Instance element = document.find(m_study.bodies().at(index));
    form.addHeading(element ? labelOf(element) : toQString(setup.elements[index]));
    if (!element) return (void)form.addNote(tr("The model has no such element. Remove it from the case."));
    const std::string key = materialKeyOf(setup, element, index);
    const ifc::MaterialValues values = materialOf(document, setup, element.id());
    const std::span<const ifc::LibraryMaterial> library = ifc::materialLibrary();
    const auto match =
        std::ranges::find_if(library, [&](const auto& one) { return haveSameElasticity(one.values, values); });
    const std::vector<ifc::Instance> materials = ifc::materialsOf(element);
    QStringList choices{materials.empty() ? tr("None in the model")
                                          : tr("The model's: %1").arg(labelOf(materials.front())),
                        tr("Values of its own")};
    for (const ifc::LibraryMaterial& material : library)
        choices << toQString(material.name);
    const bool isOwn = setup.materials.contains(key);
    const auto chosen = !isOwn ? 0 : match == library.end() ? 1 : 2 + match - library.begin();
    form.addChoice("material", tr("Material"), choices, static_cast<int>(chosen), [=, this](int row) {
        const ifc::MaterialValues& source = row >= 2 ? library[row - 2].values : values;
        choose(Text("Change material"), [&](Case& own) {
            own.materials.erase(key);
            if (row == 0) return;
            own.materials[key] = {.youngsModulus = source.youngsModulus,
                                  .poissonsRatio = source.poissonsRatio,
                                  .density = source.density};
        });
    });
    if (chosen >= 2) form.addNote(tr("Source: %1").arg(toQString(match->source)));
    for (const ifc::MaterialField& field : ifc::materialFields()) {
        const std::map<std::string_view, Form::Unit> units{
            {"E", {"Pa", 3e10}}, {"nu", plain}, {"density", {"kg/m³", 2500}}};
        if (!units.contains(field.key)) continue;
        form.addQuantity(field.key, nameOf(field), units.at(field.key), values.*field.member,
                         [=, this](std::optional<double> value) {
                             choose(Text("Change material"),
                                    [&](Case& own) { own.materials[key].*field.member = value; });
                         });
    }
    form.addNote(tr("What you change here holds for this case alone."));
}

void ItemForm::fillSupport(Form& form, const analysis::Support& support, std::size_t index) {
    form.addHeading(tr("Support %1").arg(index + 1));
    const auto& workpiece = m_study.derived().workpiece;
    form.addChoice(
        "preset", tr("Make it"), {tr("As below"), tr("Fixed"), tr("Pinned"), tr("Roller")}, 0, [this, index](int row) {
            if (row == 0 || !m_study.derived().workpiece) return;
            choose(Text("Change support"), [&](Case& setup) {
                analysis::Support& own = setup.supports.at(index);
                own = supportAt(*m_study.derived().workpiece, own.place, static_cast<analysis::SupportPreset>(row - 1));
            });
        });
    for (int axis = 0; axis < 3; ++axis)
        fillAxis(form, support, index, axis);
    form.addCheck("hinged", tr("Free to turn, as on a bearing"), support.hinged, [this, index](bool isHinged) {
        choose(Text("Change support"), [&](Case& setup) {
            setup.supports.at(index).hinged = isHinged;
            if (!isHinged) setup.supports.at(index).twist.setZero();
        });
    });
    if (workpiece && !workpiece->plane() && support.hinged) {
        form.addCheck("twist", tr("Keeps the body from rolling"), !support.twist.isZero(0),
                      [this, index, workpiece](bool holds) {
                          choose(Text("Change support"), [&](Case& setup) {
                              setup.supports.at(index).twist = holds ? lengthwiseOf(*workpiece) : Vector3::Zero();
                          });
                      });
    }
    fillPlace(form, support.place,
              [index](Case& setup) -> analysis::BodyPlace& { return setup.supports.at(index).place; });
}

void ItemForm::fillAxis(Form& form, const analysis::Support& support, std::size_t index, int axis) {
    enum Hold { Free, Held, Moved, Sprung };
    const std::optional<double> displacement = support.displacement[axis];
    const Hold hold = displacement ? (*displacement != 0 ? Moved : Held) : support.spring[axis] != 0 ? Sprung : Free;
    const QChar letter('x' + axis);
    form.addChoice(
        QString("hold") + letter.toUpper(), tr("Along %1").arg(letter),
        {tr("Free"), tr("Held"), tr("Moved by"), tr("On a spring")}, hold, [this, index, axis, hold](int row) {
            if (row == hold) return;
            choose(Text("Change support"), [&](Case& setup) {
                analysis::Support& own = setup.supports.at(index);
                own.displacement[axis] = row == Held ? 0.0 : row == Moved ? std::optional(-0.001) : std::nullopt;
                own.spring[axis] = row == Sprung ? 1e9 : 0;
            });
        });
    if (hold == Moved)
        form.addQuantity(QString("moved") + letter.toUpper(), " ", {"m", 0.001}, displacement,
                         [this, index, axis](std::optional<double> value) {
                             type(Text("Change support"), [&](Case& setup) {
                                 setup.supports.at(index).displacement[axis] = value.value_or(0);
                             });
                         });
    if (hold == Sprung)
        form.addQuantity(QString("spring") + letter.toUpper(), " ", {"N/m", 1e9}, support.spring[axis],
                         [this, index, axis](std::optional<double> value) {
                             type(Text("Change support"),
                                  [&](Case& setup) { setup.supports.at(index).spring[axis] = value.value_or(0); });
                         });
}

void ItemForm::fillLoad(Form& form, const analysis::Load& load, std::size_t index) {
    form.addHeading(tr("Load %1").arg(index + 1));
    enum Sort { Pressure, Traction, Force };
    const bool isPoint = std::holds_alternative<analysis::PointPlace>(load.place);
    const Sort sort = !load.force.isZero(0) || isPoint ? Force : !load.traction.isZero(0) ? Traction : Pressure;
    if (!isPoint) {
        form.addChoice("loadKind", tr("Kind"), {tr("Pressure"), tr("Traction"), tr("Total force")}, sort,
                       [this, index, sort](int row) {
                           if (row == sort) return;
                           choose(Text("Change load"), [&](Case& setup) {
                               analysis::Load& own = setup.loads.at(index);
                               const Vector3 down = analysis::firstLoad * -Vector3::UnitZ();
                               own = {own.place, row == Traction ? down : Vector3::Zero(),
                                      row == Pressure ? analysis::firstLoad : 0, row == Force ? down : Vector3::Zero()};
                           });
                       });
    }
    constexpr Form::Unit stress{"Pa", 1e4};
    if (sort == Pressure || load.pressure != 0) {
        form.addQuantity("pressure", tr("Pressure"), stress, load.pressure, [this, index](std::optional<double> value) {
            type(Text("Change load"), [&](Case& setup) { setup.loads.at(index).pressure = value.value_or(0); });
        });
        form.addNote(tr("Positive pushes on the body, and negative pulls."));
    }
    if (sort == Traction || !load.traction.isZero(0))
        fillDirected(form, "traction", stress, index, &analysis::Load::traction);
    if (sort == Force) fillDirected(form, "force", {"N", 1e4}, index, &analysis::Load::force);
    fillPlace(form, load.place, [index](Case& setup) -> analysis::BodyPlace& { return setup.loads.at(index).place; });
}

void ItemForm::fillDirected(Form& form, const char* name, Form::Unit unit, std::size_t index,
                            Vector3 analysis::Load::*member) {
    form.addDirected(name, unit, m_study.current()->setup.loads.at(index).*member, [=, this](const Vector3& value) {
        type(Text("Change load"), [&](Case& setup) { setup.loads.at(index).*member = value; });
    });
}

void ItemForm::fillPlace(Form& form, const analysis::BodyPlace& place,
                         const std::function<analysis::BodyPlace&(Case&)>& placeIn) {
    const auto setter = [this, placeIn](const std::function<void(analysis::BodyPlace&, int, double)>& set) {
        return [this, placeIn, set](int axis, double value) {
            type(Text("Change place"), [&](Case& setup) { set(placeIn(setup), axis, value); });
        };
    };
    if (!std::holds_alternative<analysis::PointPlace>(place)) {
        form.addCheck("asIntact", tr("As on the intact body"), isAsIntact(place),
                      [this, placeIn](bool isWanted) {
                          choose(Text("Change place"),
                                 [&](Case& setup) { placeIn(setup) = asIntact(placeIn(setup), isWanted); });
                      })
            ->setToolTip(tr("Defects neither divide the place nor take any of its load away"));
    }
    if (const auto* face = std::get_if<analysis::FacePlace>(&place)) {
        form.addHeading(tr("On the face nearest to"));
        form.addVector("place", coordinate, face->near, setter([](analysis::BodyPlace& own, int axis, double value) {
                           std::get<analysis::FacePlace>(own).near[axis] = value;
                       }));
    } else if (const auto* point = std::get_if<analysis::PointPlace>(&place)) {
        form.addHeading(tr("At the point"));
        form.addVector("place", coordinate, point->point, setter([](analysis::BodyPlace& own, int axis, double value) {
                           std::get<analysis::PointPlace>(own).point[axis] = value;
                       }));
    } else {
        const auto& [box, axes, isWhole] = std::get<analysis::BoxPlace>(place);
        form.addHeading(tr("In a box about"));
        form.addVector("place", coordinate, box.center(), setter([](analysis::BodyPlace& own, int axis, double value) {
                           Box3& moved = std::get<analysis::BoxPlace>(own).box;
                           moved.translate((value - moved.center()[axis]) * Vector3::Unit(axis));
                       }));
        form.addHeading(axes.isIdentity() ? tr("Of the size") : tr("Of the size, along the body's own axes"));
        form.addVector("size", coordinate, box.sizes(), setter([](analysis::BodyPlace& own, int axis, double value) {
                           Box3& sized = std::get<analysis::BoxPlace>(own).box;
                           const double middle = sized.center()[axis];
                           sized.min()[axis] = middle - std::abs(value) / 2;
                           sized.max()[axis] = middle + std::abs(value) / 2;
                       }));
    }
}

} // namespace soffit::ui
