#include "ui/steel/filling_dialogs.h"

#include "ui/common/wording.h"
#include "ui/steel/change_preview.h"
#include "ui/steel/preview_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace soffit::ui {
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(FillingDialogs)
};

void addTick(PreviewDialog& dialog, const char* name, const QString& text, bool& value) {
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    box->setChecked(value);
    QObject::connect(box, &QCheckBox::toggled, [&value](bool isOn) { value = isOn; });
    dialog.form().addRow(box);
}

} // namespace

void askToFill(const Workbench& bench, const steel::Filling& filling) {
    steel::Filling chosen = filling;
    PreviewDialog dialog(bench, Words::tr("Fill from the model"),
                         Words::tr("Length, width and height are those of the smallest box around the intact shape, so "
                                   "a curved piece gets its chord."));
    addTick(dialog, "dimensions", Words::tr("&Dimensions and section form"), chosen.dimensions);
    addTick(dialog, "material", Words::tr("&Material, with its strength, density and elasticity"), chosen.material);
    addTick(dialog, "library", Words::tr("Take material values that the model lacks from the &library"),
            chosen.usesLibrary);
    addTick(dialog, "names", Words::tr("&Name, description and type"), chosen.names);
    addTick(dialog, "overwrite", Words::tr("&Replace values that are there already"), chosen.overwrites);
    if (dialog.exec() != QDialog::Accepted) return;
    previewChanges(
        bench, Text("Fill from the model"),
        [objects = dialog.objects(), chosen](const ifc::Document& document, const Progress& progress) {
            return steel::fillFromModel(document, objects, chosen, progress);
        },
        [bench, chosen] { askToFill(bench, chosen); });
}

void askToNumber(const Workbench& bench, const steel::Numbering& numbering) {
    steel::Numbering chosen = numbering;
    PreviewDialog dialog(
        bench, Words::tr("Number the pieces"),
        Words::tr("### is the number, in the order of the tree. {name} is the component's name, {whole} that of what "
                  "holds it, and {code} its unique code. Marks that are in use are passed over."));
    auto* property = new QComboBox;
    property->setObjectName("property");
    for (const char* name :
         {"PieceMark", "UniqueCoding", "SerialNumber", "FabricationCode", "QRCode", "LocationNumber", "NCProgram"})
        property->addItem(toQString(steel::definitionOf(name).title), name);
    property->setCurrentIndex(property->findData(toQString(chosen.property)));
    auto* pattern = new QLineEdit(toQString(chosen.pattern));
    pattern->setObjectName("pattern");
    auto* first = new QSpinBox;
    first->setRange(0, 999'999'999);
    first->setValue(chosen.first);
    dialog.form().addRow(Words::tr("&Write into"), property);
    dialog.form().addRow(Words::tr("Pa&ttern"), pattern);
    dialog.form().addRow(Words::tr("&Start at"), first);
    addTick(dialog, "overwrite", Words::tr("&Replace marks that are there already"), chosen.overwrites);
    if (dialog.exec() != QDialog::Accepted) return;
    chosen = {property->currentData().toString().toStdString(), pattern->text().trimmed().toStdString(), first->value(),
              chosen.overwrites};
    previewChanges(
        bench, Text("Number the pieces"),
        [objects = dialog.objects(), chosen](const ifc::Document& document, const Progress& progress) {
            return steel::numberPieces(document, objects, chosen, progress);
        },
        [bench, chosen] { askToNumber(bench, chosen); });
}

} // namespace soffit::ui
