#pragma once

#include "algorithms/scenario/schema/building_tables.h"
#include "algorithms/tables/table.h"

namespace airportrisk {

/// Returns a key that is the same for every way to write one id of the BAG, the Dutch register of buildings: with or
/// without its prefix and its leading zeros. Any other id stays as it is.
QString idKey(const QString &id);
/// Returns the key of the row's id, and reports an id that a spreadsheet has rounded.
QString idKeyOf(const Row &row, const Table &table, const Field &field = fields::objectId);

/// The kind of object that a BAG id stands for. `None` is for an address, and for an id that is not the BAG's.
enum class BagKind : std::uint8_t { None, Building, Unit, Plot };

/// Tells the kind of object from the key of its id.
BagKind bagKindOf(const QString &key);

/// Tells whether a key is the BAG's id of an address (nummeraanduiding).
bool isAddressKey(const QString &key);

/// Returns the keys of the ids that a cell lists, in whatever way a format writes a list. Of a web address, the id is
/// the last part of its path.
QStringList idKeysIn(const Row &row, const Field &field);
/// Tells whether a cell holds web addresses in place of ids.
bool holdsWebAddresses(const Row &row, const Field &field);

/// Returns the key of the object that a row is about, which may be empty. For a row of an address list, that is the
/// object which has the address.
QString objectKeyOf(const Row &row);

} // namespace airportrisk
