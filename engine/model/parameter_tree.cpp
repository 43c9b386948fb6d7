#include "engine/model/parameter_tree.h"

#include "engine/common/message.h"
#include "engine/model/parameter_file.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <set>

namespace airportrisk {
namespace {

using Json = nlohmann::ordered_json;

std::string joined(const std::vector<std::string> &words, const char *separator = "/") {
    std::string text;
    for (const std::string &word : words)
        text += (text.empty() ? "" : separator) + word;
    return text;
}

std::string valueText(const ParameterTree::Value &value) {
    if (const auto *number = std::get_if<double>(&value))
        return toText(*number);
    if (const auto *flag = std::get_if<bool>(&value))
        return *flag ? "true" : "false";
    return std::get<std::string>(value);
}

/// Parses JSON, and throws Error also for repeated keys and for deep nesting.
Json parseStrictly(const std::string &text) {
    static constexpr int deepest = 10; // more than any parameter needs; it bounds the recursion below
    std::vector<std::set<std::string>> seen;
    const auto guard = [&seen](int depth, Json::parse_event_t event, const Json &parsed) {
        if (depth > deepest)
            throw Error(message("it is nested more than %1 levels deep", deepest));
        if (event == Json::parse_event_t::object_start)
            seen.emplace_back();
        else if (event == Json::parse_event_t::object_end)
            seen.pop_back();
        else if (event == Json::parse_event_t::key && !seen.back().insert(parsed.get<std::string>()).second)
            throw Error(message("the key '%1' appears twice in one group", parsed.get<std::string>()));
        return true;
    };
    try {
        return Json::parse(text, guard);
    } catch (const Json::exception &failure) {
        throw Error(message("it is not valid JSON: %1", failure.what()));
    }
}

/// Removes a text from its group and returns it.
std::string takeText(Json &group, const char *key, const std::string &fallback) {
    if (!group.contains(key))
        return fallback;
    if (!group[key].is_string())
        throw Error(message("'%1' must be text, not %2", key, group[key].dump()));
    std::string text = group[key];
    group.erase(key);
    return text;
}

/// Sets all values under a node. Each takes the source of the nearest group that names one.
void overlayNode(ParameterTree &tree, Json node, const ParameterTree::Key &key, std::string source, bool fromUser) {
    if (node.is_object()) {
        source = takeText(node, "source", source);
        if (node.empty() && key.size() > 1)
            throw Error(message("the group '%1' is empty", joined(key)));
        for (const auto &[name, child] : node.items()) {
            ParameterTree::Key childKey = key;
            if (name != "value" || node.size() > 1)
                childKey.push_back(name);
            overlayNode(tree, child, childKey, source, fromUser);
        }
    } else if (node.is_number()) {
        tree.set(key, node.get<double>(), source, fromUser);
    } else if (node.is_boolean()) {
        tree.set(key, node.get<bool>(), source, fromUser);
    } else if (node.is_string()) {
        tree.set(key, node.get<std::string>(), source, fromUser);
    } else {
        throw Error(message("'%1' cannot be %2", joined(key), node.dump()));
    }
}

/// Moves a source that all values of a group share up to the group.
void shareSources(Json &group) {
    std::set<std::string> sources;
    for (Json &child : group) {
        if (!child.contains("value"))
            shareSources(child);
        sources.insert(child.value("source", ""));
    }
    if (sources.size() != 1 || sources.begin()->empty())
        return;
    for (Json &child : group) {
        child.erase("source");
        if (child.contains("value"))
            child = Json(child["value"]);
    }
    group["source"] = *sources.begin();
}

} // namespace

void ParameterTree::overlay(const std::string &json, bool fromUser) {
    Json root = parseStrictly(json);
    if (!root.is_object() || !root.contains("format_version"))
        throw Error(message("it has no 'format_version'; add \"format_version\": %1", parameterFormatVersion));
    if (root["format_version"] != parameterFormatVersion)
        throw Error(message("its 'format_version' is %1, but this release reads version %2",
                            root["format_version"].dump(), parameterFormatVersion));
    root.erase("format_version");
    if (root.contains("based_on")) {
        if (!root["based_on"].is_number_unsigned() || root["based_on"] >= builtInSets.size())
            throw Error(message("'%1' cannot be %2", "based_on", root["based_on"].dump()));
        basedOn = builtInSets.at(root["based_on"].get<std::size_t>());
        root.erase("based_on");
    }
    name = takeText(root, "name", "");
    origin = takeText(root, "origin", "");
    overlayNode(*this, root, {}, origin, fromUser);
}

void ParameterTree::set(const Key &key, Value value, const std::string &source, bool fromUser) {
    Entry *entry = find(key);
    if (entry == nullptr) {
        mEntries.push_back({key, std::move(value), source, fromUser, fromUser});
    } else if (entry->value != value) {
        // An edited export still names the source of the value it replaces.
        const bool stale = fromUser && source == entry->source;
        *entry = {key, std::move(value), stale ? "" : source, fromUser, fromUser};
    } else {
        entry->given = entry->given || fromUser;
    }
}

ParameterTree::Entry *ParameterTree::find(const Key &key) {
    const auto found =
        std::find_if(mEntries.begin(), mEntries.end(), [&](const Entry &entry) { return entry.key == key; });
    return found == mEntries.end() ? nullptr : &*found;
}

const ParameterTree::Value *ParameterTree::read(const Key &key, bool required) {
    Entry *entry = find(key);
    if (entry == nullptr && required)
        throw Error(message("'%1' is missing", joined(key)));
    if (entry == nullptr)
        return nullptr;
    entry->read = true;
    return &entry->value;
}

double ParameterTree::number(const Key &key, double least, double most, std::optional<double> fallback) {
    const Value *value = read(key, !fallback);
    if (value == nullptr)
        return fallback.value_or(0);
    const auto *found = std::get_if<double>(value);
    if (found == nullptr || !(*found >= least && *found <= most))
        throw Error(
            message("'%1' is '%2', but must be a number from %3 to %4", joined(key), valueText(*value), least, most));
    return *found;
}

bool ParameterTree::flag(const Key &key, bool fallback) {
    const Value *value = read(key, false);
    if (value != nullptr && !std::holds_alternative<bool>(*value))
        throw Error(message("'%1' is '%2', but must be one of: %3", joined(key), valueText(*value), "true, false"));
    return value == nullptr ? fallback : std::get<bool>(*value);
}

int ParameterTree::choice(const Key &key, const std::vector<std::string> &options, std::optional<int> fallback) {
    const Value *value = read(key, !fallback);
    if (value == nullptr)
        return fallback.value_or(0);
    const auto found = std::find(options.begin(), options.end(), valueText(*value));
    if (found == options.end())
        throw Error(
            message("'%1' is '%2', but must be one of: %3", joined(key), valueText(*value), joined(options, ", ")));
    return static_cast<int>(found - options.begin());
}

std::string ParameterTree::text(const Key &key) {
    const Value *value = read(key, true);
    std::string found = value != nullptr ? valueText(*value) : std::string();
    if (found.empty())
        throw Error(message("'%1' cannot be %2", joined(key), "\"\""));
    return found;
}

std::vector<std::string> ParameterTree::namesUnder(const Key &key) const {
    std::vector<std::string> names;
    for (const Entry &entry : mEntries)
        if (entry.key.size() > key.size() && std::equal(key.begin(), key.end(), entry.key.begin()) &&
            std::find(names.begin(), names.end(), entry.key[key.size()]) == names.end())
            names.push_back(entry.key[key.size()]);
    return names;
}

void ParameterTree::rejectUnread() const {
    for (const Entry &entry : mEntries)
        if (!entry.read)
            throw Error(message("the key '%1' is unknown", joined(entry.key)));
}

std::vector<ParameterRecord> ParameterTree::records() const {
    std::vector<ParameterRecord> all;
    all.reserve(mEntries.size());
    for (const Entry &entry : mEntries)
        all.push_back(
            {joined(entry.key), valueText(entry.value), entry.source, entry.overridden, entry.given, entry.key});
    return all;
}

std::string ParameterTree::toJson() const {
    Json values = Json::object();
    for (const Entry &entry : mEntries) {
        Json *node = &values;
        for (const std::string &part : entry.key)
            node = &(*node)[part];
        std::visit([node](const auto &value) { (*node)["value"] = value; }, entry.value);
        (*node)["source"] = entry.source;
    }
    shareSources(values);
    Json root{{"format_version", parameterFormatVersion}, {"name", name}};
    if (basedOn)
        root["based_on"] = numberOf(*basedOn);
    if (!origin.empty())
        root["origin"] = origin;
    root.update(values);
    return root.dump(2) + "\n";
}

} // namespace airportrisk
