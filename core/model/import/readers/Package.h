#pragma once

#include "core/model/import/readers/Zip.h"

#include <map>
#include <string_view>

namespace corbel {

/// The start of an XML element. Names are compared without their namespace prefix.
class XmlTag {
public:
    XmlTag(std::string_view name, const char* const* attributes);

    bool is(std::string_view name) const { return m_name == name; }

    /// Trimmed; empty if the attribute is missing.
    std::string_view operator[](std::string_view attribute) const;
    QString text(std::string_view attribute) const;

    /// Throw InputError unless the attribute is a finite number, or a count.
    double number(std::string_view attribute) const;
    std::uint32_t count(std::string_view attribute) const;

private:
    [[noreturn]] void fail(std::string_view attribute) const;

    std::string_view m_name;
    const char* const* m_attributes;
};

/// Is given the start of an element's text, at its end tag. It must not throw.
using TextReader = std::function<void(std::string_view)>;

/// A ZIP archive of XML parts, as a 3MF file is. Parts are unpacked a block at a time, and no
/// further than the limit on a model's size. Throws InputError.
class Package {
public:
    Package(QIODevice& file, Task& task);

    /// A part's name may start with a slash, and be in any case.
    bool contains(const QString& part) const { return m_entries.contains(keyOf(part)); }

    /// Calls `visit` at each start tag.
    void readXml(const QString& part, const std::function<void(const XmlTag&)>& visit,
                 const TextReader& readText = {});

private:
    static QString keyOf(const QString& part);

    QIODevice& m_file;
    Task& m_task;
    ZipReader m_zip;
    std::map<QString, const ZipReader::Entry*> m_entries;
    quint64 m_unpacked = 0;
};

} // namespace corbel
