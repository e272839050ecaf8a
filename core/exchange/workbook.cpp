#include "core/exchange/workbook.h"

#include "core/base/files.h"

#include <xlsxwriter.h>

namespace soffit::exchange {
namespace {

lxw_error fill(lxw_worksheet* sheet, const Cells& rows, lxw_format* bold) {
    constexpr std::size_t widest = 45;
    std::vector<std::size_t> widths(rows.front().size(), 6);
    for (lxw_row_t row = 0; row < rows.size(); ++row) {
        for (std::size_t column = 0; column < rows[row].size(); ++column) {
            const auto* text = std::get_if<std::string>(&rows[row][column]);
            const lxw_error error =
                text != nullptr
                    ? worksheet_write_string(sheet, row, column, text->c_str(), row == 0 ? bold : nullptr)
                    : worksheet_write_number(sheet, row, column, std::get<double>(rows[row][column]), nullptr);
            if (error != LXW_NO_ERROR) return error;
            if (text != nullptr) widths[column] = std::max(widths[column], std::min(text->size(), widest));
        }
    }
    for (std::size_t column = 0; column < widths.size(); ++column)
        worksheet_set_column(sheet, column, column, static_cast<double>(widths[column]) + 3, nullptr);
    worksheet_freeze_panes(sheet, 1, 0);
    return worksheet_autofilter(sheet, 0, 0, rows.size() - 1, widths.size() - 1);
}

} // namespace

void writeWorkbook(const std::filesystem::path& path, const std::vector<Sheet>& sheets) {
    produceFileAtomically(path, [&](const std::filesystem::path& scratch) {
        lxw_workbook* const workbook = workbook_new(toUtf8(scratch).c_str());
        lxw_format* const bold = workbook_add_format(workbook);
        format_set_bold(bold);
        lxw_error error = LXW_NO_ERROR;
        for (const Sheet& sheet : sheets)
            if (error == LXW_NO_ERROR)
                error = fill(workbook_add_worksheet(workbook, sheet.name.c_str()), sheet.rows, bold);
        const lxw_error closing = workbook_close(workbook);
        if (error != LXW_NO_ERROR || closing != LXW_NO_ERROR)
            throw Refusal(
                {toUtf8(path)},
                Text("The workbook cannot be written: %1").arg(lxw_strerror(error != LXW_NO_ERROR ? error : closing)),
                Text("Write a .csv file instead."));
    });
}

} // namespace soffit::exchange
