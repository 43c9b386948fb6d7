#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace airportrisk {

/// Text for the user. The values for %1, %2, ... stay apart, so that the front end can translate the text first.
struct Message {
    const char *text = "";
    std::vector<std::string> values;

    /// Returns the untranslated text with its values in place.
    std::string filledIn() const;
};

/// Writes a number with up to ten digits, in the same way in every locale.
std::string toText(double number);
inline std::string toText(std::string text) {
    return text;
}

/// Makes a message from a literal text and the numbers or strings for its %1, %2, ...
template <typename... Values>
Message message(const char *text, const Values &...values) {
    return {text, {toText(values)...}};
}

/// Is thrown for input that the method cannot work with.
class Error : public std::runtime_error {
public:
    explicit Error(Message reason) : std::runtime_error(reason.filledIn()), mReason(std::move(reason)) {}
    const Message &reason() const { return mReason; }

private:
    Message mReason;
};

} // namespace airportrisk
