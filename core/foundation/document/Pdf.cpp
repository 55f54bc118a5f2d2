#include "core/foundation/base/Error.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/base/Version.h"
#include "core/foundation/document/Document.h"
#include "core/foundation/document/Style.h"

#include <QBuffer>
#include <QGuiApplication>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgRenderer>

namespace corbel {
namespace {

// In the page's units, of which an inch has 144.
constexpr int resolution = 144;
constexpr double margin = 96;
constexpr double gap = 12;
constexpr double padding = 14;

struct Type {
    int size;
    const char* colour = style::ink;
    bool bold = false;
};

constexpr Type body{18};
constexpr Type small{15};
constexpr Type quiet{15, style::quiet};

/// Lays blocks down the pages, and breaks a page only between rows or paragraphs.
class Typesetter {
public:
    Typesetter(QPdfWriter& pdf, const Document& document)
        : m_pdf(pdf), m_painter(&pdf), m_title(document.title), m_width(pdf.width() - 2 * margin),
          m_bottom(pdf.height() - margin)
    {
        footer();
        m_y += text(document.title, {40, style::ink, true}, margin, m_y, m_width) + 4;
        m_y += text(document.subtitle, {18, style::quiet}, margin, m_y, m_width) + 2 * gap;
    }

    /// A heading waits for what follows, so as to share its page.
    void add(const Document::Heading& heading)
    {
        m_heading = heading.text;
        if (heading.turnsPage)
            m_y = m_bottom;
    }

    /// Turns the page unless there is room for a paragraph and the figures that it introduces.
    void keepTogether(const Document::Paragraph& paragraph, const Document::Figures& figures)
    {
        if (!paragraph.aside)
            makeRoom(heightOf(paragraph.text, body, m_width) + gap + heightOf(figures));
    }

    void add(const Document::Paragraph& paragraph)
    {
        const Type type = paragraph.aside ? quiet : body;
        makeRoom(heightOf(paragraph.text, type, m_width));
        m_y += text(paragraph.text, type, margin, m_y, m_width) + gap;
    }

    void add(const Document::Facts& facts)
    {
        constexpr std::size_t columns = 4;
        constexpr Type strong{18, style::ink, true};
        const double width = columnWidth(columns);
        const double inner = width - 2 * padding;
        for (std::size_t first = 0; first < facts.size(); first += columns) {
            const std::size_t last = std::min(first + columns, facts.size());
            double height = 0;
            for (std::size_t i = first; i < last; ++i)
                height =
                    std::max(height, heightOf(facts[i].label, quiet, inner) +
                                         heightOf(facts[i].value, strong, inner) + 2 * padding);
            makeRoom(height);
            double x = margin;
            for (std::size_t i = first; i < last; ++i, x += width + gap) {
                m_painter.fillRect(QRectF(x, m_y, width, height), QColor(style::panel));
                const double below = text(facts[i].label, quiet, x + padding, m_y + padding, inner);
                text(facts[i].value, strong, x + padding, m_y + padding + below, inner);
            }
            m_y += height + gap;
        }
    }

    void add(const Document::Figures& figures)
    {
        const double width = columnWidth(figures.size());
        const double height = heightOf(figures);
        makeRoom(height);
        double x = margin;
        for (const Document::Figure& figure : figures) {
            const QRectF frame(x, m_y, width, width * figure.size.height() / figure.size.width());
            use(small); // A diagram inherits the weight.
            if (figure.format == Document::Figure::Format::Svg)
                QSvgRenderer(figure.bytes).render(&m_painter, frame);
            else
                m_painter.drawImage(frame, QImage::fromData(figure.bytes));
            text(figure.caption, quiet, x, frame.bottom() + 4, width);
            x += width + gap;
        }
        m_y += height + gap;
    }

    void add(const Document::Table& table)
    {
        constexpr double headerAndTwoRows = 90;
        m_shares = table.widths;
        makeRoom(headerAndTwoRows);
        addRow({table.header}, true);
        for (const Document::Table::Row& row : table.rows) {
            if (makeRoom(heightOf(row)))
                addRow({table.header}, true);
            addRow(row, false);
        }
        m_y += 2 * gap;
    }

    void add(const Document::Notices& notices)
    {
        const double x = margin + padding + 4;
        const double width = m_width - 2 * padding - 4;
        for (const Warning& notice : notices) {
            const Type strong{body.size, style::colourOf(notice.level), true};
            const double first = heightOf(levelLabel(notice.level), strong, width);
            const double height = first + heightOf(notice.message, body, width) + 2 * padding;
            makeRoom(height);
            m_painter.fillRect(QRectF(margin, m_y, m_width, height), QColor(style::panel));
            m_painter.fillRect(QRectF(margin, m_y, 4, height), QColor(strong.colour));
            text(levelLabel(notice.level), strong, x, m_y + padding, width);
            text(notice.message, body, x, m_y + padding + first, width);
            m_y += height + gap;
        }
    }

private:
    double columnWidth(std::size_t columns) const
    {
        return (m_width + gap) / static_cast<double>(columns) - gap;
    }

