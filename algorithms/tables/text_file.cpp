#include "algorithms/tables/text_file.h"

#include "algorithms/tables/file_blocks.h"
#include "algorithms/text.h"

#include <cpl_conv.h>
#include <cpl_string.h>
#include <cpl_vsi.h>

#include <memory>

namespace airportrisk {
namespace {

std::string fromUtf16(std::string_view bytes, bool bigEndian) {
    std::u16string units;
    for (std::size_t index = 0; index + 1 < bytes.size(); index += 2) {
        const auto first = static_cast<unsigned char>(bytes[index]);
        const auto second = static_cast<unsigned char>(bytes[index + 1]);
        units += static_cast<char16_t>(bigEndian ? first * 256 + second : second * 256 + first);
    }
    return QString::fromStdU16String(units).toStdString();
}

std::string decoded(std::string bytes) {
    const std::string_view start = std::string_view(bytes).substr(0, 2);
    if (start == "\xFF\xFE" || start == "\xFE\xFF")
        return fromUtf16(std::string_view(bytes).substr(2), start == "\xFE\xFF");
    if (start.size() == 2 && (start[0] == '\0') != (start[1] == '\0'))
        return fromUtf16(bytes, start[0] == '\0');
    while (bytes.compare(0, 3, "\xEF\xBB\xBF") == 0)
        bytes.erase(0, 3);
    if (bytes.find('\0') != std::string::npos || CPLIsUTF8(bytes.data(), static_cast<int>(bytes.size())) != 0)
        return bytes;
    const std::unique_ptr<char, decltype(&VSIFree)> recoded(CPLRecode(bytes.c_str(), "CP1252", CPL_ENC_UTF8), VSIFree);
    return recoded.get();
}

} // namespace

std::string readTextFile(const QString &path, const QString &label, std::size_t mostBytes) {
    std::string bytes;
    forEachBlock(path, label, [&](std::string_view block) {
        bytes += block;
        if (bytes.size() > mostBytes)
            fail(tr("%1: the file is larger than the limit of %2 MB.", label, mostBytes / 1000000));
    });
    std::string text = decoded(std::move(bytes));
    if (text.find('\0') != std::string::npos)
        fail(tr("%1: this is not a text file in UTF-8, UTF-16 or Windows-1252.", label));
    return text;
}

} // namespace airportrisk
