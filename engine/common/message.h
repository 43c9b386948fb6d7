#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace airportrisk {

/// Text for the user. The values for %1, %2, ... stay apart, so that the front end can translate the text first.
struct Message {
    const char *text = "";
    std::vector<std::string> values;

    std::string filledIn() const;
};

std::string toText(double number);
inline std::string toText(std::string text) {
    return text;
}

template <typename... Values>
Message message(const char *text, const Values &...values) {
    return {text, {toText(values)...}};
}

/// Input that the method cannot work with.
class Error : public std::runtime_error {
public:
    explicit Error(Message reason) : std::runtime_error(reason.filledIn()), mReason(std::move(reason)) {}
    const Message &reason() const { return mReason; }

private:
    Message mReason;
};

} // namespace airportrisk
