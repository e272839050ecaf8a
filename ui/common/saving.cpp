#include "ui/common/saving.h"

#include "core/base/files.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"

#include <QBuffer>
#include <QImage>

namespace soffit::ui {

std::string pngOf(const QImage& picture) {
    QBuffer png;
    picture.save(&png, "png");
    return png.data().toStdString();
}

void saveAndSay(Session& session, const std::filesystem::path& path, const std::string& bytes) {
    try {
        writeFileAtomically(path, bytes);
        Q_EMIT session.notice(Severity::Note,
                              QCoreApplication::translate("Saving", "Wrote %1.").arg(pathToQString(path)));
    } catch (const Refusal& refusal) {
        session.refuse(refusal.problems());
    }
}

} // namespace soffit::ui
