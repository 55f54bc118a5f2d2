#include "core/model/import/readers/Package.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/model/import/Limits.h"
#include "core/model/import/readers/TextScanner.h"

#include <QIODevice>

#include <expat.h>

namespace corbel {
namespace {

std::string_view withoutPrefix(std::string_view name)
{
    return name.substr(name.find(':') + 1);
}

[[noreturn]] void failAsDamaged(const QString& part)
{
    throw InputError(
        Tr::tr("its part %1 is damaged or encrypted. Copy or export the file again.").arg(part));
}

/// Expat, kept from holding much of a file in memory, and from having exceptions pass through it.
class XmlParser {
public:
    XmlParser(QString part, const std::function<void(const XmlTag&)>& visit, TextReader readText)
        : m_part(std::move(part)), m_readText(std::move(readText)), m_visit(visit)
    {
        XML_SetUserData(m_parser.get(), this);
        XML_SetElementHandler(
            m_parser.get(),
            [](void* self, const char* name, const char** attributes) {
                static_cast<XmlParser*>(self)->start({name, attributes});
            },
            [](void* self, const char*) { static_cast<XmlParser*>(self)->end(); });
        XML_SetCharacterDataHandler(m_parser.get(), [](void* self, const char* text, int size) {
            static_cast<XmlParser*>(self)->read({text, static_cast<std::size_t>(size)});
        });
        // 3MF forbids a document type, whose entities could swell without bound.
        XML_SetStartDoctypeDeclHandler(
            m_parser.get(), [](void* self, const char*, const char*, const char*, int) {
                XML_StopParser(static_cast<XmlParser*>(self)->m_parser.get(), XML_FALSE);
            });
    }

    /// An empty block ends the text.
    void feed(const char* block, int size)
    {
        constexpr qint64 longestRun = 16 << 20;
        m_sinceTag += size;
        const bool parsed = XML_Parse(m_parser.get(), block, size, size == 0) == XML_STATUS_OK;
        if (m_failure)
            std::rethrow_exception(m_failure);
        if (m_sinceTag > longestRun)
            failAsDamaged(m_part);
        if (!parsed) {
            throw InputError(Tr::tr("its part %1 is truncated or is not valid XML at line %2 (%3). "
                                    "Export the model again.")
                                 .arg(m_part,
                                      QString::number(XML_GetCurrentLineNumber(m_parser.get())),
                                      XML_ErrorString(XML_GetErrorCode(m_parser.get()))));
        }
    }

private:
    void start(const XmlTag& tag)
    {
        constexpr int deepest = 100;
        m_sinceTag = 0;
        m_text.clear();
        try {
            if (++m_depth > deepest)
                failAsDamaged(m_part);
            m_visit(tag);
        } catch (...) {
            m_failure = std::current_exception();
            XML_StopParser(m_parser.get(), XML_FALSE);
        }
    }

    void read(std::string_view text)
    {
        constexpr std::size_t longest = 100;
        if (m_readText && m_text.size() < longest)
            m_text += text.substr(0, longest);
    }

    void end()
    {
        --m_depth;
        if (!m_text.empty())
            m_readText(std::exchange(m_text, {}));
    }

    QString m_part;
    TextReader m_readText;
    std::string m_text; ///< The start of what stands since the last tag.
    const std::function<void(const XmlTag&)>& m_visit;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> m_parser{XML_ParserCreate(nullptr),
                                                                     XML_ParserFree};
    std::exception_ptr m_failure;
    int m_depth = 0;
    qint64 m_sinceTag = 0;
};

} // namespace

XmlTag::XmlTag(std::string_view name, const char* const* attributes)
    : m_name(withoutPrefix(name)), m_attributes(attributes)
{
}

std::string_view XmlTag::operator[](std::string_view attribute) const
{
    for (const char* const* pair = m_attributes; *pair; pair += 2) {
        if (withoutPrefix(pair[0]) == attribute) {
            const QByteArrayView value = QByteArrayView(pair[1]).trimmed();
            return {value.data(), static_cast<std::size_t>(value.size())};
        }
    }
    return {};
}

QString XmlTag::text(std::string_view attribute) const
{
    constexpr std::size_t longest = 500;
    return QString::fromUtf8(QByteArrayView((*this)[attribute].substr(0, longest)));
}

double XmlTag::number(std::string_view attribute) const
{
    const std::optional<double> value = numberIn((*this)[attribute]);
    if (!value || !std::isfinite(*value))
        fail(attribute);
    return *value;
}

std::uint32_t XmlTag::count(std::string_view attribute) const
{
    const std::optional<long long> value = integerIn((*this)[attribute]);
    if (!value || !std::in_range<std::uint32_t>(*value))
        fail(attribute);
    return static_cast<std::uint32_t>(*value);
}

void XmlTag::fail(std::string_view attribute) const
{
    throw InputError(
        Tr::tr("<%1> has %2=\"%3\", which is not a usable number (missing, NaN or out "
               "of range). Export the model again.")
            .arg(excerptOf(m_name), excerptOf(attribute), excerptOf((*this)[attribute])));
}

Package::Package(QIODevice& file, Task& task) : m_file(file), m_task(task), m_zip(file)
{
    if (!m_zip.isOpen()) {
        throw InputError(Tr::tr("the file is truncated, or is not the ZIP archive that a 3MF file "
                                "is. Copy or export it again."));
    }
    for (const ZipReader::Entry& entry : m_zip.entries())
        m_entries.emplace(keyOf(entry.path), &entry);
}

/// Exporters differ on whether the names in the archive are percent-encoded.
QString Package::keyOf(const QString& part)
{
    const QByteArray name = part.mid(part.startsWith(u'/') ? 1 : 0).toUtf8();
    return QString::fromUtf8(QByteArray::fromPercentEncoding(name)).toLower();
}

void Package::readXml(const QString& part, const std::function<void(const XmlTag&)>& visit,
                      const TextReader& readText)
{
    if (!contains(part))
        throw InputError(Tr::tr("its part %1 is missing. Export the model again.").arg(part));
    const ZipReader::Entry& entry = *m_entries.at(keyOf(part));
    checkUnpackedSize(entry.size, m_file.size());
    checkUnpackedSize(m_unpacked += entry.size, m_file.size());
    XmlParser parser(part, visit, readText);
    const auto feed = [&](QByteArrayView block) {
        parser.feed(block.data(), static_cast<int>(block.size()));
    };
    if (!m_zip.unpack(entry, m_task, feed))
        failAsDamaged(part);
    feed({});
}

} // namespace corbel
