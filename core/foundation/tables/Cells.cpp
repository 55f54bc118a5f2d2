#include "core/foundation/tables/Cells.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Memory.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/tables/Table.h"

#include <QRegularExpression>

#include <array>
#include <charconv>

namespace corbel {
namespace {

using Mark = Spelling::Mark;
using Kind = Cells::Kind;

constexpr std::size_t mostCells = 40'000'000;
constexpr std::size_t longestNumber = 64;

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

bool isLineEnd(char c)
{
    return c == '\n' || c == '\r';
}

QString decoded(std::string_view text)
{
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// The kind of the point or comma at `at`.
Mark markAt(std::string_view text, std::size_t at)
{
    const std::size_t sign = text[0] == '-' ? 1 : 0;
    const bool grouped = at > sign && at - sign <= 3 && text[sign] != '0' &&
                         text.size() == at + 4 && isDigit(text[at + 2]);
    if (text[at] == '.')
        return grouped ? Mark::PointOrThousands : Mark::Point;
    return grouped ? Mark::CommaOrThousands : Mark::Comma;
}

/// A number with at most one mark and nothing else, which nearly all are.
std::optional<Spelling> plainSpelling(std::string_view text)
{
    if (text.starts_with('+'))
        text.remove_prefix(1);
    // A comma at the end separates.
    if (text.empty() || text.size() > longestNumber || text.ends_with(','))
        return {};
    std::size_t at = text[0] == '-' ? 1 : 0;
    std::uint64_t whole = 0;
    const auto takeDigits = [&] {
        const std::size_t first = at;
        for (; at < text.size() && isDigit(text[at]); ++at)
            whole = 10 * whole + static_cast<std::uint64_t>(text[at] - '0');
        return at - first;
    };
    Spelling spelling;
    const std::size_t before = takeDigits();
    const std::size_t mark = at;
    if (at < text.size() && (text[at] == '.' || text[at] == ','))
        spelling.mark = markAt(text, at++);
    const std::size_t decimals = takeDigits();
    if (before + decimals == 0)
        return {};

    // Up to 15 digits and their power of ten are exact as doubles, so that their quotient is
    // rounded correctly, in a fraction of the time that from_chars takes.
    static constexpr std::array powers{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                       1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    if (at == text.size() && before + decimals < powers.size()) {
        spelling.value = static_cast<double>(whole) / powers[decimals] * (text[0] == '-' ? -1 : 1);
        return spelling;
    }
    std::array<char, longestNumber> digits;
    const char* const end = std::ranges::copy(text, digits.data()).out;
    if (spelling.mark != Mark::None)
        digits[mark] = '.';
    const auto result = std::from_chars(digits.data(), end, spelling.value);
    if (result.ec != std::errc() || result.ptr != end)
        return {};
    return spelling;
}

/// A number with marks between its thousands, a typographic minus or full-width digits.
std::optional<Spelling> typesetSpelling(std::string_view text)
{
    static const QRegularExpression grouped(
        R"(^[+-]?[1-9]\d{0,2}([ ',.])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?$)");
    QString plain = decoded(text).normalized(QString::NormalizationForm_KC).trimmed();
    plain.replace(u'\u2212', u'-').replace(u'\u2019', u'\'');
    if (const auto spelling = plainSpelling(plain.toStdString()))
        return spelling;
    const QRegularExpressionMatch match = grouped.match(plain);
    if (!match.hasMatch())
        return {};
    auto spelling = plainSpelling(plain.remove(match.captured(1)).toStdString());
    if (spelling && spelling->mark == Mark::None && match.captured(1) == u',')
        spelling->mark = Mark::Point;
    return spelling;
}

bool isGap(std::string_view text)
{
    static const QStringList words{"nan",  "-nan", "na", "n/a", "n.a.", "#n/a", "#nv",    "null",
                                   "none", "-",    "--", "---", "*",    "***",  "\u2013", "\u2014"};
    return text.empty() || (text.size() <= 4 && words.contains(decoded(text), Qt::CaseInsensitive));
}

/// "#1", "#N/A", "#REF!" and a lone "#" are cells.
bool isComment(std::string_view rest, char separator)
{
    if (rest.starts_with("//") || rest.starts_with("% ") || rest.starts_with("```"))
        return true;
    if (!rest.starts_with('#'))
        return false;
    const std::array ends{separator, '\r', '\n'};
    const std::string_view cell = rest.substr(0, rest.find_first_of(ends.data(), 0, ends.size()));
    if (cell.size() == 1)
        return separator == ' ';
    const bool isFault = cell.ends_with('!') && cell.find(' ') == std::string_view::npos;
    return !isDigit(cell[1]) && !isGap(cell) && !isFault;
}

class Splitter {
public:
    Splitter(Cells& cells, std::size_t size)
        : m_cells(cells), m_text(cells.text.constData(), size), m_separator(cells.separator)
    {
    }

    void split()
    {
        while (m_at < m_text.size()) {
            takeRow();
            while (m_at < m_text.size() && isLineEnd(m_text[m_at]))
                ++m_at;
        }
    }

private:
    bool atLineEnd() const { return m_at == m_text.size() || isLineEnd(m_text[m_at]); }

    /// Control characters count, for files that end in a NUL or a Ctrl-Z.
    bool isBlank(char c) const
    {
        return static_cast<unsigned char>(c) <= ' ' && !isLineEnd(c) &&
               (c != m_separator || c == ' ');
    }

    bool separates(char c) const { return m_separator == ' ' ? isBlank(c) : c == m_separator; }

    void skipBlanks()
    {
        while (m_at < m_text.size() && isBlank(m_text[m_at]))
            ++m_at;
    }

    void takeRow()
    {
        skipBlanks();
        std::vector<Cells::Cell>& cells = m_cells.cells;
        Cells::Row row{static_cast<std::uint32_t>(m_at), static_cast<std::uint32_t>(cells.size())};
        if (!atLineEnd() && !isDigit(m_text[m_at]) && isComment(m_text.substr(m_at), m_separator)) {
            while (!atLineEnd())
                ++m_at;
            m_cells.rows.push_back(row);
            return;
        }
        bool filled = false;
        for (bool more = true; more;) {
            if (cells.size() + m_cells.rows.size() >= mostCells)
                throw InputError(
                    Tr::tr("the table has too many cells. Save a smaller part of it."));
            cells.push_back(takeCell());
            filled = filled || cells.back().size > 0;
            more = !atLineEnd();
            if (more && m_separator != ' ')
                ++m_at;
        }
        row.cellCount = static_cast<std::uint32_t>(cells.size()) - row.firstCell;
        if (filled)
            m_cells.rows.push_back(row);
        else
            cells.resize(row.firstCell);
    }

    /// A quote that is not closed at the end of a cell is an ordinary character.
    std::optional<std::string_view> takeQuoted()
    {
        const std::size_t open = m_at;
        if (atLineEnd() || m_text[open] != '"')
            return {};
        std::size_t close = m_text.find('"', open + 1);
        while (close != std::string_view::npos && m_text.substr(close).starts_with("\"\""))
            close = m_text.find('"', close + 2);
        if (close == std::string_view::npos)
            return {};
        m_at = close + 1;
        skipBlanks();
        if (atLineEnd() || separates(m_text[m_separator == ' ' ? close + 1 : m_at]))
            return m_text.substr(open + 1, close - open - 1);
        m_at = open;
        return {};
    }

    Cells::Cell takeCell()
    {
        skipBlanks();
        const std::optional<std::string_view> quoted = takeQuoted();
        const std::size_t first = m_at;
        while (!quoted && !atLineEnd() && !separates(m_text[m_at]))
            ++m_at;
        std::string_view text = quoted.value_or(m_text.substr(first, m_at - first));
        skipBlanks();
        while (!text.empty() && isBlank(text.front()))
            text.remove_prefix(1);
        while (!text.empty() && isBlank(text.back()))
            text.remove_suffix(1);

        Cells::Cell cell{.first = static_cast<std::uint32_t>(text.data() - m_text.data()),
                         .size = static_cast<std::uint32_t>(text.size()),
                         .quoted = quoted.has_value()};
        if (const std::optional<Spelling> spelling = spellingOf(text)) {
            cell.kind = spelling->unit.empty() ? Kind::Number : Kind::NumberWithUnit;
            cell.mark = spelling->mark;
        } else if (m_cells.holdsLists && text.find(' ') != std::string_view::npos &&
                   parseNumbers(decoded(text))) {
            cell.kind = Kind::List;
        } else if (!isGap(text)) {
            cell.kind = Kind::Text;
        }
        return cell;
    }

    Cells& m_cells;
    std::string_view m_text;
    char m_separator;
    std::size_t m_at = 0;
};

/// How much of the start of a text this separator turns into numbers.
std::size_t scoreOf(const QByteArray& text, char separator, bool holdsLists)
{
    constexpr qsizetype sample = 1 << 16;
    Cells cells{text, separator, holdsLists};
    Splitter(cells, static_cast<std::size_t>(std::min(text.size(), sample))).split();
    std::size_t score = 0;
    for (std::size_t row = 0; row < cells.rows.size(); ++row) {
        std::size_t bytes = 0;
        int numbers = 0;
        for (const Cells::Cell cell : cells.row(row)) {
            bytes += cell.isNumber() ? cell.size : 0;
            numbers += cell.isNumber() ? 1 : 0;
        }
        // Spaces also stand within names, such as "wall 2".
        if (separator == ' ' ? numbers > 1 : cells.rows[row].cellCount > 1)
            score += bytes;
    }
    return score;
}

char separatorOf(const QByteArray& text, bool holdsLists)
{
    char best = ';'; // A single column may hold spaces.
    std::size_t bestScore = 0;
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        if (holdsLists && separator == ' ')
            continue;
        const std::size_t score = scoreOf(text, separator, holdsLists);
        // Spaces would also split what stands between tabs, and lose the empty cells.
        if (score > bestScore * (separator == ' ' && best != ',' ? 2 : 1)) {
            best = separator;
            bestScore = score;
        }
    }
    return best;
}

QByteArray utf8Of(const QByteArray& bytes)
{
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0"))
        throw InputError(Tr::tr("this is a workbook or an archive. Save the sheet as CSV."));
    const bool ascii = std::ranges::all_of(bytes, [](char c) { return c > 0 && c < 127; });
    const QByteArray text = ascii ? bytes : decodeText(bytes).toUtf8();
    const QByteArray start = text.left(4096);
    const auto isControl = [](char c) { return c >= 0 && c < ' ' && (c < '\t' || c > '\r'); };
    if (std::ranges::count_if(start, isControl) > 4 + start.size() / 50)
        throw InputError(Tr::tr("this is not a text file. Save the table as CSV."));
    return text;
}

} // namespace

std::optional<Spelling> spellingOf(std::string_view text)
{
    if (const auto spelling = plainSpelling(text))
        return spelling;
    if (text.empty() || text.size() > longestNumber ||
        (text[0] > '9' && static_cast<unsigned char>(text[0]) < 128))
        return {};
    const std::size_t end = text.find_last_of("0123456789") + 1;
    std::string_view unit = text.substr(end);
    while (unit.starts_with(' '))
        unit.remove_prefix(1);
    if (end == 0 || unit.empty() || !isUnit(decoded(unit)))
        return typesetSpelling(text);
    std::optional<Spelling> spelling = plainSpelling(text.substr(0, end));
    if (spelling)
        spelling->unit = unit;
    return spelling;
}

bool isUnit(QStringView word)
{
    static const QStringList others{
        "s",   "ms",   "min", "h",    "pa",  "kpa",   "mpa",    "%",     "°",     "deg",   "rad",
        "rpm", "1/s",  "g",   "kg",   "nmm", "mnm",   "mm/min", "mm/s",  "l/min", "kg/m3", "mm2",
        "mm²", "pa s", "n m", "n mm", "ncm", "m/min", "m/s",    "1/min", "rev/s", "rad/s", "l/h"};
    return millimetresIn(word) || others.contains(word.trimmed(), Qt::CaseInsensitive);
}

Cells Cells::of(const QByteArray& bytes, bool holdsLists)
{
    Cells cells{utf8Of(bytes)};
    cells.holdsLists = holdsLists;
    cells.separator = separatorOf(cells.text, holdsLists);
    const auto lines = std::min<std::size_t>(cells.text.count('\n') + 1, mostCells / 4);
    reserveLarge(cells.rows, lines);
    reserveLarge(cells.cells, 2 * lines);
    Splitter(cells, static_cast<std::size_t>(cells.text.size())).split();
    return cells;
}

QString Cells::textOf(Cell cell) const
{
    QString words = decoded(bytesOf(cell)).trimmed();
    return cell.quoted ? words.replace("\"\"", "\"").replace("\r\n", "\n") : words;
}

QString Cells::lineOf(std::size_t row) const
{
    const char* const first = text.constData() + rows[row].first;
    return decoded({first, std::find_if(first, text.constEnd(), isLineEnd)}).trimmed();
}

std::size_t Cells::lineNumberOf(std::size_t row) const
{
    const QByteArray before = text.left(rows[row].first);
    return 1 + before.count('\n') + before.count('\r') - before.count("\r\n") -
           before.count("\r\r\n");
}

} // namespace corbel
