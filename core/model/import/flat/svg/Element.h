#pragma once

#include <QString>

#include <map>
#include <optional>
#include <vector>

namespace corbel::svg {

constexpr double pixel = 25.4 / 96; ///< mm, by CSS.
constexpr int deepest = 100;

using Attributes = std::map<QString, QString>;

struct Element {
    QString name;
    Attributes attributes;
    std::vector<Element> children = {};
    int line = 0;

    QString operator[](const QString& key) const
    {
        return attributes.contains(key) ? attributes.at(key) : QString();
    }

    /// Throws InputError.
    [[noreturn]] void fail(const QString& cause) const;
};

struct Document {
    Element root;
    QString styles; ///< All its style sheets.
};

/// Throws InputError.
Document parseDocument(const QString& text);

/// In pixels. Nothing for a unit that is not of a fixed size.
std::optional<double> pixelsOf(const QString& length);

/// The same, or a percentage of `whole`.
std::optional<double> pixelsOf(const QString& length, double whole);

/// In degrees, from a number with any of CSS's units or none.
std::optional<double> degreesOf(const QString& angle);

} // namespace corbel::svg
