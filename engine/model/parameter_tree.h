#pragma once

#include "engine/model/parameter_set.h"

#include <optional>
#include <variant>

namespace airportrisk {

constexpr int parameterFormatVersion = 1;

/// The values of one or more parameter files laid over each other, each with its source.
class ParameterTree {
public:
    using Key = std::vector<std::string>;
    using Value = std::variant<double, bool, std::string>;

    /// Replaces or adds the values in this JSON text. Throws Error if it is no parameter file.
    void overlay(const std::string &json, bool fromUser);
    void set(const Key &key, Value value, const std::string &source, bool fromUser);

    /// The getters throw Error for a missing value, or for one of the wrong type or outside the range.
    double number(const Key &key, double least, double most, std::optional<double> fallback = {});
    bool flag(const Key &key, bool fallback);
    int choice(const Key &key, const std::vector<std::string> &options, std::optional<int> fallback = {});
    /// The names directly under `key`.
    std::vector<std::string> namesUnder(const Key &key) const;
    /// Throws Error for a value that no getter asked for.
    void rejectUnread() const;

    std::vector<ParameterRecord> records() const;
    std::string toJson() const;

    std::string name;
    std::string origin;
    std::optional<BuiltInSet> basedOn;

private:
    struct Entry {
        Key key;
        Value value;
        std::string source;
        bool overridden = false;
        bool read = false;
    };

    Entry *find(const Key &key);
    const Value *read(const Key &key, bool required);

    std::vector<Entry> mEntries;
};

} // namespace airportrisk
