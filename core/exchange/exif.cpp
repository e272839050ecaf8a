#include "core/exchange/exif.h"

#include "core/base/files.h"

#include <libexif/exif-data.h>

namespace soffit::exchange {

Date dateTaken(const std::filesystem::path& photo) {
    const std::unique_ptr<ExifData, void (*)(ExifData*)> data(exif_data_new_from_file(toUtf8(photo).c_str()),
                                                              exif_data_unref);
    if (!data) return undated;
    for (const auto& [directory, tag] : {std::pair(EXIF_IFD_EXIF, EXIF_TAG_DATE_TIME_ORIGINAL),
                                         {EXIF_IFD_EXIF, EXIF_TAG_DATE_TIME_DIGITIZED},
                                         {EXIF_IFD_0, EXIF_TAG_DATE_TIME}}) {
        constexpr unsigned length = std::string_view("2024:03:25").size();
        const ExifEntry* const entry = exif_content_get_entry(data->ifd[directory], tag);
        if (entry == nullptr || entry->data == nullptr || entry->size < length) continue;
        std::string day(entry->data, entry->data + length);
        std::ranges::replace(day, ':', '-');
        if (const std::optional<Date> date = parseDate(day)) return *date;
    }
    return undated;
}

} // namespace soffit::exchange
