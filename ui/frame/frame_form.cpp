#include "ui/frame/frame_form.h"

#include "core/frame/signatures.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/frame/frame_wording.h"
#include "ui/properties/fact_tree.h"
#include "ui/session/session.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>

namespace soffit::ui {
using frame::Restraint;
using frame::Role;
namespace {

constexpr std::array ends{frame::End::Start, frame::End::Finish};

/// In a box whose first row leaves it to the program; -1 if it is none of these.
int rowOf(const Restraint& restraint, const std::vector<NamedRestraint>& usual) {
    const auto found = std::ranges::find(usual, restraint, &NamedRestraint::restraint);
    return found == usual.end() ? -1 : 1 + static_cast<int>(found - usual.begin());
}

/// The row that all the elements have, or -1.
int commonRow(const std::vector<Id>& elements, const std::function<int(Id)>& rowFor) {
    const int first = rowFor(elements.front());
    return std::ranges::all_of(elements, [&](Id element) { return rowFor(element) == first; }) ? first : -1;
}

} // namespace

FrameForm::FrameForm(const Workbench& bench, FrameReview& review)
    : m_bench(bench), m_review(review), m_title(heading({})), m_role(narrowBox("frameRole", 12)),
      m_ends{narrowBox("frameStart", 12), narrowBox("frameEnd", 12)}, m_bearing(narrowBox("frameBearing", 12)),
      m_signature(new FactTree), m_position(plainLabel()), m_support(narrowBox("jointSupport", 12)),
      m_reason(quietLabel()) {
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_title);
    layout->addWidget(m_elementPage = createElementPage(), 1);
    layout->addWidget(m_jointPage = createJointPage(), 1);
    connect(&review, &FrameReview::changed, this, &FrameForm::refresh);
    connect(&review, &FrameReview::jointChanged, this, &FrameForm::refresh);
    connect(&bench.session, &Session::selectionChanged, this, &FrameForm::refresh);
    hide();
}

QWidget* FrameForm::createElementPage() {
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    form->setContentsMargins({});
    m_role->addItem({});
    for (int role = 0; role <= static_cast<int>(Role::LeftOut); ++role)
        m_role->addItem(toQString(nameOf(static_cast<Role>(role))));
    form->addRow(tr("Role"), m_role);
    connect(m_role, qOverload<int>(&QComboBox::activated), this, [this](int row) {
        m_review.setRoles(selectedElements(), row == 0 ? std::nullopt : std::optional(static_cast<Role>(row - 1)));
    });
    for (std::size_t i = 0; i < ends.size(); ++i) {
        m_ends.at(i)->addItem(tr("As in the model"));
        for (const NamedRestraint& usual : usualEnds())
            m_ends.at(i)->addItem(usual.name);
        form->addRow(i == 0 ? tr("Start") : tr("End"), m_ends.at(i));
        connect(m_ends.at(i), qOverload<int>(&QComboBox::activated), this,
                [this, i](int row) { setEnds(ends.at(i), row); });
    }
    m_bearing->addItem(tr("Automatic"));
    for (const NamedRestraint& usual : usualBearings())
        m_bearing->addItem(usual.name);
    m_bearing->setToolTip(tr("Unless you choose, a bearing is pinned on an abutment, and rigid between two elements"));
    form->addRow(tr("Bearing"), m_bearing);
    connect(m_bearing, qOverload<int>(&QComboBox::activated), this, &FrameForm::setBearings);
    m_signature->setObjectName("signature");
    form->addRow(m_signature);
    return page;
}

