#include "algorithms/tables/formats/text_file.h"

#include "algorithms/tables/formats/file_blocks.h"
#include "algorithms/text.h"

#include <cpl_conv.h>
#include <cpl_string.h>
#include <cpl_vsi.h>

#include <QFileInfo>

#include <array>
#include <memory>
#include <optional>
#include <utility>

namespace airportrisk {
namespace {

/// Bytes stands for UTF-8, Windows-1252 or a mix of them.
enum class Encoding : std::uint8_t { Bytes, Utf16Little, Utf16Big };

constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";

/// Returns the length in bytes of the UTF-8 letter that the text starts with, or 0 if that is no valid UTF-8.
std::size_t lengthOfLetter(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text.front());
    if (lead < 0x80)
        return 1;
    std::size_t length = 4;
    if (lead < 0xE0)
        length = 2;
    else if (lead < 0xF0)
        length = 3;
    const bool isValid = length <= text.size() && CPLIsUTF8(text.data(), static_cast<int>(length)) != 0;
    return isValid ? length : 0;
}

/// Returns the UTF-8 for a letter of Windows-1252, which must lie beyond ASCII.
const std::string &fromWindows1252(char letter) {
    static const std::array<std::string, 128> letters = [] {
        std::array<std::string, 128> all;
        const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
        for (std::size_t index = 0; index < all.size(); ++index) {
            const std::string own(1, static_cast<char>(128 + index));
            all[index] =
                std::unique_ptr<char, decltype(&VSIFree)>(CPLRecode(own.c_str(), "CP1252", CPL_ENC_UTF8), VSIFree)
                    .get();
        }
        CPLErrorReset(); // five codes stand for nothing
        return all;
    }();
    return letters[static_cast<unsigned char>(letter) - 128];
}

/// Turns the blocks of a file into UTF-8, and finds its encoding on the way.
class Decoder {
public:
    explicit Decoder(const QString &label) : mLabel(label) {}

    /// Returns the block in UTF-8, but keeps back a letter that the next block may complete.
    std::string decode(std::string_view block, bool isLast) {
        constexpr std::size_t bytesBeforeDeciding = 16; // a shorter start waits for the next block
        mPending += block;
        if (!mEncoding && mPending.size() < bytesBeforeDeciding && !isLast)
            return {};
        if (!mEncoding)
            mEncoding = takeByteOrderMark();
        std::string text;
        if (mEncoding == Encoding::Bytes)
            text = takeBytes(isLast);
        else
            text = takeUtf16(isLast);
        if (text.find('\0') != std::string::npos)
            fail(tr("%1: this is not a text file in UTF-8, UTF-16 or Windows-1252.", mLabel));
        const auto isAscii = [](char byte) { return static_cast<unsigned char>(byte) < 0x80; };
        if (std::all_of(text.begin(), text.end(), isAscii))
            return text;
        return mended(text);
    }

    bool isMixed() const { return mHasUtf8 && mHasWindows1252; }

private:
    /// Converts the bytes that are no UTF-8 from Windows-1252, and drops byte order marks. Files that were joined may
    /// differ in encoding, and each may start with a mark, so every letter decides for itself.
    std::string mended(std::string_view text) {
        std::string utf8;
        utf8.reserve(text.size());
        while (!text.empty()) {
            const std::size_t length = lengthOfLetter(text);
            mHasWindows1252 = mHasWindows1252 || length == 0;
            if (length == 0) {
                utf8 += fromWindows1252(text.front());
            } else if (length == 1) {
                utf8 += text.front();
            } else if (text.substr(0, length) != byteOrderMark) {
                utf8 += text.substr(0, length);
                mHasUtf8 = true;
            }
            text.remove_prefix(std::max<std::size_t>(length, 1));
        }
        return utf8;
    }

    /// Tells the encoding from the first two bytes: a byte order mark, which is dropped, or the zero byte of ASCII in
    /// UTF-16.
    Encoding takeByteOrderMark() {
        const std::string start = mPending.substr(0, 2);
        if (start == "\xFF\xFE" || start == "\xFE\xFF") {
            mPending.erase(0, 2);
            return start == "\xFE\xFF" ? Encoding::Utf16Big : Encoding::Utf16Little;
        }
        if (start.size() == 2 && (start[0] == '\0') != (start[1] == '\0'))
            return start[0] == '\0' ? Encoding::Utf16Big : Encoding::Utf16Little;
        return Encoding::Bytes;
    }

    std::string takeUtf16(bool isLast) {
        std::u16string units;
        for (std::size_t index = 0; index + 1 < mPending.size(); index += 2) {
            const auto first = static_cast<unsigned char>(mPending[index]);
            const auto second = static_cast<unsigned char>(mPending[index + 1]);
            units +=
                static_cast<char16_t>(mEncoding == Encoding::Utf16Big ? first * 256 + second : second * 256 + first);
        }
        if (!isLast && !units.empty() && QChar::isHighSurrogate(units.back()))
            units.pop_back();
        mPending.erase(0, 2 * units.size());
        return QString(reinterpret_cast<const QChar *>(units.data()), static_cast<int>(units.size())).toStdString();
    }

    /// Takes the pending bytes. If more may follow, it leaves a letter that starts in the last three.
    std::string takeBytes(bool isLast) {
        std::size_t size = mPending.size();
        for (std::size_t back = 1; !isLast && back <= 3 && back <= mPending.size(); ++back) {
            if (static_cast<unsigned char>(mPending[size - back]) >= 0xC0) { // the first byte of a letter
                size -= back;
                break;
            }
        }
        std::string text = std::exchange(mPending, mPending.substr(size));
        text.resize(size);
        return text;
    }

    const QString &mLabel;
    std::optional<Encoding> mEncoding;
    std::string mPending;
    bool mHasUtf8 = false;
    bool mHasWindows1252 = false;
};

} // namespace

QStringList forEachTextBlock(const QString &path, const QString &label,
                             const std::function<void(std::string_view)> &take) {
    Decoder decoder(label);
    forEachBlock(path, label, [&](std::string_view block) { take(decoder.decode(block, false)); });
    take(decoder.decode({}, true));
    if (!decoder.isMixed())
        return {};
    return {tr("it mixes UTF-8 and Windows-1252, and each letter is read as the one that fits. Check names with "
               "accents.")};
}

void checkTextSize(const QString &path, const QString &label, std::size_t mostBytes) {
    constexpr std::size_t bestCompression = 1032; // gzip cannot shrink anything by a larger factor
    const auto check = [&](std::size_t size) {
        if (size > mostBytes)
            fail(tr("%1: the file is larger than the limit of %2 MB.", label, mostBytes / 1000000));
    };
    const auto stored = static_cast<std::size_t>(QFileInfo(path).size());
    check(stored);
    if (stored * bestCompression <= mostBytes || (!isGzipped(path) && !isZipped(path)))
        return;
    std::size_t unpacked = 0;
    forEachBlock(path, label, [&](std::string_view block) {
        unpacked += block.size();
        check(unpacked);
    });
}

std::string readTextFile(const QString &path, const QString &label, std::size_t mostBytes) {
    checkTextSize(path, label, mostBytes);
    std::string text;
    forEachTextBlock(path, label, [&text](std::string_view block) { text += block; });
    return text;
}

} // namespace airportrisk