    double cellWidth(const Document::Table::Row& row, std::size_t column) const
    {
        return column < m_shares.size() ? (m_width + gap) * m_shares[column] / 100 - gap
                                        : columnWidth(row.cells.size());
    }

    double heightOf(const Document::Figures& figures)
    {
        const double width = columnWidth(figures.size());
        double height = 0;
        for (const Document::Figure& figure : figures)
            height = std::max(height, width * figure.size.height() / figure.size.width() + 4 +
                                          heightOf(figure.caption, quiet, width));
        return height;
    }

    double heightOf(const Document::Table::Row& row)
    {
        double height = 0;
        for (int i = 0; i < row.cells.size(); ++i)
            height = std::max(
                height, heightOf(row.cells[i], {small.size, style::ink, true}, cellWidth(row, i)));
        return height + 8;
    }

    void addRow(const Document::Table::Row& row, bool isHeader)
    {
        double x = margin;
        for (int i = 0; i < row.cells.size(); ++i) {
            const bool marked = row.marked && i + 1 == row.cells.size();
            text(row.cells[i],
                 {small.size, marked ? style::marked : style::ink, isHeader || marked}, x, m_y + 4,
                 cellWidth(row, i));
            x += cellWidth(row, i) + gap;
        }
        m_y += heightOf(row);
        rule(isHeader ? style::ink : style::rule);
    }

    /// Turns the page if need be, and says whether it did.
    bool makeRoom(double height)
    {
        constexpr double headingHeight = 130; // With room for a few lines below it.
        const bool turns =
            m_y > margin && m_y + height + (m_heading.isEmpty() ? 0 : headingHeight) > m_bottom;
        if (turns) {
            m_pdf.newPage();
            m_y = margin;
            footer();
        }
        if (!m_heading.isEmpty()) {
            m_y += turns ? 0 : 2 * gap;
            rule(style::rule);
            m_y += text(std::exchange(m_heading, {}), {26, style::ink, true}, margin, m_y + gap,
                        m_width) +
                   2 * gap;
        }
        return turns;
    }

    void footer()
    {
        use(quiet);
        const QRectF line(margin, m_bottom + 2 * gap, m_width, 3 * gap);
        m_painter.drawText(line, Qt::AlignLeft,
                           m_painter.fontMetrics().elidedText(m_title.simplified(), Qt::ElideRight,
                                                              static_cast<int>(m_width * 0.8)));
        m_painter.drawText(line, Qt::AlignRight, Tr::tr("Page %1").arg(++m_page));
    }

    void rule(const char* colour)
    {
        m_painter.fillRect(QRectF(margin, m_y, m_width, 1), QColor(colour));
    }

    void use(Type type)
    {
        QFont font("sans-serif");
        font.setPixelSize(type.size);
        font.setBold(type.bold);
        font.setHintingPreference(QFont::PreferNoHinting);
        m_painter.setFont(font);
        m_painter.setPen(QColor(type.colour));
    }

    static QTextOption wrapping()
    {
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        return option;
    }

    double heightOf(const QString& words, Type type, double width)
    {
        use(type);
        return m_painter.boundingRect(QRectF(0, 0, width, m_bottom), words, wrapping()).height();
    }

    /// Returns its height.
    double text(const QString& words, Type type, double x, double y, double width)
    {
        const double height = heightOf(words, type, width);
        m_painter.drawText(QRectF(x, y, width, height), words, wrapping());
        return height;
    }

    QPdfWriter& m_pdf;
    QPainter m_painter;
    QString m_title;
    QString m_heading;
    std::vector<double> m_shares; ///< The widths of the table that is being laid.
    double m_width;
    double m_bottom;
    double m_y = margin;
    int m_page = 0;
};

} // namespace

QByteArray pdfOf(const Document& document)
{
    if (!qobject_cast<QGuiApplication*>(QCoreApplication::instance()))
        throw Error(Tr::tr("This program has no fonts to write a PDF with. Export HTML instead."));
    if (!QFontMetrics(QFont("sans-serif")).inFont(Tr::tr("Page %1").front())) {
        throw Error(Tr::tr("No font for this language is installed, so a PDF would be illegible. "
                           "Install one, such as fonts-noto-cjk, or export HTML instead."));
    }

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setTitle(document.title);
    pdf.setCreator("Corbel " + version());
    pdf.setResolution(resolution);
    pdf.setPageSize(QPageSize(QPageSize::A4));
    pdf.setPageMargins({});
    {
        Typesetter typesetter(pdf, document);
        const std::vector<Document::Block>& blocks = document.blocks;
        for (std::size_t i = 0; i < blocks.size(); ++i) {
            const auto* paragraph = std::get_if<Document::Paragraph>(&blocks[i]);
            const auto* figures =
                i + 1 < blocks.size() ? std::get_if<Document::Figures>(&blocks[i + 1]) : nullptr;
            if (paragraph && figures)
                typesetter.keepTogether(*paragraph, *figures);
            std::visit([&](const auto& content) { typesetter.add(content); }, blocks[i]);
        }
    }
    return buffer.data();
}

} // namespace corbel
