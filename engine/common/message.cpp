#include "engine/common/message.h"

#include <locale>
#include <sstream>

namespace airportrisk {

std::string toText(double number) {
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text.precision(10);
    text << number;
    return text.str();
}

std::string Message::filledIn() const {
    std::string filled;
    for (const char *letter = text; *letter != '\0'; ++letter) {
        const auto index = static_cast<std::size_t>(letter[1] - '1');
        if (*letter == '%' && index < values.size()) {
            filled += values[index].text;
            ++letter;
        } else {
            filled += *letter;
        }
    }
    return filled;
}

} // namespace airportrisk
