#pragma once

#include "core/foundation/base/Warning.h"

#include <QSize>
#include <QStringList>

#include <variant>

namespace corbel {

/// A report's content, from which its page and its PDF are made. All text is plain text.
struct Document {
    struct Heading {
        QString text;
        bool turnsPage = false;
    };

    struct Paragraph {
        QString text;
        bool aside = false; ///< In smaller, quieter type.
    };

    struct Fact {
        QString label;
        QString value;
    };

    /// Headline figures, in tiles.
    using Facts = std::vector<Fact>;

    struct Figure {
        enum class Format { Svg, Jpeg };

        Format format = Format::Svg;
        QByteArray bytes;
        QSize size;          ///< Only its proportions count.
        QString description; ///< For those who cannot see it.
        QString caption = {};
    };

    /// Side by side, equally wide.
    using Figures = std::vector<Figure>;

    struct Table {
        struct Row {
            QStringList cells;
            bool marked = false; ///< Draws the eye to the last cell.
        };

        QStringList header;
        std::vector<Row> rows = {};
        std::vector<double> widths = {}; ///< Of the columns, in percent. Without them, all alike.
    };

    using Notices = std::vector<Warning>;

    using Block = std::variant<Heading, Paragraph, Facts, Figures, Table, Notices>;

    QString title;
    QString subtitle;
    std::vector<Block> blocks = {};
};

/// A page that needs no other file, no network and no script.
QByteArray htmlOf(const Document& document);

/// A4 pages. Throws Error if the program has no QGuiApplication.
QByteArray pdfOf(const Document& document);

} // namespace corbel
