#include "core/foundation/tables/Table.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Files.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/tables/Cells.h"
#include "core/foundation/tables/CsvWriter.h"

#include <QHash>
#include <QRegularExpression>

#include <array>
#include <cmath>

namespace corbel {
namespace {

using Kind = Cells::Kind;
using Mark = Spelling::Mark;
using Indices = std::vector<std::size_t>;

QString keyOf(QStringView name)
{
    QString key = name.toString().normalized(QString::NormalizationForm_KC).toCaseFolded();
    key.removeIf([](QChar c) { return !c.isLetterOrNumber(); });
    return key;
}

/// Where the table lies among the rows of a file.
class Layout {
public:
    explicit Layout(const Cells& cells) : m_cells(cells)
    {
        findCore();
        for (std::size_t row = 0; row + 1 < first; ++row) {
            if (fits(row) && fits(row + 1))
                first = row;
        }
        for (std::size_t row = last; row < cells.rows.size(); ++row) {
            if (fits(row) || cells.at(row, numeric.front()).isNumber())
                last = row;
        }
        while (last > first && (isSummary(last) || cells.row(last).empty()))
            --last;
        findHeader();
    }

    /// The row of names above a header that turns out to hold units.
    std::optional<std::size_t> namesAbove(std::size_t row) const
    {
        return row > 0 && isHeader(row - 1) ? std::optional(row - 1) : std::nullopt;
    }

    Indices numeric; ///< Columns.
    std::size_t first = 0;
    std::size_t last = 0;
    std::optional<std::size_t> header;

private:
    /// The run of rows of one shape that holds the most numbers.
    void findCore()
    {
        std::size_t best = 0;
        std::size_t weight = 0;
        std::size_t start = 0;
        std::size_t shape = 0;
        for (std::size_t row = 0; row < m_cells.rows.size(); ++row) {
            std::size_t ownShape = 0;
            std::size_t ownWeight = 0;
            const auto cells = m_cells.row(row);
            for (std::size_t i = 0; i < cells.size(); ++i) {
                ownShape = cells[i].isNumber() ? ownShape * 31 + i + 1 : ownShape;
                // Numbers with units are more often an instrument's settings than its data.
                ownWeight += cells[i].kind == Kind::Number ? 16 : cells[i].isNumber() ? 1 : 0;
            }
            if (ownShape != std::exchange(shape, ownShape)) {
                start = row;
                weight = 0;
            }
            weight += ownWeight;
            if (weight > 0 && weight >= best) {
                best = weight;
                first = start;
                last = row;
            }
        }
        if (best == 0)
            throw InputError(
                Tr::tr("there is no row of numbers. Check that it is the right file."));
        for (std::size_t i = 0; i < m_cells.row(first).size(); ++i) {
            if (m_cells.at(first, i).isNumber())
                numeric.push_back(i);
        }
    }

    void findHeader()
    {
        std::size_t top = first;
        for (std::size_t row = first; row-- > 0 && !header;) {
            if (isHeader(row))
                header = row;
            else if (fits(row))
                top = row;
        }
        // Below a header, a row with a number and a slip of the pen is a row of the table.
        for (std::size_t row = top; header && --row > *header;) {
            if (count(row, Kind::Number) > 0)
                top = row;
        }
        first = top;
    }

    std::size_t count(std::size_t row, Kind kind) const
    {
        std::size_t found = 0;
        for (std::size_t i = 0; i < numeric.size() && numeric[i] < m_cells.row(row).size(); ++i)
            found += m_cells.at(row, numeric[i]).kind == kind ? 1 : 0;
        return found;
    }

    bool hasNumber(std::size_t row) const
    {
        return count(row, Kind::Number) + count(row, Kind::NumberWithUnit) +
                   count(row, Kind::List) >
               0;
    }

    bool fits(std::size_t row) const
    {
        const std::size_t slips = count(row, Kind::Text);
        return hasNumber(row) && (slips == 0 || count(row, Kind::Number) > 2 * slips) &&
               (slips == 0 || m_cells.at(row, numeric.front()).kind != Kind::Text || row > last);
    }

    bool isHeader(std::size_t row) const
    {
        const auto cells = m_cells.row(row);
        const auto filled = std::ranges::count_if(cells, [](auto cell) { return cell.size > 0; });
        return !hasNumber(row) && count(row, Kind::Text) > 0 &&
               (filled > 1 || cells.size() >= m_cells.row(first).size());
    }

