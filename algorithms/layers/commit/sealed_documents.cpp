#include "algorithms/layers/commit/sealed_documents.h"

#include "algorithms/tables/values/words.h"
#include "algorithms/text.h"

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>
#include <QtEndian>

#include <zlib.h>

namespace airportrisk {

namespace {

constexpr const char *sealWords = "Airport Risk SHA-1 ";
constexpr int checksumDigits = 40;

QByteArray bigEndianBytes(quint32 number) {
    QByteArray bytes(sizeof number, '\0');
    qToBigEndian(number, bytes.data());
    return bytes;
}

/// Returns a PNG chunk with a comment: its length, its type and text, and the CRC of those two.
QByteArray pngComment(const QByteArray &text) {
    const QByteArray data = QByteArray("Comment") + '\0' + text;
    const QByteArray typed = "tEXt" + data;
    const uLong crc = crc32(0, reinterpret_cast<const Bytef *>(typed.constData()), static_cast<uInt>(typed.size()));
    return bigEndianBytes(static_cast<quint32>(data.size())) + typed + bigEndianBytes(static_cast<quint32>(crc));
}

/// How a format takes a comment near its end.
struct Comment {
    QByteArray bytes; ///< empty if it takes none
    int bytesAfter = 0;
};

Comment commentFor(const QString &path, const QByteArray &checksum) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    const QByteArray text = sealWords + checksum;
    constexpr int lastPngChunkBytes = 12;
    if (isOneOf(suffix, "html htm svg"))
        return {"<!-- " + text + " -->\n"};
    if (suffix == QLatin1String("pdf"))
        return {"% " + text + "\n%%EOF\n"};
    if (suffix == QLatin1String("png"))
        return {pngComment(text), lastPngChunkBytes};
    return {};
}

bool isSealedAndUntouched(const QString &path, const QByteArray &content) {
    const Comment blank = commentFor(path, QByteArray(checksumDigits, '0'));
    const auto start = content.size() - blank.bytesAfter - blank.bytes.size();
    if (blank.bytes.isEmpty() || start < 0)
        return false;
    return withSeal(path, content.left(start) + content.right(blank.bytesAfter)) == content;
}

} // namespace

QByteArray withSeal(const QString &path, const QByteArray &content) {
    const Comment comment = commentFor(path, QCryptographicHash::hash(content, QCryptographicHash::Sha1).toHex());
    return content.chopped(comment.bytesAfter) + comment.bytes + content.right(comment.bytesAfter);
}

QString reasonToKeepDocument(const QString &path, const QByteArray &newContent) {
    QFile file(path);
    if (file.size() == 0)
        return {};
    const QByteArray earlier = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (earlier == newContent || isSealedAndUntouched(path, earlier))
        return {};
    return earlier.contains(sealWords) ? tr("it has been edited") : tr("it may have been edited");
}

} // namespace airportrisk