QWidget* FrameForm::createJointPage() {
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    form->setContentsMargins({});
    form->addRow(tr("At"), m_position);
    m_support->addItem(tr("As in the model"));
    for (const NamedRestraint& usual : usualSupports())
        m_support->addItem(usual.name);
    form->addRow(tr("Support"), m_support);
    connect(m_support, qOverload<int>(&QComboBox::activated), this, [this](int row) {
        setSupport(row == 0 ? std::nullopt : std::optional(usualSupports().at(row - 1).restraint));
    });
    for (const std::size_t first : {0, 3}) {
        auto* row = new QHBoxLayout;
        for (std::size_t i = first; i < first + 3; ++i) {
            row->addWidget(m_holds.at(i) = new QCheckBox(QString("xyz"[i % 3])));
            m_holds.at(i)->setObjectName(QString("holds%1").arg(i));
            connect(m_holds.at(i), &QCheckBox::clicked, this, [this] {
                Restraint restraint;
                std::ranges::transform(m_holds, restraint.stiffness.begin(),
                                       [](const QCheckBox* box) { return box->isChecked() ? Restraint::rigid : 0; });
                setSupport(restraint);
            });
        }
        form->addRow(first == 0 ? tr("Held along") : tr("Held about"), row);
    }
    form->addRow(m_reason);
    return page;
}

std::vector<Id> FrameForm::selectedElements() const {
    if (m_review.draft() == nullptr || !m_bench.session.model()) return {};
    std::vector<Id> elements = m_bench.session.model()->withParts(m_bench.session.selection());
    std::erase_if(elements, [&](Id element) { return !m_review.draft()->roleOf(element); });
    return elements;
}

void FrameForm::refresh() {
    m_job.cancel();
    const std::vector<Id> elements = m_review.isActive() ? selectedElements() : std::vector<Id>();
    const std::optional<std::size_t> joint = m_review.joint();
    m_elementPage->setVisible(!joint);
    m_jointPage->setVisible(joint.has_value());
    setVisible(joint || !elements.empty());
    if (joint) return showJoint(*joint);
    if (!elements.empty()) showElements(elements);
}

void FrameForm::showElements(const std::vector<Id>& elements) {
    const FrameDraft& draft = *m_review.draft();
    m_title->setText(elements.size() == 1
                         ? tr("In the frame: %1").arg(labelOf(draft.model->document.find(elements.front())))
                         : tr("In the frame: %1 elements").arg(elements.size()));
    const int chosen = commonRow(elements, [&](Id element) {
        const auto role = draft.choices.roles.find(element);
        return role == draft.choices.roles.end() ? 0 : 1 + static_cast<int>(role->second);
    });
    const int found = commonRow(elements, [&](Id element) { return static_cast<int>(*draft.roleOf(element)); });
    m_role->setItemText(0, chosen == 0 && found >= 0
                               ? tr("Automatic: %1").arg(toQString(nameOf(static_cast<Role>(found))))
                               : tr("Automatic"));
    m_role->setCurrentIndex(chosen);
    showEnds(elements);
    showBearing(elements);
    showSignature(elements);
}

void FrameForm::showEnds(const std::vector<Id>& elements) {
    const FrameDraft& draft = *m_review.draft();
    const bool areMembers =
        std::ranges::all_of(elements, [&](Id element) { return draft.roleOf(element) <= Role::Brace; });
    std::vector<Vector3> places;
    for (const frame::Member& member : draft.frame.members) {
        if (elements.size() > 1 || draft.frame.elements[member.element].id != elements.front()) continue;
        places = {places.empty() ? draft.frame.joints[member.start] : places.front(), draft.frame.joints[member.end]};
    }
    for (std::size_t i = 0; i < ends.size(); ++i) {
        m_ends.at(i)->setEnabled(areMembers);
        m_ends.at(i)->setToolTip(!areMembers ? tr("Only beams, columns and braces have ends to release.")
                                 : places.empty()
                                     ? QString()
                                     : tr("At %1").arg(formatPoint(places[i], m_bench.session.unitSystem())));
        m_ends.at(i)->setCurrentIndex(commonRow(elements, [&](Id element) {
            const auto chosen = draft.choices.ends.find({element, ends.at(i)});
            return chosen == draft.choices.ends.end() ? 0 : rowOf(chosen->second, usualEnds());
        }));
    }
}

