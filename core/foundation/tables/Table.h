#pragma once

#include <QStringList>

#include <memory>
#include <optional>
#include <vector>

namespace corbel {

struct Cells;

/// A table of numbers, perhaps with columns of text, as instruments and spreadsheets save it: in
/// any encoding that decodeText knows; separated by commas, semicolons, tabs, bars or spaces; with
/// quotes, decimal commas, titles, comments, empty rows, a row of units, and notes at its foot.
/// Every fault is an InputError that names the file and, where there is one, the line.
class Table {
public:
    struct Column {
        QString name; ///< Without its unit. Empty if the table has no header.
        QString unit; ///< From the header, a row of units or the first cell. May be empty.
        bool numeric = false;
    };

    static constexpr qint64 mostBytes = qint64(256) << 20;

    static Table read(const QString& path);
    /// For a table whose cells may hold several numbers. Spaces then never separate columns.
    static Table readWithLists(const QString& path);

    /// `fileName` is for messages. Throws if there is no row with a number.
    Table(const QByteArray& bytes, QString fileName, bool holdsLists = false);

    const QString& fileName() const { return m_fileName; }
    const std::vector<Column>& columns() const { return m_columns; }
    std::size_t rowCount() const { return m_rows.size(); }

    /// The lines above the header and below the last row, and the comments.
    const QStringList& notes() const { return m_notes; }

    /// The column with the first of these names that there is, whatever its letter case, spaces,
    /// punctuation and unit: "flow ratio" finds "Flow_Ratio (-)". Throws if two have that name.
    std::optional<std::size_t> find(const QStringList& names) const;

    /// The same, and throws if there is none.
    std::size_t require(const QStringList& names) const;

    QString text(std::size_t row, std::size_t column) const;

    /// An empty cell, "NaN", "n/a", "-" and the like.
    bool isGap(std::size_t row, std::size_t column) const;

    /// Nothing for a gap. Throws on other text, and on "1,200" if the rest of the table does not
    /// show what its comma means.
    std::optional<double> numberOrGap(std::size_t row, std::size_t column) const;

    /// Throws on a gap too.
    double number(std::size_t row, std::size_t column) const;

    /// What turns a column's lengths into mm: 1 if it has no unit. Throws if its unit is no length.
    double millimetresPerUnit(std::size_t column) const;

    /// Units by name, each with what turns it into the wanted one.
    using Units = std::vector<std::pair<QString, double>>;

    /// That of the column's unit, whatever its letter case, spaces and punctuation. Throws if it
    /// has none of them.
    double scaleOf(std::size_t column, const Units& units) const;

    /// Throws "FILE, line N: " and `cause`, which should end in a remedy and a full stop.
    [[noreturn]] void fail(std::size_t row, const QString& cause) const;

private:
    QString labelOf(std::size_t column) const;

    QString m_fileName;
    std::shared_ptr<const Cells> m_cells;
    std::vector<std::uint32_t> m_rows; ///< Of m_cells.
    std::vector<Column> m_columns;
    QStringList m_notes;
    bool m_decimalPoints = false; ///< Some number can only be read with one.
    bool m_decimalCommas = false;
};

/// The millimetres in a unit of length, however it is spelt: "um", "µm", "Microns", "in".
std::optional<double> millimetresIn(QStringView unit);

} // namespace corbel
