#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace corbel {

/// A table whose numbers are still numbers.
struct Worksheet {
    struct Cell {
        Cell(QString words = {}) : text(std::move(words)) {}
        Cell(double value, int places = 0) : number(value), decimals(places) {}
        /// In the user's locale.
        QString shown() const;

        QString text = {};
        std::optional<double> number = {};
        int decimals = 0; ///< That are shown.
    };

    QString name; ///< At most 31 characters.
    QStringList header;
    std::vector<std::vector<Cell>> rows = {};
};

/// The bytes of an .xlsx file, without the sheets that have no rows. No text in it is a formula.
/// Throws Error.
QByteArray workbookOf(const std::vector<Worksheet>& sheets);

} // namespace corbel
