#include "algorithms/layers/input/zipped_xml.h"

#include <cpl_vsi.h>

#include <memory>

namespace airportrisk::zipped_xml {

bool isEndOf(const Element &element, const char *name) {
    return element.isEndElement() && element.name() == QLatin1String(name);
}

bool isStartOf(const Element &element, const char *name) {
    return element.isStartElement() && element.name() == QLatin1String(name);
}

QString attributeOf(const Element &element, const char *name) {
    for (const QXmlStreamAttribute &attribute : element.attributes())
        if (attribute.name() == QLatin1String(name))
            return attribute.value().toString();
    return {};
}

void forEachToken(const QString &path, const QString &part, const std::function<void(const Element &)> &visit) {
    const std::unique_ptr<VSILFILE, decltype(&VSIFCloseL)> file(
        VSIFOpenL(QStringLiteral("/vsizip/{%1}/%2").arg(path, part).toUtf8().constData(), "rb"), VSIFCloseL);
    if (!file)
        return;
    QXmlStreamReader reader;
    constexpr std::size_t bytesPerBlock = 65536;
    std::string block(bytesPerBlock, '\0');
    while (const std::size_t count = VSIFReadL(block.data(), 1, block.size(), file.get())) {
        reader.addData(QByteArray(block.data(), static_cast<int>(count)));
        while (reader.readNext() != QXmlStreamReader::Invalid && !reader.isEndDocument())
            visit(reader);
    }
}

} // namespace airportrisk::zipped_xml