    bool isSummary(std::size_t row) const
    {
        static const QStringList words{"total", "sum", "mean", "average", "median",
                                       "min",   "max", "sd",   "stdev",   "standarddeviation"};
        return words.contains(keyOf(m_cells.textOf(m_cells.at(row, 0))));
    }

    const Cells& m_cells;
};

/// "Height (um)", "z [mm]", "z/mm", "height_mm", "Height in mm", or a unit alone.
Table::Column columnTitled(const QString& title)
{
    static const QRegularExpression bracketed(R"(^(.*?)\s*[(\[{]([^(\[{]*)[)\]}]$)");
    static const QRegularExpression suffixed(R"(^(.+?)(?:\s+in\s+|[\s_/,:]+)([^\s_,:]+)$)",
                                             QRegularExpression::CaseInsensitiveOption);
    const QString plain = title.left(200).normalized(QString::NormalizationForm_KC).simplified();
    if (const auto match = bracketed.match(plain); match.hasMatch())
        return {match.captured(1), match.captured(2) == u'-' ? "" : match.captured(2).trimmed()};
    if (const auto match = suffixed.match(plain); match.hasMatch() && isUnit(match.captured(2)))
        return {match.captured(1), match.captured(2)};
    return plain.size() > 1 && millimetresIn(plain) ? Table::Column{{}, plain}
                                                    : Table::Column{plain, {}};
}

/// Cuts a header that is a comment, or whose names hold spaces, into `width` titles if it can.
QStringList looseTitles(QString line, std::size_t width)
{
    static const QRegularExpression commentMark(R"(^(#+|//|%)\s*)");
    static const std::array cuts{
        QRegularExpression(R"(\s*[\t;,]\s*)"), QRegularExpression(R"(\s{2,})"),
        QRegularExpression(R"((?<=[)\]"])\s+)"), QRegularExpression(R"(\s+(?![(\[/]))"),
        QRegularExpression(R"(\s+(?![(\[/]|(?:in|[mcunµμ]m)\b))")};
    line.remove(commentMark);
    for (const QRegularExpression& cut : cuts) {
        QStringList titles = line.split(cut, Qt::SkipEmptyParts);
        if (std::cmp_equal(titles.size(), width))
            return titles.replaceInStrings("\"", "");
    }
    return {};
}

QStringList titlesIn(const Cells& cells, std::size_t row, std::size_t width)
{
    if (cells.separator == ' ' || cells.row(row).empty())
        return looseTitles(cells.lineOf(row), width);
    QStringList titles;
    for (const Cells::Cell cell : cells.row(row))
        titles += cells.textOf(cell);
    return titles;
}

bool areUnits(const QStringList& titles)
{
    qsizetype filled = 0;
    qsizetype units = 0;
    for (const QString& title : titles) {
        filled += title.isEmpty() ? 0 : 1;
        units += !title.isEmpty() &&
                 (title == u'-' || isUnit(title) || columnTitled(title).name.isEmpty());
    }
    return units > 0 && 2 * units >= filled;
}

/// Also takes the header's rows out of `unused`.
std::vector<Table::Column> columnsOf(const Cells& cells, const Layout& layout, Indices& unused)
{
    static const QRegularExpression statement(R"(^[^,;\t]*[:=])"); // "# Mix: B" is no header.
    const std::size_t width = cells.row(layout.first).size();
    std::optional<std::size_t> row = layout.header;
    if (!row && layout.first > 0 && cells.row(layout.first - 1).empty() &&
        !cells.lineOf(layout.first - 1).contains(statement))
        row = layout.first - 1;
    if (!row)
        return {};

    QStringList titles = titlesIn(cells, *row, width);
    QStringList units;
    if (!titles.isEmpty())
        std::erase(unused, *row);
    if (const auto above = layout.namesAbove(*row); above && areUnits(titles)) {
        units = std::exchange(titles, titlesIn(cells, *above, width));
        titles.resize(std::max(titles.size(), units.size()));
        std::erase(unused, *above);
    }
    std::vector<Table::Column> columns;
    for (qsizetype i = 0; i < titles.size(); ++i) {
        columns.push_back(columnTitled(titles[i]));
        const Table::Column below = columnTitled(units.value(i));
        if (const QString unit = below.name + below.unit; !unit.isEmpty() && unit != u'-')
            columns.back().unit = unit;
    }
    return columns;
}

} // namespace

Table Table::read(const QString& path)
{
    return {readFile(path, mostBytes), path};
}

Table Table::readWithLists(const QString& path)
{
    return {readFile(path, mostBytes), path, true};
}

Table::Table(const QByteArray& bytes, QString fileName, bool holdsLists)
    : m_fileName(std::move(fileName))
{
    std::optional<Layout> layout;
    try {
        m_cells = std::make_shared<const Cells>(Cells::of(bytes, holdsLists));
        layout.emplace(*m_cells);
    } catch (const InputError& error) {
        throw InputError(Tr::tr("%1: %2").arg(m_fileName, error.message()));
    }
    const Cells& cells = *m_cells;
    Indices unused;
    m_rows.reserve(layout->last + 1 - layout->first);
    for (std::uint32_t row = 0; row < cells.rows.size(); ++row) {
        if (row >= layout->first && row <= layout->last && !cells.row(row).empty())
            m_rows.push_back(row);
        else
            unused.push_back(row);
    }
    m_columns = columnsOf(cells, *layout, unused);
    for (const std::size_t row : unused)
        m_notes += cells.lineOf(row);

    std::vector<int> surplus; // Of numbers over text, in each column.
    const bool bounded = cells.separator == ',' && m_columns.size() > 1;
    for (std::size_t row = 0; row < m_rows.size(); ++row) {
        const auto own = cells.row(m_rows[row]);
        for (std::size_t i = 0; i < own.size(); ++i) {
            if (i >= m_columns.size() && own[i].isNumber() && bounded)
                fail(row, Tr::tr("there are more numbers than the header has names. If the commas "
                                 "are decimal commas, save the table with semicolons or tabs."));
            if (i >= m_columns.size() && own[i].size > 0 && !bounded)
                m_columns.resize(i + 1);
            if (i >= m_columns.size() || own[i].kind == Kind::Gap)
                continue;
            surplus.resize(m_columns.size());
            surplus[i] += own[i].isNumber() ? 1 : -1;
            m_columns[i].numeric = surplus[i] > 0;
            m_decimalPoints = m_decimalPoints || own[i].mark == Mark::Point;
            m_decimalCommas = m_decimalCommas || own[i].mark == Mark::Comma;
            if (own[i].kind == Kind::NumberWithUnit && m_columns[i].unit.isEmpty())
                m_columns[i].unit = QString::fromUtf8(spellingOf(cells.bytesOf(own[i]))->unit);
        }
    }
}

std::optional<std::size_t> Table::find(const QStringList& names) const
{
    for (const QString& name : names) {
        const QString key = keyOf(name);
        std::optional<std::size_t> found;
        for (std::size_t i = 0; i < m_columns.size(); ++i) {
            const Column& column = m_columns[i];
            if (keyOf(column.name) != key && keyOf(QString(column.name + column.unit)) != key)
                continue;
            if (found)
                throw InputError(Tr::tr("%1: two columns are named \"%2\". Rename or remove one.")
                                     .arg(m_fileName, name));
            found = i;
        }
        if (found)
            return found;
    }
    return {};
}

std::size_t Table::require(const QStringList& names) const
{
    if (const std::optional<std::size_t> column = find(names))
        return *column;
    throw InputError(Tr::tr("%1: there is no column \"%2\". Name it in a row above the numbers.")
                         .arg(m_fileName, names.value(0)));
}

QString Table::text(std::size_t row, std::size_t column) const
{
    const QString words = m_cells->textOf(m_cells->at(m_rows[row], column));
    return words.startsWith(u'\'') && CsvWriter::needsApostrophe(words) ? words.mid(1) : words;
}

bool Table::isGap(std::size_t row, std::size_t column) const
{
    return m_cells->at(m_rows[row], column).kind == Kind::Gap;
}

std::optional<double> Table::numberOrGap(std::size_t row, std::size_t column) const
{
    const Cells::Cell cell = m_cells->at(m_rows[row], column);
    if (cell.kind == Kind::Gap)
        return {};
    const auto refuse = [&](const QString& cause) {
        fail(row, cause.arg(text(row, column).simplified().left(40), labelOf(column)));
    };
    if (cell.kind == Kind::Text || cell.kind == Kind::List)
        refuse(Tr::tr("\"%1\" in column %2 is not a number. Correct it, and keep one table to a "
                      "file."));
    const Spelling spelling = *spellingOf(m_cells->bytesOf(cell));
    if (!spelling.unit.empty()) {
        const QString unit = QString::fromUtf8(spelling.unit);
        const QString& usual = m_columns[column].unit;
        if (keyOf(unit) != keyOf(usual) &&
            (!millimetresIn(unit) || millimetresIn(unit) != millimetresIn(usual)))
            refuse(Tr::tr("\"%1\" is not in the unit of column %2. Use one unit to a column."));
    }
    if (cell.mark == Mark::CommaOrThousands && m_decimalPoints && !m_decimalCommas &&
        m_cells->separator == ',')
        return std::round(spelling.value * 1000);
    const bool commas = m_decimalCommas || (m_cells->separator == ';' && !m_decimalPoints);
    if ((cell.mark == Mark::CommaOrThousands && !commas) ||
        (cell.mark == Mark::PointOrThousands && m_decimalCommas && !m_decimalPoints))
        refuse(Tr::tr("\"%1\" in column %2 could be a fraction or thousands. Save the table with "
                      "decimal points and no marks between thousands."));
    return spelling.value;
}

double Table::number(std::size_t row, std::size_t column) const
{
    const std::optional<double> value = numberOrGap(row, column);
    if (!value)
        fail(
            row,
            Tr::tr("column %1 has no number. Fill it in, or remove the row.").arg(labelOf(column)));
    return *value;
}

double Table::millimetresPerUnit(std::size_t column) const
{
    const QString& unit = m_columns[column].unit;
    const std::optional<double> scale = unit.isEmpty() ? 1 : millimetresIn(unit);
    if (!scale)
        throw InputError(Tr::tr("%1: \"%2\" in column %3 is no unit of length. Write nm, um, mm, "
                                "cm, m or in.")
                             .arg(m_fileName, unit, labelOf(column)));
    return *scale;
}

double Table::scaleOf(std::size_t column, const Units& units) const
{
    QStringList names;
    for (const auto& [name, scale] : units) {
        if (keyOf(name) == keyOf(m_columns[column].unit))
            return scale;
        names << name;
    }
    throw InputError(Tr::tr("%1: column %2 needs one of the units %3. Write it in brackets after "
                            "the column's name.")
                         .arg(m_fileName, labelOf(column), names.join(", ")));
}

void Table::fail(std::size_t row, const QString& cause) const
{
    throw InputError(
        Tr::tr("%1, line %2: %3")
            .arg(m_fileName, QString::number(m_cells->lineNumberOf(m_rows[row])), cause));
}

QString Table::labelOf(std::size_t column) const
{
    const QString& name = m_columns[column].name;
    return name.isEmpty() ? QString::number(column + 1) : u'"' + name + u'"';
}

std::optional<double> millimetresIn(QStringView unit)
{
    // Keys are case-folded, which turns the micro sign into a Greek mu.
    static const QHash<QString, double> units{
        {"å", 1e-7},     {"angstrom", 1e-7},    {"nm", 1e-6},     {"nanometer", 1e-6},
        {"um", 1e-3},    {"\u03bcm", 1e-3},     {"micron", 1e-3}, {"micrometer", 1e-3},
        {"mm", 1},       {"millimeter", 1},     {"cm", 10},       {"centimeter", 10},
        {"m", 1000},     {"meter", 1000},       {"in", 25.4},     {"inch", 25.4},
        {"inche", 25.4}, {"\u03bcin", 25.4e-6}, {"uin", 25.4e-6}, {"microinch", 25.4e-6},
        {"mil", 0.0254}, {"ft", 304.8},         {"foot", 304.8},  {"feet", 304.8}};
    QString key = unit.trimmed().toString().normalized(QString::NormalizationForm_KC);
    key = key.toCaseFolded().replace("metre", "meter");
    if (key.size() > 3 && key.endsWith(u's'))
        key.chop(1);
    const auto found = units.find(key);
    return found == units.end() ? std::nullopt : std::optional(*found);
}

} // namespace corbel
