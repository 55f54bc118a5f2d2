#include "core/model/import/readers/Zip.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/model/import/Limits.h"

#include <QBuffer>
#include <QLocale>

#include <zip.h>

namespace corbel {
namespace {

/// Has libzip read a device, or write one that is empty.
zip_int64_t useDevice(void* state, void* data, zip_uint64_t size, zip_source_cmd_t command)
{
    QIODevice& device = *static_cast<QIODevice*>(state);
    switch (command) {
    case ZIP_SOURCE_SUPPORTS:
        return ZIP_SOURCE_SUPPORTS_WRITABLE;
    case ZIP_SOURCE_OPEN:
    case ZIP_SOURCE_BEGIN_WRITE:
        return device.seek(0) ? 0 : -1;
    case ZIP_SOURCE_READ:
        return device.read(static_cast<char*>(data), static_cast<qint64>(size));
    case ZIP_SOURCE_WRITE:
        return device.write(static_cast<const char*>(data), static_cast<qint64>(size));
    case ZIP_SOURCE_TELL:
    case ZIP_SOURCE_TELL_WRITE:
        return device.pos();
    case ZIP_SOURCE_SEEK:
    case ZIP_SOURCE_SEEK_WRITE: {
        const zip_int64_t target = zip_source_seek_compute_offset(
            static_cast<zip_uint64_t>(device.pos()), static_cast<zip_uint64_t>(device.size()), data,
            size, nullptr);
        return target >= 0 && device.seek(target) ? 0 : -1;
    }
    case ZIP_SOURCE_STAT: {
        zip_stat_t& facts = *static_cast<zip_stat_t*>(data);
        facts.size = static_cast<zip_uint64_t>(device.size());
        facts.valid |= ZIP_STAT_SIZE;
        return sizeof facts;
    }
    case ZIP_SOURCE_ERROR:
        std::fill_n(static_cast<int*>(data), 2, ZIP_ER_READ);
        return 2 * sizeof(int);
    default:
        return 0;
    }
}

/// Null if it cannot be opened.
zip* openZip(QIODevice& device, int flags)
{
    zip_source_t* source = zip_source_function_create(useDevice, &device, nullptr);
    zip* archive = source ? zip_open_from_source(source, flags, nullptr) : nullptr;
    if (!archive)
        zip_source_free(source);
    return archive;
}

/// Carries progress out of libzip, through which no exception may pass.
struct Writing {
    Task& task;
    std::exception_ptr failure = nullptr;

    static void report(zip*, double share, void* state)
    {
        Writing& self = *static_cast<Writing*>(state);
        try {
            self.task.report(share);
        } catch (...) {
            self.failure = std::current_exception();
        }
    }

    static int isCancelled(zip*, void* state)
    {
        return static_cast<Writing*>(state)->failure ? 1 : 0;
    }
};

} // namespace

ZipReader::ZipReader(QIODevice& file) : m_file(file), m_zip(openZip(file, ZIP_RDONLY), zip_discard)
{
    const zip_int64_t count = m_zip ? zip_get_num_entries(m_zip.get(), 0) : 0;
    for (zip_uint64_t i = 0; std::cmp_less(i, count); ++i) {
        zip_stat_t facts;
        if (zip_stat_index(m_zip.get(), i, ZIP_FL_ENC_RAW, &facts) == 0)
            m_entries.push_back({QString::fromUtf8(facts.name), facts.size, i});
    }
}

bool ZipReader::unpack(const Entry& entry, Task& task,
                       const std::function<void(QByteArrayView)>& take)
{
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> content(
        zip_fopen_index(m_zip.get(), entry.index, 0), zip_fclose);
    if (!content)
        return false;
    constexpr int blockBytes = 1 << 18;
    QByteArray block(blockBytes, Qt::Uninitialized);
    for (quint64 left = entry.size;;) {
        // The read that finds the end compares the checksum.
        const zip_int64_t size = zip_fread(content.get(), block.data(), blockBytes);
        if (size <= 0 || std::cmp_greater(size, left))
            return size == 0 && left == 0;
        left -= static_cast<quint64>(size);
        task.report(static_cast<double>(m_file.pos()) / static_cast<double>(m_file.size()));
        take(QByteArrayView(block).first(size));
    }
}

void checkUnpackedSize(quint64 bytes, qint64 archiveBytes)
{
    constexpr qint64 mostShrinkage = 200; // Meshes shrink by 5 to 20 times.
    constexpr qint64 harmlessBytes = 16 << 20;
    const qint64 limit = std::clamp(mostShrinkage * archiveBytes, harmlessBytes, mostModelBytes);
    if (std::cmp_greater(bytes, limit)) {
        const auto size = static_cast<qint64>(std::min<quint64>(bytes, 1ULL << 60));
        throw InputError(
            Tr::tr("the file unpacks to %1 or more, and the limit for a file of its "
                   "size is %2. Export it again, with a coarser mesh.")
                .arg(QLocale().formattedDataSize(size), QLocale().formattedDataSize(limit)));
    }
}

QByteArray zipOf(const std::vector<ZipPart>& parts, Task& task)
{
    // Only memory is written to.
    const auto check = [](bool done) {
        if (!done)
            throw std::bad_alloc();
    };
    QBuffer buffer;
    buffer.open(QIODevice::ReadWrite);
    Writing writing{task};
    std::unique_ptr<zip, void (*)(zip*)> archive(openZip(buffer, ZIP_TRUNCATE), zip_discard);
    check(archive != nullptr);
    for (const auto& [path, bytes, deflated] : parts) {
        constexpr zip_uint16_t firstDay = 1 << 5 | 1; // 1 January 1980
        constexpr zip_uint32_t fastest = 1;
        constexpr zip_uint32_t plainFile = 0100644U << 16;
        zip_source_t* source = zip_source_buffer(archive.get(), bytes.constData(),
                                                 static_cast<zip_uint64_t>(bytes.size()), 0);
        const zip_int64_t added =
            zip_file_add(archive.get(), path.toUtf8().constData(), source, ZIP_FL_ENC_UTF_8);
        check(added >= 0);
        const auto index = static_cast<zip_uint64_t>(added);
        zip_file_set_dostime(archive.get(), index, 0, firstDay, 0);
        zip_file_set_external_attributes(archive.get(), index, 0, ZIP_OPSYS_UNIX, plainFile);
        zip_set_file_compression(archive.get(), index, deflated ? ZIP_CM_DEFLATE : ZIP_CM_STORE,
                                 deflated ? fastest : 0);
    }
    zip_register_progress_callback_with_state(archive.get(), 0.005, Writing::report, nullptr,
                                              &writing);
    zip_register_cancel_callback_with_state(archive.get(), Writing::isCancelled, nullptr, &writing);
    zip* const closing = archive.release();
    if (zip_close(closing) != 0)
        archive.reset(closing);
    if (writing.failure)
        std::rethrow_exception(writing.failure);
    check(archive == nullptr);
    return buffer.data();
}

} // namespace corbel