void FrameForm::showBearing(const std::vector<Id>& elements) {
    const FrameDraft& draft = *m_review.draft();
    const bool areBearings =
        std::ranges::all_of(elements, [&](Id element) { return draft.roleOf(element) == Role::Bearing; });
    const auto* form = static_cast<const QFormLayout*>(m_elementPage->layout());
    for (QComboBox* box : {m_ends[0], m_ends[1], m_bearing}) {
        box->setVisible((box == m_bearing) == areBearings);
        form->labelForField(box)->setVisible((box == m_bearing) == areBearings);
    }
    m_bearing->setCurrentIndex(commonRow(elements, [&](Id element) {
        const auto chosen = draft.choices.bearings.find(element);
        return chosen == draft.choices.bearings.end() ? 0 : rowOf(chosen->second, usualBearings());
    }));
}

void FrameForm::showSignature(const std::vector<Id>& elements) {
    const FrameDraft& draft = *m_review.draft();
    const Role role = *draft.roleOf(elements.front());
    m_signature->showFacts({});
    if (elements.size() > 1 || role > Role::Footing) return;
    std::vector<FactGroup> exported;
    const std::vector<frame::Member>& members = draft.frame.members;
    for (std::size_t i = 0; i < members.size() && exported.empty(); ++i)
        if (draft.frame.elements[members[i].element].id == elements.front() && !members[i].isReduced)
            exported.push_back(factsAbout(members[i], i + 1, m_bench.session.unitSystem()));
    m_job = m_bench.session.jobs().start(
        {},
        [this, model = draft.model, element = elements.front(), role, exported](const Progress& progress) {
            return [this, exported, signature = frame::signatureOf(model->document, element, role, progress)] {
                std::vector<FactGroup> groups = exported;
                if (signature)
                    std::ranges::move(factsAbout(*signature, m_bench.session.unitSystem()), std::back_inserter(groups));
                m_signature->showFacts(groups);
            };
        },
        Jobs::Kind::Quiet);
}

void FrameForm::showJoint(std::size_t joint) {
    const FrameDraft& draft = *m_review.draft();
    const frame::Support* support = draft.supportAt(joint);
    const Restraint restraint = support != nullptr ? support->restraint : Restraint::none();
    const bool isChosen =
        std::ranges::count(draft.frame.chosenSupports, joint, &std::pair<std::size_t, frame::Spot>::first) != 0;
    m_title->setText(tr("Joint %1").arg(joint + 1));
    m_position->setText(formatPoint(draft.frame.joints[joint], m_bench.session.unitSystem()));
    m_support->setCurrentIndex(isChosen ? rowOf(restraint, usualSupports()) : 0);
    for (std::size_t i = 0; i < m_holds.size(); ++i)
        m_holds.at(i)->setChecked(restraint.stiffness.at(i) > 0);
    const bool hasSprings =
        std::ranges::any_of(restraint.stiffness, [](double k) { return k > 0 && k != Restraint::rigid; });
    m_reason->setText(support == nullptr ? tr("It has no support.")
                      : hasSprings       ? tr("The analysis model holds it with springs, which a change makes rigid.")
                                         : reasonFor(support->source));
}

void FrameForm::setEnds(frame::End end, int row) {
    const std::vector<Id> elements = selectedElements();
    m_bench.session.edit(Text("Set release"), [&](ifc::Transaction& edit, const ifc::Document&) {
        for (const Id element : elements)
            frame::chooseEnd(edit, element, end,
                             row == 0 ? std::nullopt : std::optional(usualEnds().at(row - 1).restraint));
    });
}

void FrameForm::setBearings(int row) {
    const std::vector<Id> elements = selectedElements();
    m_bench.session.edit(Text("Set bearing"), [&](ifc::Transaction& edit, const ifc::Document&) {
        for (const Id element : elements)
            frame::chooseBearing(edit, element,
                                 row == 0 ? std::nullopt : std::optional(usualBearings().at(row - 1).restraint));
    });
}

void FrameForm::setSupport(const std::optional<Restraint>& restraint) {
    if (const std::optional<std::size_t> joint = m_review.joint())
        m_review.setSupport(m_review.draft()->spotOf(*joint), joint, restraint);
}

} // namespace soffit::ui
