#pragma once

#include <QDomDocument>
#include <QMap>

namespace airportrisk {

/// Appends a new element with these attributes to the parent, and returns it.
inline QDomElement addElement(QDomElement parent, const char *tag, const QMap<QString, QString> &attributes = {}) {
    QDomElement element = parent.ownerDocument().createElement(QLatin1String(tag));
    for (auto attribute = attributes.begin(); attribute != attributes.end(); ++attribute)
        element.setAttribute(attribute.key(), attribute.value());
    return parent.appendChild(element).toElement();
}

} // namespace airportrisk
