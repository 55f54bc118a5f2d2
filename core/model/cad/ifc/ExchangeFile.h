#pragma once

#include <QByteArray>
#include <QString>

#include <string_view>
#include <vector>

namespace corbel::ifc {

/// Geometry that is faulty or of a kind that is not read. It costs the element, not the file.
struct Unreadable {
    QString cause;
};

/// What `read` gives, for a fact that a shape can do without.
template <typename Result>
Result orElse(const auto& read, Result fallback)
{
    try {
        return read();
    } catch (const Unreadable&) {
        return fallback;
    }
}

class ExchangeFile;
class Entity;

/// An attribute of an entity, or an item of a list. Asking for what it is not throws Unreadable.
struct Value {
    enum class Kind { Missing, Word, Text, Reference, List };

    Kind kind = Kind::Missing;
    std::string_view text;    ///< Of a typed value, such as IFCLABEL('a'), the type.
    std::vector<Value> items; ///< A typed value is a list of one.
    const ExchangeFile* file = nullptr;

    explicit operator bool() const { return kind != Kind::Missing; }

    /// Whether it is this enumerator, such as ".T.", or of this type.
    bool is(std::string_view word) const;

    double number() const;
    double numberOr(double fallback) const { return *this ? number() : fallback; }
    QString string() const; ///< Empty unless it is text.
    Entity entity() const;

    /// Missing past the end.
    const Value& operator[](std::size_t i) const;
};

/// An instance such as `#12 = IFCWALL(...)`. Its attributes are numbered from 0.
class Entity : public Value {
public:
    long long id = 0;

    QString type() const;

    /// Throws Unreadable, naming the entity.
    [[noreturn]] void reject() const;
};

/// The entities of a clear-text file to ISO 10303-21, parsed when they are asked for.
class ExchangeFile {
public:
    struct Record {
        long long id = 0;
        std::string_view type; ///< In upper case.
        std::size_t start = 0;
    };

    /// Throws InputError if the file is of another kind or truncated.
    explicit ExchangeFile(QByteArray bytes);
    ExchangeFile(const ExchangeFile&) = delete;
    ExchangeFile& operator=(const ExchangeFile&) = delete;

    /// In the order of their numbers.
    const std::vector<Record>& records() const { return m_records; }

    Entity entity(long long id) const;
    Entity entity(const Record& record) const;

    /// Whether the first attribute is text, which tells objects from geometry at little cost.
    bool startsWithText(const Record& record) const;

private:
    QByteArray m_text;
    std::vector<Record> m_records;
};

/// The text in UTF-8 or as it was, after checking that it starts and ends as such a file must.
/// Throws InputError.
QByteArray exchangeText(QByteArray bytes);

/// Throws InputError, naming the line, at a NaN or at brackets that do not match.
void checkSyntax(const QByteArray& text);

} // namespace corbel::ifc
