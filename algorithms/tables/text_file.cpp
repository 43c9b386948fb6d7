#include "algorithms/tables/text_file.h"

#include "algorithms/tables/file_blocks.h"
#include "algorithms/text.h"

#include <cpl_conv.h>
#include <cpl_string.h>
#include <cpl_vsi.h>

#include <QFileInfo>

#include <memory>
#include <optional>
#include <utility>

namespace airportrisk {
namespace {

enum class Encoding : std::uint8_t { Utf8, Windows1252, Utf16Little, Utf16Big };

struct NotUtf8 {};

class Decoder {
public:
    Decoder(bool mayBeUtf8, const QString &label) : mMayBeUtf8(mayBeUtf8), mLabel(label) {}

    /// Keeps back a letter that the next block may complete.
    std::string decode(std::string_view block, bool isLast) {
        mPending += block;
        if (!mEncoding && mPending.size() < 16 && !isLast)
            return {};
        if (!mEncoding)
            mEncoding = takeByteOrderMark();
        std::string text = *mEncoding >= Encoding::Utf16Little ? takeUtf16(isLast) : takeBytes(isLast);
        if (text.find('\0') != std::string::npos)
            fail(tr("%1: this is not a text file in UTF-8, UTF-16 or Windows-1252.", mLabel));
        if (*mEncoding == Encoding::Utf8 && CPLIsUTF8(text.data(), static_cast<int>(text.size())) == 0)
            throw NotUtf8();
        if (*mEncoding != Encoding::Windows1252)
            return text;
        const std::unique_ptr<char, decltype(&VSIFree)> recoded(CPLRecode(text.c_str(), "CP1252", CPL_ENC_UTF8),
                                                                VSIFree);
        return recoded.get();
    }

private:
    Encoding takeByteOrderMark() {
        const std::string start = mPending.substr(0, 2);
        if (start == "\xFF\xFE" || start == "\xFE\xFF") {
            mPending.erase(0, 2);
            return start == "\xFE\xFF" ? Encoding::Utf16Big : Encoding::Utf16Little;
        }
        if (start.size() == 2 && (start[0] == '\0') != (start[1] == '\0'))
            return start[0] == '\0' ? Encoding::Utf16Big : Encoding::Utf16Little;
        std::size_t marks = 0;
        while (mPending.compare(marks, 3, "\xEF\xBB\xBF") == 0)
            marks += 3;
        mPending.erase(0, marks);
        return mMayBeUtf8 ? Encoding::Utf8 : Encoding::Windows1252;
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

    std::string takeBytes(bool isLast) {
        std::size_t size = mPending.size();
        for (std::size_t back = 1; !isLast && back <= 3 && back <= mPending.size() && size == mPending.size(); ++back)
            if (static_cast<unsigned char>(mPending[size - back]) >= 0xC0) // the first byte of a letter
                size -= back;
        std::string text = std::exchange(mPending, mPending.substr(size));
        text.resize(size);
        return text;
    }

    bool mMayBeUtf8;
    const QString &mLabel;
    std::optional<Encoding> mEncoding;
    std::string mPending;
};

} // namespace

void forEachTextBlock(const QString &path, const QString &label, const std::function<void()> &start,
                      const std::function<void(std::string_view)> &take) {
    const auto read = [&](bool mayBeUtf8) {
        start();
        Decoder decoder(mayBeUtf8, label);
        forEachBlock(path, label, [&](std::string_view block) { take(decoder.decode(block, false)); });
        take(decoder.decode({}, true));
    };
    try {
        read(true);
    } catch (const NotUtf8 &) {
        read(false);
    }
}

void checkTextSize(const QString &path, const QString &label, std::size_t mostBytes) {
    constexpr std::size_t bestCompression = 1032;
    const auto check = [&](std::size_t size) {
        if (size > mostBytes)
            fail(tr("%1: the file is larger than the limit of %2 MB.", label, mostBytes / 1000000));
    };
    const auto stored = static_cast<std::size_t>(QFileInfo(path).size());
    check(stored);
    if (std::size_t unpacked = 0; stored * bestCompression > mostBytes && isGzipped(path))
        forEachBlock(path, label, [&](std::string_view block) { check(unpacked += block.size()); });
}

std::string readTextFile(const QString &path, const QString &label, std::size_t mostBytes) {
    checkTextSize(path, label, mostBytes);
    std::string text;
    forEachTextBlock(
        path, label, [&text] { text.clear(); }, [&text](std::string_view block) { text += block; });
    return text;
}

} // namespace airportrisk
