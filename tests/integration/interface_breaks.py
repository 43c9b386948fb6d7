"""Compares two snapshots of tools/snapshot.py, and says what a user of the earlier one would find broken."""


def parameter_breaks(old, new):
    for key in ("type", "default", "data_type", "layer_type", "behavior", "allow_multiple"):
        if new.get(key) != old.get(key):
            yield f"its {key} changed from {old.get(key)!r} to {new.get(key)!r}"
    if new["type"] != old["type"]:
        return
    if old["optional"] and not new["optional"]:
        yield "it is no longer optional"
    if old["type"] == "number" and (new["min"] > old["min"] or new["max"] < old["max"]):
        yield "its range is narrower"
    # The kinds of layer that an input takes; an empty list stands for any.
    if new.get("data_types") and not (old["data_types"] and set(old["data_types"]) <= set(new["data_types"])):
        yield "it takes fewer kinds of layer"
    # Models and scripts store an option by its number, so new ones can only come last.
    for number, option in enumerate(old.get("options", [])):
        if new["options"][number:number + 1] != [option]:
            yield f"option {number} is no longer {option!r}"


def output_breaks(old, new):
    if new != old:
        yield f"its type changed from {old!r} to {new!r}"


def layer_breaks(old, new):
    if new["geometry"] != old["geometry"]:
        yield f"its geometry changed from {old['geometry']!r} to {new['geometry']!r}"
    for name, kind in old["fields"].items():
        if name not in new["fields"]:
            yield f"the field {name} is missing"
        elif new["fields"][name] != kind:
            yield f"the field {name} changed from {kind!r} to {new['fields'][name]!r}"
    shared = old["fields"].keys() & new["fields"].keys()
    if [name for name in old["fields"] if name in shared] != [name for name in new["fields"] if name in shared]:
        yield "its fields are in another order"


def algorithm_breaks(old, new):
    for kind, compare in (("parameter", parameter_breaks), ("output", output_breaks), ("layer", layer_breaks)):
        for name, released in old[kind + "s"].items():
            present = new[kind + "s"].get(name)
            for problem in ["it is missing"] if present is None else compare(released, present):
                yield f"{kind} {name}: {problem}"
    for name in old["files"]:
        if name not in new["files"]:
            yield f"file {name}: it is missing"
    # A default is not enough: the model designer calls a saved model invalid if it lacks a mandatory parameter.
    for name, parameter in new["parameters"].items():
        if name not in old["parameters"] and not parameter["optional"]:
            yield f"parameter {name}: it is new, but not optional"


def breaks(released, present):
    found = []
    for name, old in released.items():
        if name not in present:
            found.append(f"{name}: it is missing")
        else:
            found += [f"{name}, {problem}" for problem in algorithm_breaks(old, present[name])]
    return found
