#include "core/foundation/tables/Workbook.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Files.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"

#include <QTemporaryDir>

#include <xlsxwriter.h>

#include <array>
#include <cmath>

namespace corbel {
namespace {

void addSheet(const Worksheet& sheet, lxw_workbook* book)
{
    lxw_worksheet* page = workbook_add_worksheet(book, sheet.name.left(31).toUtf8().constData());
    lxw_format* bold = workbook_add_format(book);
    format_set_bold(bold);
    const std::array patterns{"#,##0", "#,##0.0", "#,##0.00"};
    std::array<lxw_format*, patterns.size()> numbers{};
    for (std::size_t k = 0; k < patterns.size(); ++k)
        format_set_num_format(numbers[k] = workbook_add_format(book), patterns[k]);
    worksheet_freeze_panes(page, 1, 0);
    const auto columns = static_cast<lxw_col_t>(sheet.header.size());
    for (lxw_col_t column = 0; column < columns; ++column) {
        qsizetype widest = sheet.header[column].toUtf8().size();
        worksheet_write_string(page, 0, column, sheet.header[column].toUtf8().constData(), bold);
        for (lxw_row_t row = 0; row < sheet.rows.size(); ++row) {
            const Worksheet::Cell& cell = sheet.rows[row].at(column);
            widest = std::max(widest, cell.shown().toUtf8().size());
            if (cell.number)
                worksheet_write_number(page, row + 1, column, std::round(*cell.number * 1e4) / 1e4,
                                       numbers.at(cell.decimals));
            else
                worksheet_write_string(page, row + 1, column, cell.text.toUtf8().constData(),
                                       nullptr);
        }
        worksheet_set_column(page, column, column, std::min(static_cast<double>(widest) + 2, 60.0),
                             nullptr);
    }
}

} // namespace

QString Worksheet::Cell::shown() const
{
    return number ? displayNumber(*number, decimals) : text;
}

QByteArray workbookOf(const std::vector<Worksheet>& sheets)
{
    // The library writes only to files.
    const QTemporaryDir folder;
    const QString path = folder.filePath("book.xlsx");
    lxw_workbook* book =
        folder.isValid() ? workbook_new(QFile::encodeName(path).constData()) : nullptr;
    for (const Worksheet& sheet : sheets) {
        if (book && !sheet.rows.empty())
            addSheet(sheet, book);
    }
    if (!book || workbook_close(book) != LXW_NO_ERROR)
        throw Error(Tr::tr("The workbook could not be put together in %1. Make room there.")
                        .arg(QDir::tempPath()));
    return readFile(path, 1 << 30);
}

} // namespace corbel
