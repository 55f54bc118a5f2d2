#pragma once

#include <QString>

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace corbel {

/// A number as a cell spells it.
struct Spelling {
    enum class Mark : std::uint8_t {
        None,
        Point,
        Comma,
        PointOrThousands, ///< "1.234", whose value is given as a fraction.
        CommaOrThousands, ///< "1,234", likewise.
    };

    double value = 0;
    Mark mark = Mark::None;
    std::string_view unit = {}; ///< What follows the number.
};

/// Nothing unless the text is a finite number, perhaps with a known unit after it.
std::optional<Spelling> spellingOf(std::string_view text);

/// Whether this is a unit of length, or another that a lab's tables are likely to hold.
bool isUnit(QStringView word);

/// A text cut into rows and cells, before it is known which of them make up the Table.
struct Cells {
    enum class Kind : std::uint8_t { Gap, Text, Number, NumberWithUnit, List };

    struct Cell {
        std::uint32_t first = 0;
        std::uint32_t size = 0;
        Kind kind = Kind::Gap;
        Spelling::Mark mark = Spelling::Mark::None;
        bool quoted = false;

        bool isNumber() const { return kind >= Kind::Number; }
    };

    struct Row {
        std::uint32_t first = 0; ///< In the text.
        std::uint32_t firstCell = 0;
        std::uint32_t cellCount = 0; ///< None in a comment.
    };

    /// Finds the separator, and leaves empty rows out. Throws InputError, without the file's name.
    static Cells of(const QByteArray& bytes, bool holdsLists = false);

    std::span<const Cell> row(std::size_t row) const
    {
        return std::span(cells).subspan(rows[row].firstCell, rows[row].cellCount);
    }

    /// A gap beyond the end of the row.
    Cell at(std::size_t row, std::size_t column) const
    {
        return column < rows[row].cellCount ? cells[rows[row].firstCell + column] : Cell{};
    }

    std::string_view bytesOf(Cell cell) const { return {text.data() + cell.first, cell.size}; }
    QString textOf(Cell cell) const;
    QString lineOf(std::size_t row) const;
    std::size_t lineNumberOf(std::size_t row) const;

    QByteArray text;         ///< UTF-8.
    char separator = ',';    ///< A space stands for any run of spaces and tabs.
    bool holdsLists = false; ///< Numbers with spaces between them are one cell.
    std::vector<Row> rows = {};
    std::vector<Cell> cells = {};
};

} // namespace corbel
