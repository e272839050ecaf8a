#include "ui/girder/girder_dialogs.h"

#include "core/base/files.h"
#include "core/ifc/objects.h"
#include "core/parametric/section_files.h"
#include "core/parametric/stored/bindings.h"
#include "core/parametric/stored/products.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/saving.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QListWidget>
#include <QVBoxLayout>

namespace soffit::ui {
using namespace parametric;
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(GirderDialogs)
};

/// It stays open, and says why, for as long as `accept` refuses.
bool ask(QWidget& window, const QString& title, const QList<QWidget*>& widgets, const std::function<void()>& accept) {
    QDialog dialog(&window);
    dialog.setWindowTitle(title);
    dialog.setMinimumWidth(520);
    QLabel* complaint = complaintLabel();
    complaint->setObjectName("complaint");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(&dialog);
    for (QWidget* widget : widgets + QList<QWidget*>{complaint, buttons})
        layout->addWidget(widget);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, [&] {
        try {
            accept();
            dialog.accept();
        } catch (const Refusal& refusal) {
            complaint->setText(messageOf(refusal.problems().front()));
        }
    });
    return dialog.exec() == QDialog::Accepted;
}

std::vector<double> stationsIn(QString text, const Design& design, UnitSystem system) {
    const auto lengthIn = [&](const QString& words) {
        const std::optional<double> length =
            parseQuantity(words.toStdString(), "m", displayUnitFor("m", 10, system), hasDecimalComma());
        if (!length)
            throw Refusal({}, Text("'%1' is not a length.").arg(words.trimmed().toStdString()),
                          Text("Put a semicolon between two stations."));
        return *length;
    };
    text = text.trimmed();
    for (const QString& every : {Words::tr("every"), QString("every")})
        if (text.startsWith(every, Qt::CaseInsensitive)) return stationsEvery(design, lengthIn(text.mid(every.size())));
    std::vector<double> stations;
    for (const QString& words : text.replace(hasDecimalComma() ? ", " : ",", ";").split(';'))
        if (!words.trimmed().isEmpty() || stations.empty())
            std::ignore = design.spanAt(stations.emplace_back(lengthIn(words)));
    return stations;
}

} // namespace

void bindParameter(QWidget& window, GirderStudy& study, const std::string& name) {
    const ModelPointer model = study.session().model();
    const ifc::Document& document = model->document;
    const std::map<std::string, Id> products = productsOf(document, readRecord(document, study.view().id));
    const auto isMadeAnew = [&](Id product) { return std::ranges::count(products | std::views::values, product) != 0; };
    auto* list = new QListWidget;
    // With the focus, it would choose its first row.
    list->setFocusPolicy(Qt::ClickFocus);
    auto* address = new QLineEdit;
    address->setObjectName("bindingAddress");
    address->setPlaceholderText(Words::tr("Such as #12.Depth. Leave it empty to drive nothing."));
    if (const std::optional<Binding>& present = study.view().definition->find(name)->binding)
        address->setText(toQString(addressOf(document, *present)));
    for (const Id selected : study.session().selection() | std::views::take(1))
        for (const Binding& binding : bindingsAround(document.find(selected))) {
            const ifc::Instance instance = document.find(binding.instance);
            if (isMadeAnew(selected) && instance.isA("IfcRepresentationItem")) continue;
            auto* item =
                new QListWidgetItem(QString("%1 (#%2): %3")
                                        .arg(ifc::nameOf(instance).empty() ? classNameOf(instance) : labelOf(instance),
                                             QString::number(numberOf(instance.id())), toQString(binding.attribute)),
                                    list);
            item->setData(Qt::UserRole, toQString(addressOf(document, binding)));
        }
    showWhenEmpty(*list, Words::tr("Select an element beforehand to choose among its attributes."));
    QObject::connect(list, &QListWidget::currentItemChanged, address, [address](const QListWidgetItem* item) {
        if (item != nullptr) address->setText(item->data(Qt::UserRole).toString());
    });
    std::optional<Binding> binding;
    const bool isChosen =
        ask(window, Words::tr("Bind a parameter"),
            {plainLabel(Words::tr("The attribute that %1 is to drive:").arg(toQString(name))), list, address}, [&] {
                if (!address->text().trimmed().isEmpty()) binding = bindingTo(document, address->text().toStdString());
            });
    if (isChosen && binding != study.view().definition->find(name)->binding)
        study.change((binding ? Text("Bind %1") : Text("Unbind %1")).arg(name),
                     [name, binding](Definition& definition) { definition.named(name).binding = binding; });
}

void exportSections(QWidget& window, GirderStudy& study) {
    Session& session = study.session();
    const std::shared_ptr<const Girder> girder = study.view().girder;
    std::set<double> usual{study.station()};
    for (std::size_t span = 0; span < girder->design().spanCount(); ++span)
        for (const double share : {0.0, 0.5, 1.0})
            usual.insert(
                tidied(std::lerp(girder->design().supports()[span], girder->design().supports()[span + 1], share)));
    QStringList texts;
    for (const double station : usual)
        texts << formatIn(displayUnitFor("m", 10, session.unitSystem()), station, 10);
    auto* field = new QLineEdit(texts.join("; "));
    field->setObjectName("exportedStations");
    field->selectAll();
    std::vector<double> stations;
    if (!ask(window, Words::tr("Export sections"),
             {plainLabel(Words::tr("Stations, with semicolons between them, or an interval such as “every 5 m”:")),
              field},
             [&] { stations = stationsIn(field->text(), girder->design(), session.unitSystem()); }))
        return;
    int filter = 0;
    const auto path = askFileToSave(
        window, Words::tr("Export sections"),
        {Words::tr("Table of properties (*.csv)"), Words::tr("Table of corners (*.csv)"), Words::tr("Drawing (*.dxf)")},
        std::filesystem::path(session.document().storage().path()).replace_extension() += "-sections", &filter);
    if (!path) return;
    const auto write = extensionOf(*path) == ".dxf" ? sectionsDxf : filter == 1 ? cornersCsv : propertiesCsv;
    session.jobs().start(Text("Writing %1").arg(path->filename()), [=, &session](const Progress& progress) {
        return [path, &session, text = write(sectionsAt(*girder, stations, progress))] {
            saveAndSay(session, *path, text);
        };
    });
}

} // namespace soffit::ui
