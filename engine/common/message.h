#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace airportrisk {

/// Writes a number with up to ten digits, in the same way in every locale.
std::string toText(double number);

/// What takes the place of %1, %2, ... in a message. A number is marked, so that the front end can write it in the
/// notation of the user's language.
struct MessageValue {
    explicit MessageValue(std::string own) : text(std::move(own)) {}
    explicit MessageValue(double number) : text(toText(number)), isNumber(true) {}

    std::string text;
    bool isNumber = false;
};

/// Text for the user. The values for %1, %2, ... stay apart, so that the front end can translate the text first.
struct Message {
    const char *text = "";
    std::vector<MessageValue> values;

    /// Returns the untranslated text with its values in place.
    std::string filledIn() const;
};

/// Makes a message from a literal text and the numbers or strings for its %1, %2, ...
template <typename... Values>
Message message(const char *text, const Values &...values) {
    return {text, {MessageValue(values)...}};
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
