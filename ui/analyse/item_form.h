// The side form of the chosen part of a case: its settings, a body, a support, a load or a probe.
#pragma once

#include "ui/analyse/case_work.h"
#include "ui/analyse/form.h"

#include <QScrollArea>

namespace soffit::ui {

class ItemForm : public QScrollArea {
    Q_OBJECT

public:
    ItemForm(const Workbench& bench, Study& study, CaseWork& work);

    /// Ready to type into.
    void focusField(const char* name);

private:
    void rebuild();
    void rebuildSoon();
    /// A field that is typed into stays as it is. After a choice, the form is built anew.
    void type(const Text& step, const std::function<void(analysis::Case&)>& alter);
    void choose(const Text& step, const std::function<void(analysis::Case&)>& alter);

    void fillSettings(Form& form, const analysis::StoredCase& stored);
    void fillShapeAndPlane(Form& form, const analysis::Case& setup);
    void fillBody(Form& form, const analysis::Case& setup, std::size_t index);
    void fillSupport(Form& form, const analysis::Support& support, std::size_t index);
    void fillAxis(Form& form, const analysis::Support& support, std::size_t index, int axis);
    void fillLoad(Form& form, const analysis::Load& load, std::size_t index);
    void fillDirected(Form& form, const char* name, Form::Unit unit, std::size_t index,
                      Vector3 analysis::Load::*member);
    void fillPlace(Form& form, const analysis::BodyPlace& place,
                   const std::function<analysis::BodyPlace&(analysis::Case&)>& placeIn);

    Workbench m_bench;
    Study& m_study;
    CaseWork& m_work;
    bool m_isTyping = false;
    bool m_isStale = false;
};

} // namespace soffit::ui
