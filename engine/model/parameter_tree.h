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
    /// Replaces or adds one value. A value that does not change keeps its source.
    void set(const Key &key, Value value, const std::string &source, bool fromUser);

    /// Returns a number, or the fallback if it is missing. This and the next two getters mark the value as read, and
    /// throw Error for one that is missing without a fallback, of the wrong type, or outside the range.
    double number(const Key &key, double least, double most, std::optional<double> fallback = {});
    bool flag(const Key &key, bool fallback);
    /// Returns the index of the value among the options.
    int choice(const Key &key, const std::vector<std::string> &options, std::optional<int> fallback = {});
    /// Returns a value as text, which must not be empty, and marks it as read.
    std::string text(const Key &key);
    /// Returns the names directly under `key`.
    std::vector<std::string> namesUnder(const Key &key) const;
    /// Throws Error for a value that no getter asked for.
    void rejectUnread() const;

    /// Lists all values with their sources, for a report.
    std::vector<ParameterRecord> records() const;
    /// Writes all values as a parameter file.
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
        bool given = false;
        bool read = false;
    };

    Entry *find(const Key &key);
    /// Returns a value and marks it as read. A missing one throws Error if it is required, and else gives null.
    const Value *read(const Key &key, bool required);

    std::vector<Entry> mEntries;
};

} // namespace airportrisk
