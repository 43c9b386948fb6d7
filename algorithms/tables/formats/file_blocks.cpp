#include "algorithms/tables/formats/file_blocks.h"

#include "algorithms/text.h"

#include <QFile>
#include <QFileInfo>

#include <cpl_error.h>
#include <cpl_string.h>
#include <cpl_vsi.h>
#include <zlib.h>

#include <memory>

namespace airportrisk {

namespace {

constexpr std::size_t blockSize = std::size_t{1} << 20;

/// Unpacks gzip that comes in blocks. GDAL's /vsigzip/ cannot serve: it takes a file that was cut off for a shorter
/// one.
class Unpacker {
public:
    Unpacker() {
        constexpr int gzipFormat = 16;
        const int status = inflateInit2(&mStream, MAX_WBITS + gzipFormat);
        if (status == Z_MEM_ERROR)
            throw std::bad_alloc();
        if (status != Z_OK)
            fail(tr("A gzip file cannot be unpacked, because zlib does not start: %1", zError(status)));
    }
    ~Unpacker() { inflateEnd(&mStream); }
    Unpacker(const Unpacker &) = delete;
    Unpacker &operator=(const Unpacker &) = delete;

    /// Hands what these bytes unpack to over to `take`. Returns false if they are no gzip, or fail its checksum.
    bool unpack(char *packed, std::size_t size, const std::function<void(std::string_view)> &take) {
        mStream.next_in = reinterpret_cast<Bytef *>(packed);
        mStream.avail_in = static_cast<uInt>(size);
        do {
            // Another member may follow, or padding.
            for (; mIsAtEnd && mStream.avail_in > 0 && *mStream.next_in == 0; --mStream.avail_in)
                ++mStream.next_in;
            if (mIsAtEnd && mStream.avail_in == 0)
                break;
            if (mIsAtEnd)
                inflateReset(&mStream);
            mStream.next_out = reinterpret_cast<Bytef *>(mBlock.data());
            mStream.avail_out = static_cast<uInt>(mBlock.size());
            const int status = inflate(&mStream, Z_NO_FLUSH);
            if (status == Z_MEM_ERROR)
                throw std::bad_alloc();
            if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR)
                return false;
            mIsAtEnd = status == Z_STREAM_END;
            take({mBlock.data(), mBlock.size() - mStream.avail_out});
        } while (mStream.avail_in > 0 || mStream.avail_out == 0);
        return true;
    }

    bool isAtEnd() const { return mIsAtEnd; }

private:
    z_stream mStream{};
    std::string mBlock = std::string(blockSize, '\0');
    bool mIsAtEnd = false;
};

/// Returns the names of the files in a ZIP archive, without the folders and the copies that macOS adds.
QStringList filesInArchive(const QString &archive) {
    const CPLStringList members(VSIReadDirRecursive(archive.toUtf8().constData()));
    QStringList names;
    for (int index = 0; index < members.size(); ++index)
        if (const QString name = asText(members[index]);
            !name.endsWith('/') && !name.startsWith(QLatin1String("__MACOSX")))
            names << name;
    return names;
}

/// Hands over the bytes of the one file in a ZIP archive. Returns false if the archive is damaged.
bool unzip(const QString &path, const QString &label, const std::function<void(std::string_view)> &take) {
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    const QString archive = QStringLiteral("/vsizip/{%1}/").arg(path);
    const QStringList names = filesInArchive(archive);
    if (names.size() > 1)
        fail(tr("%1: the archive holds several files: %2. Unpack it, and choose one.", label, names));
    if (names.isEmpty())
        return false;
    const QByteArray member = (archive + names.front()).toUtf8();
    const std::unique_ptr<VSILFILE, decltype(&VSIFCloseL)> file(VSIFOpenL(member.constData(), "rb"), VSIFCloseL);
    VSIStatBufL status;
    if (!file || VSIStatL(member.constData(), &status) != 0)
        return false;
    std::string block(blockSize, '\0');
    qint64 unpacked = 0;
    while (unpacked < status.st_size) {
        CPLErrorReset();
        const std::size_t count = VSIFReadL(block.data(), 1, block.size(), file.get());
        if (count == 0 || CPLGetLastErrorType() >= CE_Failure) // GDAL reports a wrong checksum as an error
            return false;
        unpacked += static_cast<qint64>(count);
        take({block.data(), count});
    }
    return true;
}

} // namespace

bool isZipped(const QString &path) {
    return path.endsWith(QLatin1String(".zip"), Qt::CaseInsensitive);
}

bool isGzipped(const QString &path) {
    QFile file(path); // readsb names its gzipped traces .json
    return path.endsWith(QLatin1String(".gz"), Qt::CaseInsensitive) ||
           (file.open(QIODevice::ReadOnly) && file.read(2) == "\x1F\x8B");
}

void forEachBlock(const QString &path, const QString &label, const std::function<void(std::string_view)> &take) {
    QFile file(path);
    const QString unreadable = tr("%1: the file '%2' cannot be read.", label, path);
    const QString damaged = tr("%1: the file '%2' is cut off or damaged. Copy or download it again.", label, path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        fail(unreadable);
    if (isZipped(path)) {
        if (!unzip(path, label, take))
            fail(damaged);
        return;
    }
    const std::unique_ptr<Unpacker> unpacker = isGzipped(path) ? std::make_unique<Unpacker>() : nullptr;
    std::string block(blockSize, '\0');
    while (const qint64 count = file.read(block.data(), static_cast<qint64>(block.size()))) {
        if (count < 0)
            fail(unreadable);
        if (!unpacker)
            take({block.data(), static_cast<std::size_t>(count)});
        else if (!unpacker->unpack(block.data(), static_cast<std::size_t>(count), take))
            fail(damaged);
    }
    if (unpacker && !unpacker->isAtEnd())
        fail(damaged);
}

} // namespace airportrisk
